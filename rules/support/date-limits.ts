import type { Build, Predicate } from '../../src/inspector/rule.js';
import { badArgument } from './bad-argument.js';
import { readerArgument } from './date-formats.js';
import { compareMoments, localMoment, readMoment } from './moments.js';

/** A `Date`, an ISO 8601 date with or without a time, or the time or the day of the check. */
export type DateLimit = Date | 'now' | 'today' | (string & {});

/** Tests that a value lies on one side of the limit: `-1` before it, `1` after it. */
export function beyond(rule: string, side: -1 | 1, limit: DateLimit, format: unknown): Build {
  const read = readerArgument(rule, format);
  const isMoving = limit === 'now' || limit === 'today';
  const fixed = isMoving ? undefined : readMoment(limit);
  if (!isMoving && !fixed) badArgument(rule, "a Date, a date such as '2030-12-31', 'now' or 'today'");
  const test: Predicate = (value) => {
    const moment = read(value);
    if (!moment) return false;
    return (
      compareMoments(moment, fixed ?? { ...localMoment(Date.now()), hasTime: limit === 'now' }) * side > 0
    );
  };
  if (isMoving) return { test, variant: limit };
  const date = typeof limit === 'string' ? limit : limit.toISOString().replace(/T00:00:00\.000Z|\.000/, '');
  return { test, params: { date } };
}
