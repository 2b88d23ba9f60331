import { refuse } from '../../support/misuse.js';
import type { Unreadable } from '../reading/unreadable.js';

const READERS = ['arrayBuffer', 'bytes', 'slice', 'stream', 'text'];

/** A file that the rules can judge, though its parser has not kept the content. */
export function fileWithoutContent(name: string, type: string, size: number, advice: string): File {
  const file = new File([], name, { type });
  const read = (): never => refuse(`The content of ${JSON.stringify(name)} cannot be read: ${advice}`);
  for (const method of READERS) Object.defineProperty(file, method, { value: read });
  return Object.defineProperty(file, 'size', { value: size });
}

/** A file that cannot be judged. It throws once something asks about it, so only a check of it fails. */
export function uncheckableFile(error: TypeError | Unreadable): File {
  const file = new File([], '');
  const get = (): never => {
    throw error;
  };
  for (const fact of ['name', 'type', 'size']) Object.defineProperty(file, fact, { get });
  return file;
}

export function cannotCheck(field: string, reason: string): TypeError {
  return new TypeError(`The file ${JSON.stringify(field)} cannot be checked: ${reason}`);
}
