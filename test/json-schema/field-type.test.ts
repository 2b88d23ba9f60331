// A type that the package lacks, to show that a definition is all that a type of single values needs.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inferSchema } from '../../src/cli/init/infer-schema.js';
import { SchemaInspector } from '../../src/index.js';
import { toJsonSchema } from '../../src/json-schema/index.js';
import { RUNS_BEFORE_COMPILING } from '../../src/schema/compiler/threshold.js';
import { refusal } from '../../src/schema/faults.js';
import { TYPES } from '../../src/schema/types/index.js';
import { scalarType } from '../../src/schema/types/type-definition.js';

const pattern = '^-?[0-9]+$';

beforeAll(() => {
  TYPES.bigint = scalarType({
    kind: 'number',
    json: 'integer',
    pattern,
    isReady: (value) => typeof value === 'bigint',
    toJson: (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`),
    parse: (value) =>
      typeof value !== 'object' && new RegExp(pattern).test(`${value}`)
        ? BigInt(value)
        : refusal('type.integer'),
  });
});
afterAll(() => {
  delete TYPES.bigint;
});

const LARGE = '9007199254740993';
const schema = {
  id: { type: 'bigint', rules: [{ min: [1] }], default: 5n, env: 'ID' },
  note: { type: 'string', requiredWhen: { id: [7, LARGE] } },
};

test('its JSON Schema has its keywords, its default and its conditions', () => {
  const inspector = new SchemaInspector(schema, { env: {} });
  const written = toJsonSchema(inspector);
  expect(written.properties.id).toEqual({
    anyOf: [
      { type: 'string', pattern },
      { type: 'integer', minimum: 1 },
    ],
    default: 5,
  });
  expect(written.if.properties).toEqual({ id: { enum: [7, LARGE] } });
  expect(inspector['~standard'].jsonSchema.output({ target: 'openapi-3.0' }).properties.id).toEqual({
    type: 'integer',
    minimum: 1,
    default: 5,
  });
});

test('it makes a sibling required, interpreted and compiled', () => {
  const inspector = new SchemaInspector({ ...schema, id: { type: 'bigint' } }, { exact: true });
  for (let run = 0; run <= RUNS_BEFORE_COMPILING; run++) {
    expect(inspector.run({ id: LARGE }).issues.map(({ path }) => path)).toEqual(['note']);
    expect(inspector.run({ id: 8n }).value).toEqual({ id: 8n });
  }
});

test('a variable sets it', () => {
  const { value } = new SchemaInspector(schema, { env: { ID: LARGE } }).run({ note: 'x' });
  expect(value.id).toBe(BigInt(LARGE));
});

test('init proposes it where no earlier type fits', () => {
  const scalar = (value) => ({ kind: 'scalar', value, typed: `${value}` });
  const value = new Map([
    ['small', scalar(5)],
    ['large', scalar(BigInt(LARGE))],
  ]);
  expect(inferSchema([{ kind: 'map', value }])).toEqual({
    small: { type: 'integer' },
    large: { type: 'bigint' },
  });
});
