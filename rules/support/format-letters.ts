import { offsetOf } from './moments.js';

/** What a format's letters have read. */
export type Reading = Partial<Record<Part, number>>;

type Part =
  | 'year'
  | 'month'
  | 'day'
  | 'weekday'
  | 'suffix'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'noon'
  | 'offset';

/** One letter of a format, as in PHP's `date`. */
export interface Letter {
  readonly part: Part;
  readonly pattern: string;
  /** The letter's share of Tuesday 31 December 2030, 14:30:45. */
  readonly example: string;
  /** Turns what the pattern matched into a number, where `Number` does not. */
  readonly read?: (text: string) => number;
}

const MONTHS = 'january|february|march|april|may|june|july|august|september|october|november|december';
const SHORT_MONTHS = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';
const WEEKDAYS = 'sunday|monday|tuesday|wednesday|thursday|friday|saturday';
const SHORT_WEEKDAYS = 'sun|mon|tue|wed|thu|fri|sat';
const SUFFIXES = 'th|st|nd|rd';

const placeIn = (names: string, text: string): number =>
  names.split('|').indexOf(text.slice(0, 3).toLowerCase());
const month = (text: string): number => placeIn(SHORT_MONTHS, text) + 1;
const weekday = (text: string): number => placeIn(SHORT_WEEKDAYS, text);
const fraction = (text: string): number => Number(`0.${text}`);
const noon = (text: string): number => (/p/i.test(text) ? 12 : 0);
const halfDay = (text: string): number => Number(text) % 12;

export const LETTERS: Readonly<Record<string, Letter>> = {
  Y: { part: 'year', pattern: '\\d{4}', example: '2030' },
  y: {
    part: 'year',
    pattern: '\\d\\d',
    example: '30',
    read: (text) => Number(text) + (text < '70' ? 2000 : 1900),
  },
  m: { part: 'month', pattern: '0[1-9]|1[0-2]', example: '12' },
  n: { part: 'month', pattern: '1[0-2]|0?[1-9]', example: '12' },
  M: { part: 'month', pattern: SHORT_MONTHS, example: 'Dec', read: month },
  F: { part: 'month', pattern: MONTHS, example: 'December', read: month },
  d: { part: 'day', pattern: '[0-3]\\d', example: '31' },
  j: { part: 'day', pattern: '[0-3]?\\d', example: '31' },
  S: { part: 'suffix', pattern: SUFFIXES, example: 'st', read: (text) => placeIn(SUFFIXES, text) },
  D: { part: 'weekday', pattern: SHORT_WEEKDAYS, example: 'Tue', read: weekday },
  l: { part: 'weekday', pattern: WEEKDAYS, example: 'Tuesday', read: weekday },
  H: { part: 'hour', pattern: '[01]\\d|2[0-3]', example: '14' },
  G: { part: 'hour', pattern: '2[0-3]|[01]?\\d', example: '14' },
  h: { part: 'hour', pattern: '0[1-9]|1[0-2]', example: '02', read: halfDay },
  g: { part: 'hour', pattern: '1[0-2]|0?[1-9]', example: '2', read: halfDay },
  a: { part: 'noon', pattern: '[ap]m', example: 'pm', read: noon },
  A: { part: 'noon', pattern: '[ap]m', example: 'PM', read: noon },
  i: { part: 'minute', pattern: '[0-5]\\d', example: '30' },
  s: { part: 'second', pattern: '[0-5]\\d', example: '45' },
  v: { part: 'fraction', pattern: '\\d{3}', example: '000', read: fraction },
  u: { part: 'fraction', pattern: '\\d{6}', example: '000000', read: fraction },
  O: { part: 'offset', pattern: '[+-](?:[01]\\d|2[0-3])[0-5]\\d', example: '+0100', read: offsetOf },
  P: { part: 'offset', pattern: 'Z|[+-](?:[01]\\d|2[0-3]):[0-5]\\d', example: '+01:00', read: offsetOf },
  p: { part: 'offset', pattern: 'Z|[+-](?:[01]\\d|2[0-3]):[0-5]\\d', example: 'Z', read: offsetOf },
};
