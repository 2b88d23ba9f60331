import { afterEach, describe, expect, it, vi } from 'vitest';
import { after, before, dateTime, maxAge, minAge, not, onOrAfter, onOrBefore } from '../../rules/index.js';
import { readDate } from '../../rules/support/dates.js';
import { checkTimeZone } from '../../rules/support/time-zones.js';

const TOKYO = 'Asia/Tokyo';
const LA = 'America/Los_Angeles';
const KIRITIMATI = 'Pacific/Kiritimati';
const LORD_HOWE = 'Australia/Lord_Howe';

const read = (value, zone?) => readDate(value, zone) as Date;

/** Where the value stands to the limit, by all four rules. */
function place(value, limit, format?) {
  const answers = [before, onOrBefore, onOrAfter, after].map((rule) =>
    Number(rule(limit, format).test(value)),
  );
  return { '1100': 'before', '0110': 'on', '0011': 'after', '0000': 'apart' }[answers.join('')];
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

it.each(['UTC', TOKYO, 'europe/berlin', 'Etc/GMT+5', 'America/Argentina/Salta', 'CET'])(
  'takes the zone %s',
  (name) => expect(() => checkTimeZone(name)).not.toThrow(),
);

it('refuses what is no IANA name, without quoting it', () => {
  for (const name of ['', 'Mars/Olympus', '+09:00', 'BST', ' UTC', '<b>', 'a'.repeat(1e6), 9, null, ['UTC']])
    expect(() => checkTimeZone(name)).toThrow(
      new TypeError('The option "timeZone" takes an IANA name such as "Europe/Berlin" or "UTC"'),
    );
});

describe.each(['UTC', TOKYO, LA, KIRITIMATI, LORD_HOWE])('on a machine in %s', (machine) => {
  const at = (time) => {
    vi.stubEnv('TZ', machine);
    vi.setSystemTime(new Date(time));
  };

  it.each([
    ['2030-07-01T09:00', undefined, '2030-07-01T09:00Z'],
    ['2030-07-01T09:00', TOKYO, '2030-07-01T00:00Z'],
    ['2030-07-01T09:00:00.123456', KIRITIMATI, '2030-06-30T19:00:00.123Z'],
    ['2030-07-01T09:00+02:00', TOKYO, '2030-07-01T07:00Z'],
    ['2030-07-01', LA, '2030-07-01T00:00Z'],
    ['1800-07-01T09:00', TOKYO, '1800-06-30T23:41:01Z'],
    ['2030-03-10T01:59', LA, '2030-03-10T09:59Z'],
    ['2030-03-10T02:00', LA, 'skipped'],
    ['2030-03-10T03:00', LA, '2030-03-10T10:00Z'],
    ['2030-11-03T01:30', LA, '2030-11-03T08:30Z'],
    ['2030-11-03T02:00', LA, '2030-11-03T10:00Z'],
    ['2030-10-06T02:29', LORD_HOWE, 'skipped'],
    ['2030-10-06T02:30', LORD_HOWE, '2030-10-05T15:30Z'],
    ['2030-04-07T01:45', LORD_HOWE, '2030-04-06T14:45Z'],
    ['2011-12-30T12:00', 'Pacific/Apia', 'skipped'],
  ])('reads %s in %s as %s', (text, zone, expected) => {
    at(0);
    expect(readDate(text, zone)).toEqual(expected === 'skipped' ? expected : new Date(expected));
  });

  it.each([
    ['2030-07-01T08:30', undefined, '2030-07-01T09:00', 'before'],
    ['2030-07-01T09:30', undefined, '2030-07-01T09:00', 'after'],
    ['2030-07-01T09:00', LA, '2030-07-01T09:00', 'on'],
    ['2030-07-01T23:30', undefined, '2030-07-01', 'on'],
    ['2030-07-01', LA, '2030-07-01T09:00', 'on'],
    ['2030-07-01T09:00', undefined, '2030-07-01T09:00Z', 'on'],
    ['2030-07-01T09:00', TOKYO, '2030-07-01T00:00Z', 'on'],
    ['2030-07-01T00:00Z', TOKYO, '2030-07-01T09:00', 'on'],
    [new Date('2030-07-01T16:00Z'), LA, '2030-07-01T09:00', 'on'],
    ['2030-07-01T16:00Z', TOKYO, '2030-07-02', 'on'],
    ['2030-06-30T17:00-07:00', LA, '2030-06-30', 'on'],
    [new Date('2030-07-01'), LA, '2030-07-01', 'on'],
    ['2030-07-02', TOKYO, new Date('2030-07-01T16:00Z'), 'on'],
    ['2030-11-03T01:10-08:00', LA, '2030-11-03T01:30', 'after'],
    ['2030-11-03T01:30', LA, '2030-11-03T01:10-08:00', 'before'],
    ['2030-03-10T03:00-07:00', LA, '2030-03-10T02:30', 'after'],
    ['2030-03-10T01:59-08:00', LA, '2030-03-10T02:30', 'before'],
    ['2030-07-01T09:00', undefined, '09:00', 'on'],
    ['2030-07-01T16:00Z', LA, '09:00', 'on'],
    ['2030-01-01T17:00Z', LA, '09:00', 'on'],
    ['2030-07-01', LA, '09:00', 'apart'],
    [new Date(8.64e15), KIRITIMATI, '2030-07-01T09:00', 'after'],
  ])('finds %s in %s, against %s, to be %s', (value, zone, limit, expected) => {
    at('2030-01-15T12:00Z');
    expect(place(read(value, zone), limit)).toBe(expected);
  });

  it("has a limit without an offset on the machine's clock when there is no zone", () => {
    at(0);
    expect(place(read(new Date(2030, 6, 1, 9, 15).toISOString()), '2030-07-01T09:15')).toBe('on');
  });

  it("counts the machine's day as today when there is no zone", () => {
    at(0);
    for (const time of ['2030-07-01T00:01', '2030-07-01T23:59']) {
      at(time);
      expect(place(read('2030-07-01'), 'now')).toBe('on');
      expect(place(read('2030-07-01T23:00'), 'today')).toBe('on');
    }
  });

  it("counts the zone's day as today", () => {
    at('2030-06-30T12:00Z');
    const places = (zone) => [
      place(read('2030-07-01', zone), 'today'),
      place(read('2030-07-01', zone), 'now'),
      place(read('2030-07-01T02:00', zone), 'now'),
      place(read('2030-07-20', zone), 'today', 'm/y'),
    ];
    expect(places(KIRITIMATI)).toEqual(['on', 'on', 'on', 'on']);
    expect(places(LA)).toEqual(['after', 'after', 'after', 'after']);
    at('2030-07-01T00:00Z');
    expect(place(read('2030-06-30', LA), 'today')).toBe('on');
  });

  it("has birthdays on the zone's day", () => {
    at('2030-06-30T12:00Z');
    for (const born of ['2012-07-01', '2012-07-01T23:30', new Date('2012-07-01')]) {
      expect([KIRITIMATI, LA].map((zone) => minAge(18).test(read(born, zone)))).toEqual([true, false]);
      expect([KIRITIMATI, LA].map((zone) => maxAge(17).test(read(born, zone)))).toEqual([false, true]);
    }
  });

  it("takes another field's Date as the limit", () => {
    at(0);
    const start = read('2030-07-01T09:00', TOKYO);
    expect(place(read('2030-07-01', TOKYO), start)).toBe('on');
    expect(place(read('2030-07-01T09:00', 'UTC'), start)).toBe('after');
    expect(place('2030-07-01T09:00', start)).toBe('on');
    expect(place('2030-07-01T09:00', read('2030-07-01T09:00'))).toBe('on');
    expect(onOrAfter(start).params).toEqual({ date: '2030-07-01T09:00' });
    expect(onOrAfter(read('2030-07-01', TOKYO)).params).toEqual({ date: '2030-07-01' });
    expect(not(onOrAfter('2030-07-01T09:01')).test(start)).toBe(true);
  });
});

it('forgets how a Date was written once it is set to another time', () => {
  const date = read('2030-07-01T09:00', TOKYO);
  const rule = after(date);
  date.setUTCFullYear(2040);
  expect(place(date, '2035-01-01')).toBe('after');
  expect(rule.test('2035-01-01')).toBe(true);
});

it('keeps how a Date was written when it is read again', () => {
  const day = read('2030-07-01');
  expect(read(day)).not.toBe(day);
  expect(place(read(day, LA), '2030-07-01T09:00')).toBe('on');
  expect(place(read(read('2030-07-01T10:00', TOKYO), LA), '2030-06-30T18:00')).toBe('on');
});

it('leaves the value a plain Date to other rules', () => {
  expect(dateTime().test(read('2030-07-01'))).toBe(true);
  expect(Reflect.ownKeys(read('2030-07-01', LA))).toEqual([]);
});
