import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { statsOf } from './disk.js';
import { isPlain, joinPlain, pathWithin } from './paths.js';
import { followLink } from './project.js';
import { PathFault } from './sync-error.js';

export interface SourceFile {
  /** Its path beneath the source, and `''` if the source is this very file. */
  readonly inner: string;
  /** Absolute, with links resolved. */
  readonly file: string;
}

/** The files that a plain path in a package stands for. Throws a `PathFault` unless all lie in the package. */
export function sourceFiles(packageFolder: string, source: string): SourceFile[] {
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

  function visit(file: string, inner: string, kind: Dirent | Stats): void {
    if (kind.isFile()) found.push({ inner, file });
    else if (kind.isSymbolicLink()) visitLink(file, inner);
    else if (kind.isDirectory()) visitFolder(file, inner);
    else throw new PathFault(`meets "${joinPlain(source, inner)}", which is neither a file nor a folder`);
  }

  function visitFolder(folder: string, inner: string): void {
    if (open.has(folder)) throw new PathFault(`holds the symlink "${inner}", which leads in a circle`);
    open.add(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      // These are the package's surroundings, and no part of what it publishes.
      if (folder === packageFolder && (entry.name === 'node_modules' || entry.name === '.git')) continue;
      const path = joinPlain(inner, entry.name);
      if (!isPlain(entry.name)) throw new PathFault(`holds "${path}", a name that Windows would misread`);
      visit(folder + sep + entry.name, path, entry);
    }
    open.delete(folder);
  }

  const top = join(packageFolder, source);
  const stats = statsOf(top);
  if (!stats) throw new PathFault('is not in the package. Is it listed under "files" in its package.json?');
  if (stats.isSymbolicLink() || realpathSync.native(top) !== top) visitLink(top, '');
  else visit(top, '', stats);
  return found;
}
