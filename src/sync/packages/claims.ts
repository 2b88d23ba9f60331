import { posix } from 'node:path';
import type { Segment } from '../../support/path.js';
import { folded, joinPlain, parentOf, toPlain } from '../files/paths.js';
import type { Place, Project } from '../files/project.js';
import type { OpusMap } from '../opus-map.js';
import { PathFault } from '../sync-error.js';
import type { Package } from './packages.js';
import { type SourceFile, Sources } from './sources.js';

/** One line of an `opus` block. */
export interface Mapping {
  /** The package with the line, and its key within the block. */
  readonly owner: Package;
  readonly key: readonly Segment[];
  /** The package with the files. */
  readonly origin: Package;
  readonly source: string;
  readonly destination: string;
}

/** One file that a mapping asks for. */
export interface Claim {
  readonly mapping: Mapping;
  /** The plain paths in the project and in the package. */
  readonly path: string;
  readonly source: string;
  readonly original: SourceFile;
  readonly place: Place;
}

/** The files that the packages ask for, of which no two may collide on any system. */
export class Claims {
  readonly #project: Project;
  readonly #map: OpusMap;
  readonly #sources = new Sources();
  /** Both by the folded real path. */
  readonly #files = new Map<string, Claim>();
  readonly #folders = new Map<string, Claim>();

  constructor(project: Project, map: OpusMap) {
    this.#project = project;
    this.#map = map;
  }

  get all(): Iterable<Claim> {
    return this.#files.values();
  }

  /** The claim on this real path, or on one that differs only in case. */
  near(real: string): Claim | undefined {
    return this.#files.get(folded(real));
  }

  needsFolder(real: string): boolean {
    return this.#folders.has(folded(real));
  }

  /** Claims the files of a mapping. Gives its first fault, if it has one. */
  add(mapping: Mapping): string | undefined {
    let side = 'source';
    let path = mapping.source;
    try {
      const source = toPlain(path, 'package');
      const files = this.#sources.filesOf(mapping.origin.folder, source);
      [side, path] = ['destination', mapping.destination];
      const given = toPlain(path, 'project');
      this.#project.find(given);
      const isFile = files[0]?.inner === '';
      const isInto =
        path.endsWith('/') || (isFile && (path.endsWith('/.') || this.#isFolder(given, source, mapping)));
      const top = isInto ? joinPlain(given, posix.basename(source)) : given;
      const own = mapping.origin.pathInProject;
      for (const original of files) {
        path = joinPlain(top, original.inner);
        const place = this.#project.find(path);
        // A workspace lies in the project, and would deliver its own deliveries in the next run.
        if (own && place.real.startsWith(`${own}/`)) throw new PathFault('is inside the package itself');
        this.#claim({ mapping, path, source: joinPlain(source, original.inner), original, place });
      }
      return undefined;
    } catch (error) {
      if (error instanceof PathFault) return `The ${side} "${path}" ${error.message}`;
      throw error;
    }
  }

  /** Whether the destination of a single file means a folder. What earlier runs did must not sway this. */
  #isFolder(given: string, source: string, { origin }: Mapping): boolean {
    const { files, folders } = this.#map;
    const { stats } = this.#project.find(given);
    if (files.get(joinPlain(given, posix.basename(source)))?.source === source) return !stats?.isFile();
    if (!stats?.isDirectory()) return false;
    if (!given) return true;
    // An interrupted run may have made the folder, and put nothing in it.
    if (folders.has(given) && !this.#holdsDeliveries(given)) return false;
    // The folder may only be there because this source used to be a folder.
    for (const [path, entry] of files) {
      const isFormer = entry.package === origin.name && entry.source.startsWith(`${source}/`);
      if (isFormer && path === given + entry.source.slice(source.length)) return false;
    }
    return true;
  }

  #holdsDeliveries(folder: string): boolean {
    return [...this.#map.files.keys()].some((path) => this.#project.find(path).real.startsWith(`${folder}/`));
  }

  #claim(claim: Claim): void {
    const key = folded(claim.place.real);
    const rival = this.#files.get(key) ?? this.#folders.get(key);
    if (rival?.original.file === claim.original.file && rival.place.real === claim.place.real) return;
    if (rival) throw collision(claim, rival);
    for (let folder = parentOf(key); folder && !this.#folders.has(folder); folder = parentOf(folder)) {
      const file = this.#files.get(folder);
      if (file) throw collision(claim, file);
      this.#folders.set(folder, claim);
    }
    this.#files.set(key, claim);
  }
}

function collision(claim: Claim, rival: Claim): PathFault {
  const { owner, source } = rival.mapping;
  const by = `${owner.name} (for "${source}")`;
  if (claim.place.real === rival.place.real)
    return new PathFault(`is also claimed by ${by}. Only one may have it`);
  const why =
    folded(claim.place.real) === folded(rival.place.real)
      ? 'macOS and Windows take them for one file'
      : 'one name cannot be both a file and a folder';
  return new PathFault(`collides with "${rival.path}" of ${by}: ${why}`);
}
