import { addTo } from '../../support/groups.js';
import type { Issue, LogEntry } from './issue.js';

/** Entries in the order they were logged, with what has been worked out from them. */
export type EntryList = LogEntry[] & {
  /** By the next part of their path, which is `undefined` for those that end here. */
  groups?: Map<string | undefined, EntryList>;
  grouped?: number;
  issues?: readonly Issue[];
};

/** Below this many entries a scan is quicker than grouping them. */
const SCAN_LIMIT = 16;

/** The entries at a path and, unless `deep` is false, beneath it. */
export function find(list: EntryList, path: string, deep = true): readonly LogEntry[] {
  if (deep && !path) return list;
  let parts: string[] | undefined;
  for (let level = 0; list.length >= SCAN_LIMIT; level++) {
    parts ??= path.split('.');
    if (level === parts.length + (deep ? 0 : 1)) return list;
    list.groups ??= new Map();
    // Catches up with what was logged since the last query, as `validate` may ask between checks.
    for (const entry of list.slice(list.grouped)) addTo(list.groups, entry.path.split('.')[level], entry);
    list.grouped = list.length;
    list = list.groups.get(parts[level]) ?? [];
  }
  const found: LogEntry[] = [];
  for (const entry of list)
    if (entry.path === path || (deep && isBeneath(entry.path, path))) found.push(entry);
  return found;
}

function isBeneath(path: string, outer: string): boolean {
  return path.length > outer.length && path[outer.length] === '.' && path.startsWith(outer);
}
