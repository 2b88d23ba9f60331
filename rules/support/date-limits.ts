import { type Build, type Predicate, UNREADABLE_LIMIT } from '../../src/inspector/rule.js';
import { badArgument } from './bad-argument.js';
import { type Format, formatArgument, isShowableDate } from './date-formats.js';
import { ageOf, datePoint, now, orderOf, type Point, type Unit, writtenPoint } from './date-order.js';
import { readMoment, readTimeOfDay } from './moments.js';
import { codeText } from './text.js';

/** A `Date`, an ISO 8601 date or time or both, text in the rule's format, or the time or the day of the check. */
export type DateLimit = Date | 'now' | 'today' | (string & {});

/** The part of an ISO 8601 text that a unit looks at. */
const ISO_PARTS: Readonly<Record<Unit, readonly [start: number, end: number]>> = {
  year: [0, 4],
  month: [0, 7],
  day: [0, 10],
  instant: [0, 19],
  timeOfDay: [11, 19],
};

/** A `Date`, or text in the format if there is one, else in ISO 8601. */
function readValue(value: unknown, format: Format | undefined, unit?: Unit): Point | undefined {
  if (typeof value === 'object') return datePoint(value);
  if (format) return writtenPoint(format.read(value));
  return writtenPoint(readMoment(value) ?? (unit === 'timeOfDay' ? readTimeOfDay(value) : undefined));
}

/** The limit as a message may print it: as it was written where that is harmless, else in ISO 8601. */
function shownLimit(limit: DateLimit, point: Point, unit: Unit): string {
  const text = codeText(limit);
  if (text && (isShowableDate(text) || readMoment(text))) return text;
  // Whoever typed a time in a zone would not know it again in UTC.
  const isAsWritten = point.isLocal && (text !== undefined || point.timeZone !== undefined);
  const iso = new Date((isAsWritten ? point.clock : point.time) as number).toISOString();
  if (!isAsWritten) return iso.replace(/T00:00:00\.000Z|\.000/, '');
  return iso
    .slice(...ISO_PARTS[unit === 'instant' && !point.hasTime ? 'day' : unit])
    .replace(/(:\d\d):00$/, '$1');
}

/** Compares a value with the limit. `fits` gets a number that is negative before it, zero on it and positive after it. */
export function comparingDates(
  rule: string,
  limit: DateLimit,
  formatText: unknown,
  fits: (order: number) => boolean,
): Build {
  const format =
    formatText === undefined ? undefined : formatArgument(rule, formatText, ({ unit }) => !!unit, 'd/m/Y');
  // Only a limit or a format asks for times of day. Otherwise `00:00` would pass for a date before 'now'.
  const unit = format?.unit ?? (readTimeOfDay(limit) ? 'timeOfDay' : 'instant');
  const isTime = unit === 'timeOfDay';
  const against =
    (getLimit: () => Point, by: Unit): Predicate =>
    (value) => {
      const point = readValue(value, format, unit);
      return point !== undefined && fits(orderOf(point, getLimit(), by));
    };
  if (limit === 'now' || (limit === 'today' && !isTime))
    return { test: against(now, limit === 'today' && unit === 'instant' ? 'day' : unit), variant: limit };

  const fixed =
    writtenPoint(readMoment(limit)) ?? readValue(limit, format, unit) ?? readValue(limit, undefined, unit);
  if (!fixed || (isTime && !fixed.hasTime)) {
    const expected = isTime
      ? "a time such as '14:30' or 'now', since its format has no date"
      : "a Date, a date such as '2030-12-31', a time such as '14:30', text in its format, 'now' or 'today'";
    return badArgument(rule, expected, UNREADABLE_LIMIT);
  }
  const build = { test: against(() => fixed, unit), params: { date: shownLimit(limit, fixed, unit) } };
  return isTime ? { ...build, variant: 'time' } : build;
}

/** How `minAge` and `maxAge` get an age from a birth date. */
export function ageReader(rule: string, formatText: unknown): (value: unknown) => number {
  const format =
    formatText === undefined
      ? undefined
      : formatArgument(rule, formatText, ({ hasYear }) => hasYear, 'd/m/Y');
  return (value) => ageOf(readValue(value, format));
}
