import { realpathSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { PathFault } from '../sync-error.js';
import { codeOf, statsOf, unlessMissing } from './disk.js';
import { joinPlain, MAP_FILE, OWN_FOLDER, parentOf, pathWithin, reservedName } from './paths.js';

/** What a path of the project leads to. */
export interface Place {
  /** The plain path once links are followed. */
  readonly real: string;
  /** Absent if nothing is there. */
  readonly stats: Stats | undefined;
  /** Whether the last name of the path is a link. */
  readonly isLink: boolean;
  /** A file that stands where the path needs a folder. */
  readonly blocker: string | undefined;
}

/** The project's folder as one plan sees it. Every path that is read or written passes `find`. */
export class Project {
  /** With links resolved. */
  readonly root: string;
  readonly #places = new Map<string, Place>();
  /** Where the reserved names lead, if they are links themselves. */
  readonly #reservedTargets: { name: string; real: string }[] = [];

  constructor(root: string) {
    this.root = root;
    this.#places.set('', { real: '', stats: statsOf(root), isLink: false, blocker: undefined });
    for (const name of ['.git', 'node_modules', 'package.json', MAP_FILE, OWN_FOLDER]) {
      const target = unlessMissing(() => realpathSync.native(this.absolute(name)));
      const real = target && pathWithin(root, target);
      if (real && real !== name) this.#reservedTargets.push({ name, real });
    }
  }

  absolute(path: string): string {
    return this.root + sep + path;
  }

  /** Follows a plain path. Throws a `PathFault` if it leads where no package may write. */
  find(path: string): Place {
    let place = this.#places.get(path);
    if (!place) {
      place = this.#follow(path);
      this.#places.set(path, place);
    }
    return place;
  }

  #follow(path: string): Place {
    const folder = parentOf(path);
    const parent = this.find(folder);
    const real =
      parent.real === folder ? path : joinPlain(parent.real, path.slice(path.lastIndexOf('/') + 1));
    this.#refuseReserved(real, '');
    if (!parent.stats?.isDirectory()) {
      return { real, stats: undefined, isLink: false, blocker: parent.stats ? parent.real : parent.blocker };
    }
    const stats = statsOf(this.absolute(real));
    if (!stats?.isSymbolicLink()) return { real, stats, isLink: false, blocker: undefined };

    const target = pathWithin(this.root, followLink(this.absolute(real), path));
    if (target === undefined) throw new PathFault(`is outside the project, through the symlink "${path}"`);
    this.#refuseReserved(target, `, through the symlink "${path}"`);
    return { real: target, stats: statsOf(this.absolute(target)), isLink: true, blocker: undefined };
  }

  #refuseReserved(path: string, route: string): void {
    const name =
      reservedName(path) ?? this.#reservedTargets.find(({ real }) => `${path}/`.startsWith(`${real}/`))?.name;
    if (name) throw new PathFault(`leads to ${name}${route}, which no package may write to`);
  }
}

/** Paths that differ in case are one file on some disks, and the old name must then not be removed. */
export function isSameFile(a: Place, b: Place): boolean {
  return a.real === b.real || (!!a.stats?.ino && a.stats.ino === b.stats?.ino);
}

/** The real path of a link. `path` names it in a `PathFault`. */
export function followLink(link: string, path: string): string {
  try {
    return realpathSync.native(link);
  } catch (error) {
    if (!['ENOENT', 'ENOTDIR', 'ELOOP'].includes(`${codeOf(error)}`)) throw error;
    throw new PathFault(`meets the broken symlink "${path}". Repair or remove the link`);
  }
}
