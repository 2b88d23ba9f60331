import { expect, test } from 'vitest';
import { countryCode, postalCode, usesPostalCodes } from '../../rules/index.js';
import { Inspector, SchemaInspector } from '../../src/index.js';

test.each(['US', 'us', 'DE', 'gB', 'IE', 'JP', 'XK', 'PR'])('%s uses postal codes', (country) => {
  expect(usesPostalCodes(country)).toBe(true);
});

test.each([
  ['HK'],
  ['hk'],
  ['AE'],
  ['QA'],
  ['ZZ'],
  ['USA'],
  ['D '],
  [''],
  [null],
  [undefined],
  [['US']],
  [1],
])('%j does not', (country) => expect(usesPostalCodes(country)).toBe(false));

test('it is true exactly where postalCode knows a format', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  for (const country of letters.flatMap((first) => letters.map((second) => first + second))) {
    const hasFormat = countryCode().test(country) && !postalCode(country).test('Q1-Q1-Q1');
    expect(usesPostalCodes(country), country).toBe(hasFormat);
  }
});

test('a checkout requires a code only where there is one', () => {
  class Checkout extends Inspector {
    validate({ country, zip }) {
      this.check('zip', zip, [postalCode(country)], { optional: !usesPostalCodes(country) });
    }
  }
  const failed = (country, zip) => new Checkout().run({ country, zip }).issues.map(({ rule }) => rule);
  expect([failed('HK', ''), failed('AE'), failed('AE', '00000'), failed('DE', '10115')].flat()).toEqual([]);
  expect([failed('DE', ''), failed('US', '1')]).toEqual([['notOptional'], ['postalCode']]);
});

test('it is not a rule', () => {
  const inspector = () => new SchemaInspector({ a: { type: 'string', rules: ['usesPostalCodes'] } });
  expect(() => inspector().run({ a: 'US' })).toThrow('Unknown rule "usesPostalCodes"');
});
