import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as rules from '../../rules/all.js';
import { hostileLists, hostileTexts, sampleRules } from './samples.mjs';

const TAKES_LISTS =
  'notOptional notBlank notEmpty length contains arrayType unique subset each not noneOf'.split(' ');
const EXOTIC = [
  Symbol('a'),
  10n ** 400n,
  -0,
  Number.MIN_VALUE,
  Number.MAX_VALUE,
  Object.create(null),
  Object.create(Date.prototype),
  { [Symbol.toStringTag]: 'Date' },
  { toString: 1, valueOf: 1, constructor: null, length: -1 },
  new Date(Number.NaN),
  new Date(8.64e15),
  new File([], ''),
  () => {},
  '\ud83d',
  'a\udc00@example.com',
  'http://\ud83d.com',
];
const anyValue = fc.oneof(
  fc.jsonValue(),
  fc.string({ unit: fc.constantFrom(...'019aeTZ+-.:@/ \ud83d') }),
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    stringUnit: 'binary',
  }),
);
const ORDINARY = [
  'a',
  'A',
  '1',
  1,
  -1,
  2,
  true,
  'off',
  '1.00',
  'a@example.com',
  'http://a.com',
  'a.com',
  '95060',
  'US',
  'de',
  'EUR',
  '2001-01-01',
  '14:30',
  '2001-01-01T14:30',
  '10.0.0.1',
  '202-555-0123',
  '4111111111111111',
  'YQ==',
  '#fff',
  '1.2.3',
  new File([], 'a.png', { type: 'image/png' }),
];
const hostile = [...Object.values(hostileTexts(100_000)), ...Object.values(hostileLists(20_000))];

describe.each(sampleRules(rules))('%s', (_label, name, { test }) => {
  it('answers any value with a boolean', () => {
    const examples = [...EXOTIC, EXOTIC].map((value) => [value]);
    const answers = fc.property(anyValue, (value) => typeof test(value) === 'boolean');
    fc.assert(answers, { seed: 2, numRuns: 150, examples });
  });

  it('answers long, deep and cyclic values', () => {
    for (const value of hostile) expect(test(value)).toBeTypeOf('boolean');
  });

  if (!TAKES_LISTS.includes(name)) {
    it('refuses a list, whatever its item', () => {
      expect(ORDINARY.filter((item) => test([item]))).toEqual([]);
      fc.assert(
        fc.property(fc.array(fc.jsonValue(), { maxLength: 2 }), (list) => !test(list)),
        { seed: 2, numRuns: 30 },
      );
    });
  }
});

it.each(['postalCode', 'phone'])('%s takes any value as its country', (name) => {
  const answers = fc.property(
    anyValue,
    (country) => typeof Reflect.get(rules, name)(country).test('2025550123') === 'boolean',
  );
  fc.assert(answers, { seed: 2, examples: EXOTIC.map((value) => [value]) });
});

it('finds the duplicate among very deep lists', () => {
  const { deep, objects } = hostileLists(30_000);
  expect([deep, objects].map(rules.unique().test)).toEqual([false, true]);
});
