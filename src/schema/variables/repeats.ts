import type { Repeat, Visit } from '../../inspector/internal.js';
import type { Segment } from '../../support/path.js';
import { warnOnce } from '../running/warn-once.js';

/** Warns of an option that is given more than once in the section at `path`, and is not read as a list. */
export function warnOfRepeat(
  visit: Visit,
  path: readonly Segment[],
  { key, first, last = {} }: Repeat,
): void {
  const message = `This option is given more than once, first on line ${first?.line}. Only this last value counts`;
  warnOnce(visit, { code: 'repeatedOption', message, source: last, path: [...path, key] });
}
