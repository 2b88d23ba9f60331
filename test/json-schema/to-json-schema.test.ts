import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { length } from '../../rules/length.js';
import { createRule, FormInspector, SchemaInspector, Validator } from '../../src/index.js';
import { toJsonSchema } from '../../src/json-schema/index.js';

const inspectorOf = (schema, options = {}) => new SchemaInspector(schema, { env: {}, ...options });
const STRICT = { strict: true, strictTuples: false };
const AJV = { 'draft-2020-12': new Ajv2020(STRICT), 'draft-07': new Ajv(STRICT) };
const accepts = (inspector, data) => AJV['draft-2020-12'].validate(toJsonSchema(inspector), data);

test('describes a schema', () => {
  const inspector = inspectorOf({
    port: { type: 'integer', rules: ['port'], default: '3000', description: 'Where to listen' },
    level: { type: 'string', rules: [{ in: [['info', 1]] }], nullable: true, deprecated: 'Use log' },
    token: { type: 'string', env: 'TOKEN', secret: true },
  });
  expect(toJsonSchema(inspector, { target: 'draft-07' })).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: {
      port: { description: 'Where to listen', type: 'integer', minimum: 1, maximum: 65535, default: 3000 },
      level: {
        description: 'Use log',
        type: ['string', 'null'],
        enum: ['info', '1', null],
        deprecated: true,
      },
      token: { type: 'string', minLength: 1, writeOnly: true },
    },
    required: ['level'],
    patternProperties: { '^\\$schema$': {} },
    additionalProperties: false,
  });
});

const text = (...rules) => ({ type: 'string', rules });

test.each([
  [text({ length: [2, 3] }), ['ab', '👨‍👩‍👧👍🏽'], ['a', 'abcd']],
  [text(length(2)), ['ab'], ['a']],
  [{ ...text({ length: [2] }), optional: true }, ['', undefined], ['a', null]],
  [text({ regex: ['^\\p{L}+$'] }), ['é'], ['1']],
  [text({ regex: [/^..$/] }), ['😀'], ['a']],
  [text({ regex: ['/^a$/i'] }), ['A'], [1]],
  [text('email'), ['é@bücher.example'], ['a']],
  [{ type: 'duration', rules: [{ max: [9000] }] }, ['1.5s', 5, '100'], [-1, 9001, 'soon', '1y']],
  [{ type: 'number', rules: [{ multiple: [0.1] }, { min: ['0.1'] }] }, [0.3], [0]],
  [{ type: 'list', items: { type: 'string' }, rules: ['unique', { subset: [['a']] }] }, [['a']], [['b']]],
  [{ b: { type: 'string', optional: true } }, [undefined, null], [{ c: 1 }]],
  [{ b: { type: 'string' } }, [{ b: 'x' }], [undefined, null, {}]],
  [{ type: 'any' }, [0, {}], [null, undefined]],
])('%j', (field, right, wrong) => {
  const inspector = inspectorOf({ a: field });
  for (const a of right)
    expect([inspector.run({ a }).valid, accepts(inspector, { a })]).toEqual([true, true]);
  for (const a of wrong) expect(accepts(inspector, { a })).toBe(false);
});

test('a shadowed rule is not translated', () => {
  const validator = new Validator({ rules: [createRule('port', 'Any', () => true)] });
  const schema = { a: { type: 'integer', rules: ['port'] } };
  const defined = inspectorOf(schema);
  defined.define('port', 'Any').min(0);
  expect(accepts(inspectorOf(schema), { a: 0 })).toBe(false);
  expect(accepts(defined, { a: 0 })).toBe(true);
  expect(accepts(inspectorOf(schema, { validator }), { a: 0 })).toBe(true);
  expect(accepts(inspectorOf({}, { validator }).add('b', inspectorOf(schema)), { b: { a: 0 } })).toBe(true);
});

test('children are described as far as they can be', () => {
  const inspector = inspectorOf({ next: { type: 'any', optional: true } })
    .add('pool', inspectorOf({ max: { type: 'integer' } }))
    .add('form', new FormInspector())
    .add('extra', z.string().optional());
  inspector.add('next', inspector);
  expect(accepts(inspector, { pool: { max: 1 }, form: { any: 1 } })).toBe(true);
  expect(accepts(inspector, { pool: { max: 'x' }, form: {} })).toBe(false);
  expect(accepts(inspector, { form: {} })).toBe(false);
});

test('no secret is written', () => {
  const secret = { type: 'string', secret: true };
  const { jsonSchema } = inspectorOf({
    a: { ...secret, default: 'hunter2', rules: [{ equals: ['hunter2'] }, { regex: ['hunter2'] }] },
    b: { type: 'object', fields: { c: secret }, default: { c: 'hunter2' } },
    d: { type: 'object', secret: true, fields: { e: { type: 'string', default: 'hunter2' } } },
    password: { type: 'string', default: 'hunter2' },
  })['~standard'];
  const target = 'draft-07';
  expect(JSON.stringify([jsonSchema.input({ target }), jsonSchema.output({ target })])).not.toContain(
    'hunter2',
  );
});

test('the output has its defaults, and durations as numbers', () => {
  const { jsonSchema } = inspectorOf({ a: { type: 'duration', default: '1s' } })['~standard'];
  expect(jsonSchema.output({ target: 'draft-07' })).toMatchObject({
    properties: { a: { type: 'number', default: 1000 } },
    required: ['a'],
  });
});

test('a key that a prefixed variable can set is not required', () => {
  const schema = { db: { host: text() }, peers: { type: 'list', items: { host: text() } } };
  const inspector = inspectorOf(schema, { envPrefix: 'APP_' });
  expect([{}, { db: null }, { peers: [{}] }].map((data) => accepts(inspector, data))).toEqual([
    true,
    true,
    false,
  ]);
  expect(toJsonSchema(inspector, { style: 'api' }).required).toEqual(['db', 'peers']);
});

test('misuse is refused', () => {
  expect(() => toJsonSchema({ a: { type: 'string' } })).toThrow('takes a SchemaInspector');
  expect(() => toJsonSchema(inspectorOf({}), { target: 'draft-7' })).toThrow('Did you mean "draft-07"?');
  expect(() => toJsonSchema(inspectorOf({}), { draft: '07' })).toThrow('Unknown option "draft"');
});

test('a draft given in place of the options is explained', () => {
  expect(() => toJsonSchema(new SchemaInspector({}), 'draft-07')).toThrow("{ target: 'draft-07' }");
});

describe.each(Object.keys(AJV))('in %s', (target) => {
  const string = { type: 'string' };
  const integer = { type: 'integer' };
  const holds = (inspector, right, wrong) => {
    const input = AJV[target].compile(toJsonSchema(inspector, { target }));
    const output = AJV[target].compile(inspector['~standard'].jsonSchema.output({ target }));
    for (const data of right) {
      const { valid, value } = inspector.run(data);
      expect([data, valid, input(data), output(JSON.parse(JSON.stringify(value)))]).toEqual([
        data,
        true,
        true,
        true,
      ]);
    }
    for (const data of wrong)
      expect([data, inspector.run(data).valid, input(data)]).toEqual([data, false, false]);
  };

  test.each([
    [{ type: 'enum', values: ['a', 1, true], nullable: true }, ['a', 1, null], ['b', 2, '']],
    [{ type: 'date' }, ['2030-12-31', '2030-12-31 10:00', '2030-12-31T10:00:00.5+02:00'], ['soon', 1]],
    [{ type: 'size', rules: [{ max: [2048] }] }, [0, '2KiB', '1.5 kb'], [-1, 1.5, 4096, '2 GBs']],
    [
      { type: 'tuple', items: [string, { ...integer, default: 1 }] },
      [['a'], ['a', 2]],
      [[], [{}], ['a', 1, 2]],
    ],
    [{ type: 'union', of: [integer, { type: 'list', items: integer }] }, [1, [1]], ['a', null, ['a']]],
    [
      { type: 'union', by: 'kind', of: { card: { number: string }, 2: {} }, nullable: true },
      [{ kind: 'card', number: '1' }, { kind: 2 }, { kind: '2' }, null],
      [{ kind: 'card' }, { kind: 'cash' }, { kind: 2, number: '1' }, {}],
    ],
    [{ ...text({ in: [['ab']] }), trim: true, case: 'lower' }, ['ab', ' ab\n', 'AB'], ['b', '']],
    [{ ...text({ length: [2, 2] }), case: 'upper' }, ['ß', 'AB'], ['A']],
    [{ ...string, transform: (value) => value.length }, ['a'], [1, undefined]],
    [{ ...integer, default: () => 1 }, [undefined, 2], ['a']],
    [
      { type: 'object', unknown: 'ignore', fields: { b: { c: integer } } },
      [{ b: { c: 1, x: 1 }, y: 1 }],
      [{}],
    ],
    [
      { type: 'list', items: { id: integer }, uniqueBy: 'id' },
      [[{ id: 1 }, { id: 2 }]],
      [[{ id: 1 }, { id: 1 }]],
    ],
    [{ type: 'map', items: { type: 'any' } }, [{ b: null, c: '' }], [[]]],
    [
      {
        plan: { type: 'enum', values: ['free', 'team'], default: 'team' },
        seats: { ...integer, requiredWhen: { plan: 'team' } },
      },
      [{ plan: 'free' }, { seats: 1 }],
      [{ plan: 'team' }, {}],
    ],
    [
      { type: 'child', inspector: inspectorOf({ b: integer }), nullable: true },
      [{ b: 1 }, null],
      [{}, undefined],
    ],
  ])('%j', (a, right, wrong) => {
    const wrap = (value) => ({ a: value });
    holds(inspectorOf({ a }), right.map(wrap), wrong.map(wrap));
  });

  test('the data as a whole is never null', () => {
    holds(inspectorOf({ type: 'list', items: integer, nullable: true }), [[1]], [null]);
  });

  test('a copy of a rule value may test something else, and so gives no keywords', () => {
    const a = { type: 'string', rules: [{ ...length(5), test: () => true, message: 'Mine' }] };
    holds(inspectorOf({ a }), [{ a: 'ab' }], [{ a: [] }]);
  });

  const treeOf = (branch) =>
    inspectorOf({
      name: string,
      parts: { type: 'list', items: { type: 'child', inspector: branch, label: 'Part' }, default: [] },
    });
  const nest = (leaf, depth) => (depth ? { name: 'a', parts: [nest(leaf, depth - 1)] } : leaf);

  test('a tree refers to itself, as the root or beneath it', () => {
    const tree = treeOf(() => tree);
    const [good, bad] = [nest({ name: 'a' }, 6), nest({}, 6)];
    holds(tree, [good], [bad]);
    holds(inspectorOf({ a: tree, b: tree }), [{ a: good, b: good }], [{ a: good, b: bad }]);
  });

  test('a tree that is made anew at each level has an end', () => {
    const make = () => treeOf(make);
    holds(make(), [nest({ name: 'a' }, 6)], [nest({}, 1)]);
  });

  test("another library's child describes itself", () => {
    const nodeOf = (name) => {
      const node = z.object({ name, parts: z.array(z.lazy(() => node)).optional() });
      return node;
    };
    const inspector = inspectorOf({
      a: nodeOf(z.string()),
      b: z.object({ c: nodeOf(z.number()) }).optional(),
      d: z.string().transform(Number).optional(),
    });
    const a = nest({ name: 'a' }, 3);
    holds(
      inspector,
      [{ a }, { a, b: { c: { name: 1, parts: [{ name: 2 }] } }, d: '1' }],
      [{}, { a: nest({}, 3) }, { a, b: { c: { name: 1, parts: [a] } } }, { a, d: 1 }],
    );
  });
});

test('a label is the title, and a default is written as the side has it', () => {
  const { jsonSchema } = inspectorOf({
    a: { type: 'size', label: 'Limit', default: '1KB' },
    b: { type: 'date', default: new Date(0) },
    c: { type: 'integer', default: () => 1 },
    d: { type: 'string', default: '1', transform: Number },
  })['~standard'];
  const defaults = (side) =>
    Object.values(jsonSchema[side]({ target: 'draft-07' }).properties).map((field) => field.default);
  expect(jsonSchema.input({ target: 'draft-07' }).properties.a.title).toBe('Limit');
  expect(defaults('input')).toEqual(['1KB', '1970-01-01T00:00:00.000Z', undefined, '1']);
  expect(defaults('output')).toEqual([1024, '1970-01-01T00:00:00.000Z', undefined, undefined]);
});

test.each(['draft-07', 'openapi-3.0'])('no secret of a choice, a condition or a child is in %s', (target) => {
  const code = { type: 'enum', values: ['hunter2'], secret: true };
  const { jsonSchema } = inspectorOf({
    code,
    a: { type: 'string', requiredWhen: { code: 'hunter2' } },
    b: { type: 'child', inspector: inspectorOf({ code }), default: { code: 'hunter2' } },
    c: { type: 'child', inspector: z.literal('hunter2'), secret: true },
    d: { type: 'union', by: 'kind', of: { hunter2: {} }, secret: true },
    e: { type: 'tuple', items: [code], default: ['hunter2'] },
  })['~standard'];
  expect(JSON.stringify([jsonSchema.input({ target }), jsonSchema.output({ target })])).not.toContain(
    'hunter2',
  );
});
