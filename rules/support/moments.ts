import { timeOf } from './objects.js';
import { DAY, MINUTE } from './time-zones.js';

/** A calendar day, and perhaps a time on it. */
export interface Moment {
  /** The date and time as written, in milliseconds as if in UTC, so that no time zone can move them. */
  readonly clock: number;
  readonly hasTime: boolean;
  /** Minutes ahead of UTC, when known. */
  readonly offset?: number | undefined;
}

/** Reads one way of writing moments. */
export type MomentReader = (value: unknown) => Moment | undefined;

/** The start of a day as a `clock`, or `undefined` when the calendar has no such day. */
export function dayStart(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  // Unlike Date.UTC, this leaves the years 1 to 99 alone.
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime()
    : undefined;
}

export function timeOfDay(hour: number, minute: number, second: number): number {
  return (hour * 60 + minute) * MINUTE + Math.round(second * 1e6) / 1e3;
}

/** The minutes of `Z`, `+05:30`, `+0530` or `+05`. */
export function offsetOf(zone: string): number {
  const digits = zone.replace(/\D/g, '');
  return (zone[0] === '-' ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,9})?))?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;

/** An instant, on this machine's clock. */
export function localMoment(time: number): Moment {
  const offset = -new Date(time).getTimezoneOffset();
  return { clock: time + offset * MINUTE, hasTime: true, offset };
}

/** Reads a valid `Date`, or an ISO 8601 date with or without a time. */
export function readMoment(value: unknown): Moment | undefined {
  if (typeof value !== 'string') {
    const time = timeOf(value);
    if (time === undefined) return undefined;
    // `new Date('2000-01-01')` is midnight in UTC, and means that day in every zone.
    return time % DAY === 0 ? { clock: time, hasTime: true, offset: 0 } : localMoment(time);
  }
  return readIso(value);
}

/** Reads an ISO 8601 date with or without a time. */
export function readIso(text: string): Moment | undefined {
  const [, year, month, day, hour, minute, second = 0, zone] = ISO.exec(text) ?? [];
  const start = year ? dayStart(Number(year), Number(month), Number(day)) : undefined;
  if (start === undefined) return undefined;
  if (!hour) return { clock: start, hasTime: false };
  const clock = start + timeOfDay(Number(hour), Number(minute), Number(second));
  return { clock, hasTime: true, offset: zone ? offsetOf(zone) : undefined };
}

/** Orders by calendar day unless both have a time. Against an instant, a time without a zone is local. */
export function compareMoments(a: Moment, b: Moment): number {
  if (!a.hasTime || !b.hasTime) return Math.floor(a.clock / DAY) - Math.floor(b.clock / DAY);
  if (a.offset === undefined || b.offset === undefined) return localClock(a) - localClock(b);
  return a.clock - b.clock - (a.offset - b.offset) * MINUTE;
}

function localClock({ clock, offset }: Moment): number {
  return offset === undefined ? clock : localMoment(clock - offset * MINUTE).clock;
}

/** The birthdays reached by today. `NaN`, which fails every comparison, for no date or one still to come. */
export function ageOf(birth: Moment | undefined): number {
  if (!birth) return Number.NaN;
  const today = new Date();
  const born = new Date(Math.floor(birth.clock));
  const toBirthday = born.getUTCMonth() - today.getMonth() || born.getUTCDate() - today.getDate();
  const age = today.getFullYear() - born.getUTCFullYear() - (toBirthday > 0 ? 1 : 0);
  return age < 0 ? Number.NaN : age;
}
