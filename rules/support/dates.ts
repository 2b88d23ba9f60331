import { type Moment, readMoment } from './moments.js';
import { timeOf } from './objects.js';
import { instantAt, MINUTE } from './time-zones.js';

/** What a `Date` cannot tell the rules that compare it. */
export interface DateOrigin {
  readonly time: number;
  /** The text that it was made from, if any. */
  readonly written: Moment | undefined;
  readonly timeZone: string | undefined;
}

const origins = /* @__PURE__ */ new WeakMap<object, DateOrigin>();

/** How `readDate` made this `Date`, unless it has been set to another time since. */
export function originOf(value: unknown): DateOrigin | undefined {
  const origin = origins.get(value as object);
  return origin && origin.time === timeOf(value) ? origin : undefined;
}

function instantOf({ clock, hasTime, offset }: Moment, timeZone: string | undefined): number | undefined {
  return timeZone && hasTime && offset === undefined
    ? instantAt(Math.floor(clock), timeZone)
    : Math.trunc(clock - (offset ?? 0) * MINUTE);
}

/** The time that `readDate` would have given this `Date` in another zone, unless the clocks skip it there. */
export function timeIn(date: Date, timeZone: string | undefined): number | undefined {
  const written = originOf(date)?.written;
  return written ? instantOf(written, timeZone) : timeOf(date);
}

/**
 * The value of a `date` field: always a new `Date`, so that a run cannot change the default of the next.
 * A time without an offset is in `timeZone`, or else in UTC. A day without a time is midnight UTC.
 */
export function readDate(value: unknown, timeZone: string | undefined): Date | 'skipped' | undefined {
  let written = readMoment(value);
  const time = written ? instantOf(written, timeZone) : timeOf(value);
  if (time === undefined) return written && 'skipped';
  const earlier = written ? undefined : originOf(value);
  // A day is the same everywhere, but a time as written holds only in the zone that it was read in.
  if (earlier && (earlier.timeZone === timeZone || !earlier.written?.hasTime)) written = earlier.written;
  const date = new Date(time);
  if (written || timeZone) origins.set(date, { time, written, timeZone });
  return date;
}
