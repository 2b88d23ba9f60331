import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { SchemaInspector } from '../../src/index.js';
import { toJsonSchema } from '../../src/json-schema/index.js';

const ajv = new Ajv2020({ validateFormats: false });
const written = (field, options = {}, target = {}) =>
  toJsonSchema(new SchemaInspector({ a: field }, options), target).properties.a;

const text = (more) => ({ type: 'string', optional: true, ...more });
const group = { b: text({}) };
const tagged = { type: 'union', by: 'kind', of: { 1: {} } };

test.each([
  ['text for a number', { type: 'integer' }, '5', false],
  ['null for a group', group, null, false],
  [
    'null for a group in a lenient object',
    { type: 'object', exact: false, fields: { group } },
    { group: null },
    true,
  ],
  ['null for a group in a lenient child', new SchemaInspector({ group }), { group: null }, true],
  ['a number for a tag', tagged, { kind: 1 }, false],
  ['a number for a lenient tag', { ...tagged, exact: false }, { kind: 1 }, true],
  ["'' without rules", text({}), '', true],
  ["'' that a rule passes", text({ rules: [{ length: [0, 3] }] }), '', true],
  ["'' that a rule refuses", text({ rules: ['email'] }), '', false],
  ["'' that a rule without keywords refuses", text({ rules: ['iban'] }), '', false],
  ["'' that would be trimmed", text({ trim: true, rules: ['email'] }), '', false],
  ["'' for any", { type: 'any', optional: true, rules: ['notEmpty'] }, '', false],
  ["'' in a lenient field", text({ exact: false, rules: ['email'] }), '', true],
  ["'' as the default", text({ default: '', rules: ['email'] }), '', true],
  ["'' with allowEmpty", { type: 'string', allowEmpty: true, rules: ['url', { in: [['a']] }] }, '', true],
  ['no key with allowEmpty', { type: 'string', allowEmpty: true }, undefined, false],
  [
    'rows whose unique key is empty',
    { type: 'list', uniqueBy: 'id', items: { id: { type: 'string', allowEmpty: true } } },
    [{ id: '' }, { id: '' }],
    true,
  ],
])('an exact inspector and its JSON Schema agree on %s', (_, field, a, valid) => {
  const inspector = new SchemaInspector({ a: field }, { exact: true });
  expect(inspector.run({ a }).valid).toBe(valid);
  expect(ajv.validate(toJsonSchema(inspector), { a })).toBe(valid);
});

test("the output of an exact field has no '' that its rules refuse", () => {
  const { jsonSchema } = new SchemaInspector({ a: text({ exact: true, rules: ['email'] }) })['~standard'];
  expect(jsonSchema.output({ target: 'openapi-3.0' }).properties).toEqual({
    a: { type: 'string', minLength: 1, format: 'email' },
  });
});

test('an API document shows allowEmpty', () => {
  expect(
    written({ type: 'string', allowEmpty: true, rules: ['url'] }, {}, { target: 'openapi-3.0' }),
  ).toEqual({
    type: 'string',
    anyOf: [{ format: 'uri' }, { enum: [''] }],
  });
});

test('a message, bail and localized change no keyword', () => {
  const rules = [
    { message: 'More', min: [2] },
    { in: [[2, 3]], message: 'Other' },
  ];
  expect(written({ type: 'integer', bail: true, localized: true, rules })).toEqual({
    type: 'integer',
    minimum: 2,
    enum: [2, 3],
  });
});

test("a date's default is read in the zone of its inspector, or of the one around it", () => {
  const date = { type: 'date', default: '2030-07-01T09:00' };
  const options = { timeZone: 'Asia/Tokyo' };
  expect(written(date, options).default).toBe('2030-07-01T00:00:00.000Z');
  expect(written(new SchemaInspector({ date }), options).properties.date.default).toBe(
    '2030-07-01T00:00:00.000Z',
  );
});

test('writing calls no callback', () => {
  const callback = () => expect.unreachable();
  expect(written(text({ exact: true, rules: [{ callback: [callback] }] }))).toEqual({ type: 'string' });
});
