import type { Entry, Issue } from './issue.js';

interface Branch {
  readonly here: Entry[];
  readonly beneath: Entry[];
  readonly children: Map<string, Branch>;
}

/** Entries in the order they were logged, with what has been worked out from them. */
export type EntryList = Entry[] & { index?: Branch; issues?: readonly Issue[] };

/** Below this many entries a scan is quicker than building the index. */
const SCAN_LIMIT = 16;

const newBranch = (): Branch => ({ here: [], beneath: [], children: new Map() });

/** The entries at a path and, unless `deep` is false, beneath it. */
export function find(list: EntryList, path: string, deep = true): readonly Entry[] {
  if (deep && !path) return list;
  if (list.length < SCAN_LIMIT) {
    return list.filter(
      (entry) =>
        entry.path === path || (deep && entry.path[path.length] === '.' && entry.path.startsWith(path)),
    );
  }
  list.index ??= newBranch();
  // Catches up with what was logged since the last query, as `validate` may ask between checks.
  for (const entry of list.slice(list.index.beneath.length)) {
    let branch = list.index;
    branch.beneath.push(entry);
    for (const part of entry.path.split('.')) {
      const child = branch.children.get(part) ?? newBranch();
      branch.children.set(part, child);
      branch = child;
      branch.beneath.push(entry);
    }
    branch.here.push(entry);
  }
  let branch: Branch | undefined = list.index;
  for (const part of path.split('.')) branch = branch?.children.get(part);
  return (deep ? branch?.beneath : branch?.here) ?? [];
}
