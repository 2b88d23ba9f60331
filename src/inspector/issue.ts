import type { Frame } from './frame.js';
import { type Key, type Segment, toSegments } from './path.js';
import type { Params } from './rule.js';

/** Where a value came from: a place in a file (a module has no line), or an environment variable. */
export interface Source {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly env?: string;
}

/** One message with all that is known about it, except the value. */
export interface Issue {
  /** Dotted, and `''` for the data as a whole. */
  readonly path: string;
  readonly segments: readonly Segment[];
  /** The rule that failed, or `custom` for a message given to `log` or `warn`. */
  readonly rule: string;
  readonly params: Params;
  readonly message: string;
  readonly source?: Source;
}

/** An issue as a run records it. The public form costs more, so it is made on demand. */
export interface Entry {
  readonly frame: Frame;
  readonly key: Key;
  readonly path: string;
  readonly rule: string;
  readonly params: Params;
  message: string;
  source?: Source | undefined;
  /** Adds the place to a formatted line. It is called late, since secrets may be declared after the fault. */
  _locate?: (line: string) => string;
}

/** Knows where data came from, and adds that to each entry logged about it. */
export interface Origin {
  _annotate(entry: Entry): void;
}

/** The method by which a `Config` sets a frame's `value` and `origin`, so that no import is needed. */
export const OPEN: unique symbol = /* @__PURE__ */ Symbol.for('checkpoint');

/** The segments of an entry, as seen from the root or from the frame `base`. */
export function segmentsOf(entry: Pick<Entry, 'frame' | 'key'>, base?: Frame): Segment[] {
  const segments = [...toSegments(entry.key)];
  for (let frame = entry.frame; frame !== base && frame.parent; frame = frame.parent) {
    segments.unshift(...toSegments(frame.key));
  }
  return segments;
}

export function toIssue(entry: Entry, base: Frame): Issue {
  return Object.freeze({
    path: entry.path,
    segments: Object.freeze(segmentsOf(entry, base)),
    rule: entry.rule,
    params: Object.freeze(entry.params),
    message: entry.message,
    ...(entry.source && { source: Object.freeze(entry.source) }),
  });
}
