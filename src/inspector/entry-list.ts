import type { Entry } from './issue.js';

interface Branch {
  readonly here: Entry[];
  readonly beneath: Entry[];
  readonly children: Map<string, Branch>;
}

const newBranch = (): Branch => ({ here: [], beneath: [], children: new Map() });

/** Below this many entries a scan is quicker than building the index. */
const SCAN_LIMIT = 16;

/** Entries in the order they were logged, to be found by path. */
export class EntryList {
  #index: Branch | undefined;

  constructor(readonly all: Entry[] = []) {}

  find(path: string, deep = true): readonly Entry[] {
    if (deep && !path) return this.all;
    if (this.all.length < SCAN_LIMIT) {
      return this.all.filter(
        (entry) =>
          entry.path === path || (deep && entry.path[path.length] === '.' && entry.path.startsWith(path)),
      );
    }
    let branch: Branch | undefined = this.#indexed();
    for (const part of partsOf(path)) branch = branch?.children.get(part);
    return branch?.[deep ? 'beneath' : 'here'] ?? [];
  }

  /** Catches up with what was logged since the last query, as `validate` may ask between checks. */
  #indexed(): Branch {
    this.#index ??= newBranch();
    const root = this.#index;
    for (const entry of this.all.slice(root.beneath.length)) {
      let branch = root;
      root.beneath.push(entry);
      for (const part of partsOf(entry.path)) {
        const child = branch.children.get(part) ?? newBranch();
        branch.children.set(part, child);
        child.beneath.push(entry);
        branch = child;
      }
      branch.here.push(entry);
    }
    return root;
  }
}

function partsOf(path: string): string[] {
  return path ? path.split('.') : [];
}
