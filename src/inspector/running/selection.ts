import { refuse } from '../../support/misuse.js';
import { joined, toPath } from '../../support/path.js';
import { isGroup, setOwn } from '../../support/plain-object.js';
import type { RowIndexes } from './rows.js';

export const MOST_NAMES = 1000;
const MOST_CHARACTERS = 65_536;
const NAME = /^(?:[^.[\]]+|\[[^.[\]]+\])(?:\.[^.[\]]+|\[[^[\]]+\])*(?:\[\])?$/;

/** The segments of each path in the option `only`. The list may come from a request, so no name is quoted. */
export function readOnly(names: unknown): string[][] {
  if (!Array.isArray(names)) refuse('The option only must be a list of paths');
  if (names.length > MOST_NAMES || names.join('').length > MOST_CHARACTERS)
    refuse(`The option only takes at most ${MOST_NAMES} paths, of ${MOST_CHARACTERS} characters in all`);
  return Array.from(names, (name, at) =>
    typeof name === 'string' && NAME.test(name)
      ? toPath(name).split('.')
      : refuse(`Item ${at} of the option only is no path such as a.b, a[b] or a.*.c`),
  );
}

/** The names that go on from one place, by their next segment. `undefined` stands for a name that ends here. */
type Branch = Map<string | undefined, Branch>;

const isEnd = (branch: Branch): boolean => branch.has(undefined);

/** The branches that a path leads to. One that has ended holds all beneath it. */
function follow(branches: Branch[], path: string): Branch[] {
  for (const key of path.split('.')) {
    if (branches.some(isEnd)) break;
    branches = branches.flatMap((branch) =>
      [...new Set([key, '*'])].flatMap((step) => branch.get(step) ?? []),
    );
  }
  return branches;
}

/** The paths that a run with `only` is asked about. */
export class Selection {
  /** The paths of the groups that a fault kept from being checked. `pick` takes no part out of those. */
  readonly unchecked = new Set<string | undefined>();
  readonly #roots: Branch[];

  constructor(names: unknown) {
    const root: Branch = new Map();
    for (const segments of readOnly(names)) {
      let branch = root;
      for (const key of [...segments, undefined]) {
        const next = branch.get(key) ?? new Map();
        branch.set(key, next);
        branch = next;
      }
    }
    this.#roots = root.size ? [root] : [];
  }

  /** Whether a dotted path is at or beneath a name, on the way to one, or neither. */
  relationTo(path: string): 'within' | 'above' | 'outside' {
    const branches = this.#at(path);
    return branches.some(isEnd) ? 'within' : branches.length ? 'above' : 'outside';
  }

  /**
   * What is at or beneath a name, of the value at `path`. An item keeps its place in its list, unless that has
   * had its blank rows left out.
   */
  pick(value: unknown, path: string, rows?: RowIndexes): unknown {
    const picked = (given: unknown, at: string, branches: Branch[]): unknown => {
      if (branches.some(isEnd)) return given;
      if (!isGroup(given) || this.unchecked.has(at)) return undefined;
      const indexes = rows?.get(at)?.indexes;
      const result = (Array.isArray(given) ? [] : {}) as Record<string, unknown>;
      for (const [key, part] of Object.entries(given)) {
        const submitted = toPath(indexes?.[+key] ?? key);
        const inner = follow(branches, submitted);
        const kept = inner.length ? picked(part, joined(at, submitted), inner) : undefined;
        if (kept !== undefined) setOwn(result, key, kept);
      }
      return indexes && Array.isArray(result) ? Object.values(result) : result;
    };
    return picked(value, path, this.#at(path));
  }

  #at(path: string): Branch[] {
    return path ? follow(this.#roots, path) : this.#roots;
  }
}
