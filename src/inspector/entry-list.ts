import type { Entry, Issue } from './issue.js';

/** Entries in the order they were logged, with what has been worked out from them. */
export type EntryList = Entry[] & {
  /** By the next part of their path, which is `undefined` for those that end here. */
  _groups?: Map<string | undefined, EntryList>;
  _grouped?: number;
  issues?: readonly Issue[];
};

/** Below this many entries a scan is quicker than grouping them. */
const SCAN_LIMIT = 16;

/** The entries at a path and, unless `deep` is false, beneath it. */
export function find(list: EntryList, path: string, deep = true): readonly Entry[] {
  if (deep && !path) return list;
  let parts: string[] | undefined;
  for (let level = 0; list.length >= SCAN_LIMIT; level++) {
    parts ??= path.split('.');
    if (level === parts.length + (deep ? 0 : 1)) return list;
    list._groups ??= new Map();
    // Catches up with what was logged since the last query, as `validate` may ask between checks.
    for (const entry of list.slice(list._grouped)) addTo(list._groups, entry.path.split('.')[level], entry);
    list._grouped = list.length;
    list = list._groups.get(parts[level]) ?? [];
  }
  return list.filter(
    (entry) =>
      entry.path === path || (deep && entry.path.startsWith('.', path.length) && entry.path.startsWith(path)),
  );
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}
