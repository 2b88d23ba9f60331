// A list without its blank rows has two sets of indexes. Reports use those that were submitted.
import { type Key, toPath, toSegments } from '../../support/path.js';
import type { Frame } from './frame.js';

/** By the path of each such list: the submitted index of each item, and how many lists came before it. */
export type RowIndexes = Map<string, { readonly indexes: readonly number[]; readonly turn: number }>;

export function joined(base: string, key: Key): string {
  const path = toPath(key);
  // Among segments, `''` is a key like any other.
  const isBeneath = path || (typeof key === 'object' && key.length);
  return base && isBeneath ? `${base}.${path}` : base || path;
}

export function noteRows(frame: Frame, key: Key, indexes: readonly number[]): void {
  frame.run.rows ??= new Map();
  const { rows } = frame.run;
  const path = frame.pathTo(key);
  const turn = rows.get(path)?.turn ?? rows.size;
  // Otherwise the list was dense already when the frame got it, and these are not the submitted indexes.
  if (turn >= frame.denseLists) rows.set(path, { indexes, turn });
}

/** A key in the frame's value, as it was submitted. */
export function submittedKey({ denseLists, run, path: base }: Frame, key: Key): Key {
  let path = base;
  const segments = toSegments(key).map((segment) => {
    const list = run.rows?.get(path);
    const submitted = (list && list.turn < denseLists ? list.indexes[+segment] : undefined) ?? segment;
    path = joined(path, [submitted]);
    return submitted;
  });
  // A number marks the item of a list.
  return typeof key === 'number' ? (segments[0] as number) : segments;
}
