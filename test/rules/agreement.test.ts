import fc from 'fast-check';
import isEmail from 'validator/lib/isEmail.js';
import { describe, expect, it } from 'vitest';
import { email, greaterThan, length, min, multiple } from '../../rules/index.js';

const textOf = (units, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength, size: 'max' });

describe('email and validator', () => {
  const { test } = email();

  it('agree on addresses of letters, digits and punctuation', () => {
    const address = fc
      .tuple(
        fc.oneof(textOf([...'abZ09é字.+_'], 8), textOf([..."a!#$%&'*/=?^`{|}~-(),:;<>@[\\] "], 3)),
        fc.array(fc.oneof(textOf([...'abZ09ü字-'], 5), textOf([...'abc_ @.'], 2)), { maxLength: 2 }),
        fc.constantFrom('com', 'DE', 'рф', 'xn--p1ai', 'org', 'c', 'c0m', '12', ''),
      )
      .map(([local, labels, top]) => `${local}@${[...labels, top].join('.')}`);
    const samples = fc.sample(address, { seed: 2, numRuns: 10_000 });
    expect(samples.filter((text) => test(text) !== isEmail(text))).toEqual([]);
    expect(samples.filter(test).length).toBeGreaterThan(500);
  });

  it.each([
    ['an invisible character', 'a\u200b@example.com', false],
    ['a symbol outside ASCII', 'a’b@example.com', false],
    ['a full-width letter', 'ａ@example.com', false],
    ['quotes, which may hold markup', '"<b>"@example.com', false],
    ['a broken Punycode ending', 'a@example.xn12', false],
    ['a letter beyond the basic plane', '𠮷@example.com', true],
    ['64 characters that are more than 64 bytes', `${'é'.repeat(64)}@example.com`, true],
  ])('differ on %s', (_difference, text, passes) => {
    expect([test(text), isEmail(text)]).toEqual([passes, !passes]);
  });
});

it('length counts what Intl.Segmenter counts in one pass', () => {
  const units = [...'a é字\r\n\u0301\u200d👩🏽🇩\u1100\u1161क्\u0600', '\ud83d', '\u0301'.repeat(130)];
  const agrees = fc.property(
    fc.oneof(textOf(units, 400), textOf([...'a\u00ad\u00a9\u02ff\r\n'], 6)),
    (text) => {
      const count = [...new Intl.Segmenter().segment(text)].length;
      return (
        length(count, count).test(text) && !length(count + 1).test(text) && !length(0, count - 1).test(text)
      );
    },
  );
  fc.assert(agrees, { seed: 2, numRuns: 300 });
});

it('compares and divides decimals as whole numbers of their last place do', () => {
  const decimal = (units) => `${units}e-20`;
  const agrees = fc.property(fc.bigInt(), fc.bigInt(-2n, 2n), fc.bigInt(1n, 50n), (a, gap, step) => {
    expect(min(decimal(a)).test(decimal(a + gap))).toBe(gap >= 0n);
    expect(greaterThan(a).test(`${a + gap}.0`)).toBe(gap > 0n);
    expect(multiple(decimal(step)).test(decimal(a))).toBe(a % step === 0n);
  });
  fc.assert(agrees, { seed: 2, numRuns: 500 });
});
