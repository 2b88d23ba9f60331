import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { SchemaInspector } from '../../src/index.js';
import { toJsonSchema } from '../../src/json-schema/index.js';

const list = {
  type: 'list',
  items: { sku: { type: 'string', trim: true } },
  rules: [{ length: [1, 1] }],
} as const;
const inspector = new SchemaInspector({ rows: { ...list, skipBlank: true } });
const dense = new SchemaInspector({ rows: list });
const isInput = new Ajv2020({ strict: true }).compile(toJsonSchema(inspector));

test.each([
  [[{ sku: 'a' }], true],
  [[null, { sku: 'a' }, null, '', false, {}, { sku: ' ' }], true],
  [{ 0: { sku: '' }, 1700000000000: { sku: 'a' } }, true],
  [[{ sku: 5 }], false],
  [[{ sku: 'a' }, 0], false],
  [{ first: { sku: 'a' } }, false],
  [[], false],
  ['a', false],
])('the inspector and its JSON Schema agree on %j', (rows, valid) => {
  expect([inspector.run({ rows }).valid, isInput({ rows })]).toEqual([valid, valid]);
});

test('the output and the style api describe the list without blanks', () => {
  const target = 'draft-2020-12';
  const outputOf = (subject) => subject['~standard'].jsonSchema.output({ target });
  expect(outputOf(inspector)).toEqual(outputOf(dense));
  expect(toJsonSchema(inspector, { style: 'api' })).toEqual(toJsonSchema(dense, { style: 'api' }));
});
