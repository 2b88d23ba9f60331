import type { Frame } from '../inspector/frame.js';
import { type Entry, type Origin, segmentsOf } from '../inspector/issue.js';
import { type Key, type Segment, toSegments } from '../inspector/path.js';
import { place } from '../inspector/terminal.js';
import type { FileOrigin, Spelling } from './file-origin.js';
import { redactEntry, secretsOf } from './secrets.js';

/** Lies over the origin of a schema's data: it places values that came from variables, and masks secrets. */
class SchemaOrigin implements FileOrigin {
  readonly variables: [path: readonly Segment[], name: string][] = [];

  constructor(
    readonly frame: Frame,
    readonly outer: (Origin & Partial<FileOrigin>) | undefined,
  ) {}

  _annotate(entry: Entry): void {
    const env = this.#variableAt(entry.frame, entry.key);
    if (env) place(entry, { env });
    else this.outer?._annotate(entry);
    if (env || !this.outer) redactEntry(entry);
  }

  describe(frame: Frame, key: Key, value: unknown): Spelling {
    return (!this.#variableAt(frame, key) && this.outer?.describe?.(frame, key, value)) || {};
  }

  #variableAt(frame: Frame, key: Key): string | undefined {
    const segments = segmentsOf({ frame, key }, this.frame);
    return this.variables.findLast(([path]) =>
      path.every((segment, at) => `${segment}` === `${segments[at]}`),
    )?.[1];
  }
}

function originOf(frame: Frame): SchemaOrigin {
  const origin = frame._origin;
  if (origin instanceof SchemaOrigin && origin.frame === frame) return origin;
  frame._origin = new SchemaOrigin(frame, origin);
  return frame._origin as SchemaOrigin;
}

export function noteVariable(frame: Frame, path: Key, name: string): void {
  originOf(frame).variables.push([toSegments(path), name]);
}

/** Keeps every scalar in `value` out of the run's messages and excerpts. */
export function conceal(frame: Frame, value: unknown): void {
  originOf(frame);
  secretsOf(frame.run).add(value);
}
