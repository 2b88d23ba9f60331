import { MINUTE } from './time-zones.js';

/** A calendar day, and perhaps a time on it. */
export interface Moment {
  /** The date and time as written, in milliseconds as if in UTC, so that no time zone can move them. */
  readonly clock: number;
  readonly hasTime: boolean;
  /** The time was written alone, so the day of `clock` means nothing. */
  readonly isTimeOfDay?: boolean;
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

/** Reads an ISO 8601 date with or without a time. */
export function readMoment(value: unknown): Moment | undefined {
  if (typeof value !== 'string') return undefined;
  const [, year, month, day, hour, minute, second = 0, zone] = ISO.exec(value) ?? [];
  const start = year ? dayStart(Number(year), Number(month), Number(day)) : undefined;
  if (start === undefined) return undefined;
  if (!hour) return { clock: start, hasTime: false };
  const clock = start + timeOfDay(Number(hour), Number(minute), Number(second));
  return { clock, hasTime: true, offset: zone ? offsetOf(zone) : undefined };
}

/** Reads an ISO 8601 time of day, such as `14:30`. */
export function readTimeOfDay(value: unknown): Moment | undefined {
  const moment =
    typeof value === 'string' && value[2] === ':' ? readMoment(`2000-01-01T${value}`) : undefined;
  return moment && { ...moment, isTimeOfDay: true };
}
