import { isAbsolute, posix, relative, sep } from 'node:path';
import { PathFault } from '../sync-error.js';

export const MAP_FILE = 'opus.map';

/** Holds the backups, and the lock and temporary files of a run. */
export const OWN_FOLDER = '.opus';

// Windows drops dots and spaces from the end of a name, and reads what follows a colon as a stream.
const RESERVED =
  /(?:(?:^|\/)(\.git|git~1|node_modules|\.opus)|^(package\.json|opus\.map))[. ]*(?::[^/]*)?(?:\/|$)/i;
const NOT_PLAIN = /[\\\0]|^[a-z]:|(?:^|\/)\.{0,2}(?:\/|$)/i;

/** Whether a path is relative, has `/` between its names, and has no `.` or `..` among them. */
export function isPlain(path: string): boolean {
  return !NOT_PLAIN.test(path);
}

/** The plain form of a path as someone wrote it. The top folder itself is `''`. */
export function toPlain(path: string, top: 'project' | 'package'): string {
  if (isPlain(path)) return path;
  if (path.includes('\0')) throw new PathFault('holds a null character');
  const normal = posix.normalize(path.replaceAll('\\', '/'));
  if (/^(\/|[a-z]:)/i.test(normal)) {
    throw new PathFault(`is an absolute path, which may lead outside the ${top}. Make it relative`);
  }
  if (/^\.\.(\/|$)/.test(normal)) throw new PathFault(`is outside the ${top}`);
  if (path.includes('\\')) throw new PathFault('holds a backslash. Separate names with /');
  return normal.replace(/^\.?\/?$|\/$/, '');
}

/** The name in a path that no package may write to, if there is one. */
export function reservedName(path: string): string | undefined {
  const match = RESERVED.exec(path);
  return match?.[1] ?? match?.[2];
}

/** The plain path of `file` within `folder`, or `undefined` if it lies outside. */
export function pathWithin(folder: string, file: string): string | undefined {
  const path = relative(folder, file).replaceAll(sep, '/');
  return isAbsolute(path) || /^\.\.(\/|$)/.test(path) ? undefined : path;
}

export function joinPlain(folder: string, path: string): string {
  return folder && path ? `${folder}/${path}` : folder || path;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Paths with one folded form are one file on macOS and Windows. */
export function folded(path: string): string {
  return (/[^ -~]/.test(path) ? path.normalize() : path).toLowerCase();
}

/** Orders by UTF-16 code units, which no locale changes. */
export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}
