import { lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { statsOf } from '../files/disk.js';
import { isPlain, joinPlain, pathWithin } from '../files/paths.js';
import { followLink } from '../files/project.js';
import { PathFault } from '../sync-error.js';

export interface SourceFile {
  /** Its path beneath the source, and `''` if the source is this very file. */
  readonly inner: string;
  /** Absolute, with links resolved. */
  readonly file: string;
  readonly size: number;
  readonly mode: number;
}

/** Finds the files that sources stand for. It remembers folders, as a package may list its files one by one. */
export class Sources {
  readonly #isReal = new Map<string, boolean>();

  /** `source` is a plain path. Throws a `PathFault` unless all its files lie in the package. */
  filesOf(packageFolder: string, source: string): SourceFile[] {
    const top = source ? packageFolder + sep + source.replaceAll('/', sep) : packageFolder;
    const stats = statsOf(top);
    if (!stats) throw new PathFault('is not in the package. Is it listed under "files" in its package.json?');
    const parent = dirname(top);
    if (!this.#isReal.has(parent)) this.#isReal.set(parent, realpathSync.native(parent) === parent);
    return walk(packageFolder, source, top, this.#isReal.get(parent) ? stats : undefined);
  }
}

/** Without `stats`, the way to `top` leads through a link. */
function walk(packageFolder: string, source: string, top: string, stats: Stats | undefined): SourceFile[] {
  const found: SourceFile[] = [];
  const open = new Set<string>();

  function visitLink(link: string, inner: string): void {
    const path = joinPlain(source, inner);
    const file = followLink(link, path);
    if (pathWithin(packageFolder, file) === undefined) {
      throw new PathFault(`is outside the package, through a symlink in "${path}"`);
    }
    visit(file, inner, statSync(file));
  }

  function visit(file: string, inner: string, stats: Stats): void {
    if (stats.isFile()) found.push({ inner, file, size: stats.size, mode: stats.mode });
    else if (stats.isSymbolicLink()) visitLink(file, inner);
    else if (stats.isDirectory()) visitFolder(file, inner);
    else throw new PathFault(`meets "${joinPlain(source, inner)}", which is neither a file nor a folder`);
  }

  function visitFolder(folder: string, inner: string): void {
    if (open.has(folder)) throw new PathFault(`holds the symlink "${inner}", which leads in a circle`);
    open.add(folder);
    for (const name of readdirSync(folder)) {
      // These are the package's surroundings, and no part of what it publishes.
      if (folder === packageFolder && (name === 'node_modules' || name === '.git')) continue;
      const path = joinPlain(inner, name);
      if (!isPlain(name)) throw new PathFault(`holds "${path}", a name that Windows would misread`);
      const file = folder + sep + name;
      visit(file, path, lstatSync(file));
    }
    open.delete(folder);
  }

  if (stats) visit(top, '', stats);
  else visitLink(top, '');
  return found;
}
