import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as rules from '../../rules/all.js';
import { bytesOf } from '../../rules/support/sizes.js';
import { UNREADABLE_LIMIT } from '../../src/inspector/rule.js';

const DATED = ['before', 'after', 'onOrBefore', 'onOrAfter', 'minAge', 'maxAge'];
const ONE_LIMIT = ['min', 'max', 'greaterThan', 'lessThan', ...DATED];
const ABSENT = [undefined, null, ''];
const UNREADABLE = [
  'abc',
  true,
  [],
  [5],
  ['2030-01-01'],
  {},
  { toString: 1, valueOf: 1 },
  Object.create(null),
  new Date(Number.NaN),
];

/** The code with which the rule refuses these arguments. */
function refusal(name, ...args) {
  try {
    Reflect.get(rules, name)(...args);
    return 'accepted';
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError);
    expect(String(error)).toContain(`The rule "${name}" takes`);
    return Reflect.get(Object(error), 'code') ?? 'no code';
  }
}

describe('a limit that may have come from the data', () => {
  it.each(ONE_LIMIT)('is refused with a code by %s', (name) => {
    for (const limit of [...ABSENT, ...UNREADABLE]) expect(refusal(name, limit)).toBe(UNREADABLE_LIMIT);
  });

  it.each([
    ['between', [...ABSENT, ...UNREADABLE]],
    ['length', [...UNREADABLE, -1, 1.5]],
  ])('is refused with a code at either end of %s', (name, limits) => {
    for (const limit of limits) {
      expect(refusal(name, limit, 9)).toBe(UNREADABLE_LIMIT);
      expect(refusal(name, 0, limit)).toBe(UNREADABLE_LIMIT);
    }
    expect(refusal(name, 9, 1)).toBe(UNREADABLE_LIMIT);
  });

  it('causes no other exception, whatever JSON it is', () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.jsonValue(), (low, high) => {
        const outcomes = [
          ...ONE_LIMIT.map((name) => refusal(name, low)),
          refusal('between', low, high),
          refusal('length', low, high),
        ];
        expect(outcomes).not.toContain('no code');
      }),
      { seed: 12 },
    );
  });
});

describe('a mistake in the code has no code', () => {
  it.each([...ONE_LIMIT, 'between', 'length'])('%s with too few or too many arguments', (name) => {
    expect(refusal(name)).toBe('no code');
    expect(refusal(name, 'abc', 'abc', 'abc')).toBe('no code');
  });

  it.each(DATED)('%s with a bad format, even beside a bad limit', (name) => {
    expect(refusal(name, undefined, 'YYYY')).toBe('no code');
  });

  it('between with one limit, and rules that compare nothing', () => {
    expect([refusal('between', 1), refusal('multiple', 'abc'), refusal('decimal', 'abc')]).toEqual(
      Array(3).fill('no code'),
    );
  });
});

it('reads sizes', () => {
  expect([0, 10, '10', '1.5 kb', '512KiB', '10MB'].map(bytesOf)).toEqual([
    0, 10, 10, 1536, 524_288, 10_485_760,
  ]);
  for (const value of [-1, '', 'MB', '1PB', ' 1MB', null, [1], Number.NaN])
    expect(bytesOf(value)).toBeUndefined();
});
