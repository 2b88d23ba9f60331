import { expect, test } from 'vitest';
import { SchemaInspector } from '../../src/index.js';
import { de } from '../../src/locales/de.js';
import { fr } from '../../src/locales/fr.js';
import { ja } from '../../src/locales/ja.js';

const LOCALES = {
  de,
  fr,
  ja,
  en: undefined,
  'en-IN': { ...ja, code: 'en-IN' },
  'de-CH': { ...de, code: 'de-CH' },
};
const run = (field, text, code) =>
  new SchemaInspector({ a: field }).run(new URLSearchParams({ a: text }), { locale: LOCALES[code] });
const number = { type: 'number', localized: true };

test.each([
  ['de', '1.250', 1250],
  ['de', '1.234,56', 1234.56],
  ['de', '-1234,5', -1234.5],
  ['de', ',5', 0.5],
  ['en', '1,234.56', 1234.56],
  ['en', '1.250', 1.25],
  ['fr', '1 234 567,5', 1234567.5],
  ['fr', '1\u202f234', 1234],
  ['ja', '１，２３４．５', 1234.5],
  ['en-IN', '12,34,567', 1234567],
  ['de-CH', "1'234.5", 1234.5],
])('%s reads %j as %d', (code, text, a) => {
  expect(run(number, text, code)).toMatchObject({ value: { a }, warnings: [] });
});

test.each([
  ['de', '1.5'],
  ['de', '0.250'],
  ['de', '1,234.56'],
  ['de', '12.34.567'],
  ['en', '1,5'],
  ['en', '1234,567'],
  ['en', '-'],
  ['fr', '1.250'],
])('%s refuses %j', (code, text) => {
  expect(run(number, text, code).issues).toMatchObject([
    { rule: 'type', params: { example: expect.any(String) } },
  ]);
});

test('an integer takes groups, but no fraction and nothing that would be rounded', () => {
  const integer = { type: 'integer', localized: true };
  expect(run(integer, '1.250', 'de').value).toEqual({ a: 1250 });
  expect(run(integer, '1.250', 'en').getMessages('a')).toEqual(['This field must be a whole number']);
  expect(run(integer, `1${',000'.repeat(250_000)}`, 'en').valid).toBe(false);
});

test('JSON and defaults are not localized', () => {
  const inspector = new SchemaInspector({ a: { ...number, default: '1.250' } });
  expect(inspector.run({ a: '1.250' }, { locale: de }).value).toEqual({ a: 1.25 });
  expect(inspector.run({}, { locale: de, form: true }).value).toEqual({ a: 1.25 });
});

test('without the option, what may be thousands stays a decimal, with a warning', () => {
  expect(run({ type: 'number' }, '1.250', 'de')).toMatchObject({
    value: { a: 1.25 },
    warnings: [{ path: 'a', rule: 'ambiguousNumber' }],
  });
  for (const [text, code] of [
    ['1.25', 'de'],
    ['0.250', 'de'],
    ['1,250', 'de'],
    ['1.250', 'en'],
  ])
    expect(run({ type: 'number' }, text, code)).toMatchObject({ valid: true, warnings: [] });
});

test('a variable is not read in the language of the form', () => {
  const rates = { type: 'list', items: number, env: 'RATES' };
  const env = { RATE: '1.250', RATES: '1.250,2.500' };
  const inspector = new SchemaInspector({ rate: { ...number, env: 'RATE' }, rates, typed: number }, { env });
  const report = inspector.run(new URLSearchParams({ typed: '1.250' }), { locale: de });
  expect(report.value).toEqual({ rate: 1.25, rates: [1.25, 2.5], typed: 1250 });
});

test.each(Object.keys(LOCALES))('a stored number comes back the same from an edit form in %s', (code) => {
  const line = new SchemaInspector({ price: number });
  const inspector = new SchemaInspector({
    lines: { type: 'list', items: { type: 'child', inspector: line } },
  });
  const locale = LOCALES[code];
  for (const price of [1.125, 19.99, -1250, '1.125']) {
    const text = inspector.run({ lines: [{ price }] }, { only: [], locale }).getInput('lines.0.price');
    const saved = inspector.run(new URLSearchParams({ 'lines[0][price]': text }), { locale });
    expect(saved.value).toEqual({ lines: [{ price: Number(price) }] });
  }
});

test('what the user typed is refilled as it is, and so is a number that is not localized', () => {
  expect(run(number, '1.250', 'de').getInput('a')).toBe('1.250');
  expect(new SchemaInspector({ a: number }).run({ a: 'v1.2' }, { locale: de }).getInput('a')).toBe('v1.2');
  const plain = new SchemaInspector({ a: { type: 'number' } });
  expect(plain.run({ a: 1.5 }, { locale: de }).getInput('a')).toBe('1.5');
});
