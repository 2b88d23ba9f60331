import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createRule, SchemaInspector, Validator } from '../../src/index.js';
import { inspectorOf, REQUIRED } from '../inspector/inspector-of.js';
import { folderWith } from '../support/temporary-folder.js';

const one = (field, a, env = {}) => new SchemaInspector({ a: field }, { env }).run({ a });
const integer = { type: 'integer' };
const text = { type: 'string' };

describe.each([
  [
    'integer',
    [
      ['8080', 8080],
      ['-007', -7],
      [3, 3],
      [5n, 5],
    ],
    ['80abc', '', ' 1', '1.5', '1e3', '0x10', 1.5, true, [1], '9007199254740993', 2n ** 60n],
  ],
  [
    'number',
    [
      ['1.5', 1.5],
      ['-.5e1', -5],
      [0, 0],
    ],
    ['1,5', 'Infinity', '1e999', Number.NaN, '', '1.5\n', '9007199254740993', false],
  ],
  [
    'boolean',
    [
      ['YES', true],
      ['Off', false],
      ['1', true],
      [0, false],
      [false, false],
    ],
    ['y', 2, '', 'truee', ['true']],
  ],
  [
    'duration',
    [
      ['30s', 30_000],
      ['1h30m', 5_400_000],
      ['1.1s', 1100],
      ['2 days 1 ms', 172_800_001],
      [250, 250],
      ['250', 250],
    ],
    ['s', '1M', '1y', '5s5s', '1m1h', '1h30', -1, '-1s', '1s ', true],
  ],
  [
    'string',
    [
      ['a', 'a'],
      [' ', ' '],
    ],
    [1, true, ['a'], {}, ''],
  ],
  ['list', [[[], []]], ['a', {}]],
  ['map', [[{ a: 1 }, { a: 1 }]], [[], 'a', new Map([['a', 1]]), new Date(0)]],
  [
    'any',
    [
      [0, 0],
      [[1], [1]],
    ],
    [null],
  ],
])('%s', (type, accepted, refused) => {
  test.each(accepted)('takes %o', (given, expected) => {
    expect(one({ type }, given)).toMatchObject({ valid: true, value: { a: expected } });
  });
  test.each(refused.map((value) => [value]))('refuses %o', (given) => {
    expect(one({ type }, given).issues).toMatchObject([{ path: 'a' }]);
  });
});

describe('absent values', () => {
  test.each([null, undefined])('%s is no data, whatever the root field allows', (data) => {
    const inspector = new SchemaInspector({ type: 'integer', optional: true, nullable: true, default: 1 });
    expect(inspector.run(data).getMessages()).toEqual({ '': ['This field is required'] });
    const holder = new SchemaInspector({ a: { type: 'child', inspector, optional: true, nullable: true } });
    expect(holder.run({ a: data }).value).toEqual({ a: data });
  });

  test.each([
    [{ ...integer, default: '3' }, undefined, { a: 3 }],
    [{ ...integer, optional: true }, undefined, {}],
    [{ ...integer, nullable: true }, null, { a: null }],
    [{ ...integer, default: null }, undefined, { a: null }],
    [{ ...text, optional: true, rules: ['email'] }, '', { a: '' }],
    [{ ...text, default: '' }, undefined, { a: '' }],
    [{ b: { ...integer, default: 1 } }, undefined, { a: { b: 1 } }],
    [{ b: { ...integer, default: 1 } }, null, { a: { b: 1 } }],
    [{ type: 'object', fields: { b: integer }, optional: true }, undefined, {}],
  ])('%j takes %j', (field, given, expected) => {
    expect(one(field, given)).toMatchObject({ valid: true });
    expect(one(field, given).value).toEqual(expected);
  });

  test.each([
    [{ ...integer, nullable: true }, undefined, 'a'],
    [{ ...integer, default: 1 }, '', 'a'],
    [{ ...integer, optional: true }, null, 'a'],
    [{ ...text, default: 'a@example.com', rules: ['email'] }, '', 'a'],
    [{ ...text, default: 'nobody', rules: ['email'] }, undefined, 'a'],
    [{ b: integer }, undefined, 'a.b'],
    [{ b: integer }, '', 'a'],
    [{ type: 'list', items: {} }, [null], 'a.0'],
    [{ constructor: text }, {}, 'a.constructor'],
  ])('%j refuses %j', (field, given, path) => {
    expect(one(field, given).issues).toMatchObject([{ path }]);
  });

  test('a partial run fills in no defaults', () => {
    const inspector = new SchemaInspector({ a: { ...integer, default: 1 }, b: integer, c: { d: integer } });
    expect(inspector.run({ b: '2' }, { partial: true, throw: true }).value).toEqual({ b: 2 });
  });

  test('the data and the defaults are never changed', () => {
    const inspector = new SchemaInspector({
      a: { type: 'list', items: { n: integer } },
      b: { type: 'list', default: [] },
    });
    const data = { a: [{ n: '1' }] };
    inspector.run(data, true).value.b.push(1);
    expect(inspector.run(data, true).value).toEqual({ a: [{ n: 1 }], b: [] });
    expect(data).toEqual({ a: [{ n: '1' }] });
  });
});

describe('keys', () => {
  test('$schema is passed over at the top, and only there', () => {
    expect(new SchemaInspector({ a: {} }).run({ $schema: 'x', a: { $schema: 'x' } }).issues).toMatchObject([
      { path: 'a.$schema' },
    ]);
  });

  test('a huge key above many faults truncates the report', () => {
    const report = one(
      { type: 'map', items: { type: 'list', items: integer } },
      { ['k'.repeat(1e6)]: Array(9000).fill('x') },
    );
    expect([report.valid, report.truncated, report.countMessages()]).toEqual([false, true, 10]);
  });

  const run = (unknown) =>
    new SchemaInspector({ timeout: { ...integer, default: 1 } }, { unknown }).run({ timeuot: 5, colour: 1 });
  const messages = {
    timeuot: ['This key is not known. Did you mean "timeout"?'],
    colour: ['This key is not known'],
  };

  test('an unknown key is an error, a warning or nothing, and is left out of the value', () => {
    expect(run().getMessages()).toEqual(messages);
    expect([run('warn').valid, run('warn').getWarnings()]).toEqual([true, messages]);
    expect([run('ignore').warnings, run('ignore').value]).toEqual([[], { timeout: 1 }]);
  });

  test('a key may be named type or __proto__, or hold a dot', () => {
    const report = new SchemaInspector({
      type: text,
      'a.b': integer,
      m: { type: 'map', items: integer },
    }).run(JSON.parse('{"type":"x","a.b":"y","m":{"__proto__":"1"}}'));
    expect(report.issues).toMatchObject([{ path: 'a.b', segments: ['a.b'] }]);
    expect(Object.entries(report.value.m)).toEqual([['__proto__', 1]]);
  });

  test("an entity's getters are read", () => {
    const entity = new (class {
      get a() {
        return '1';
      }
    })();
    expect(new SchemaInspector({ a: integer }).run(entity, true).value).toEqual({ a: 1 });
  });
});

describe('field options', () => {
  test('message replaces all others, once', () => {
    const field = { ...text, rules: ['email', 'url'], message: 'Say where' };
    for (const given of ['x', 1, undefined])
      expect(one(field, given).getMessages('a')).toEqual(['Say where']);
  });

  test('deprecated warns only when the field is given', () => {
    const field = { ...integer, default: 1, deprecated: 'Use b' };
    expect([one(field, 2).getWarnings('a'), one(field).warnings]).toEqual([['Use b'], []]);
  });

  test("a list's rules see its converted items, and report beside theirs", () => {
    const field = { type: 'list', items: integer, rules: ['unique', { length: [null, 2] }] };
    expect(one(field, ['01', '1']).issues).toMatchObject([{ rule: 'unique' }]);
    expect(one(field, ['x', 'y', 1]).issues.map(({ path }) => path)).toEqual(['a.0', 'a.1', 'a']);
  });

  test('an asynchronous rule is awaited', async () => {
    const inspector = new SchemaInspector({
      a: { type: 'list', items: { ...integer, rules: [{ callback: [async (n) => n > 1] }] } },
    });
    expect((await inspector.runAsync({ a: ['1', '2'] })).issues).toMatchObject([{ path: 'a.0' }]);
    expect(() => inspector.run({ a: [2] })).toThrow('runAsync');
  });
});

describe('variables', () => {
  const root = folderWith({ value: '7\r\n' });

  test.each([
    [integer, { A: '2' }, 2],
    [integer, { A: '' }, 1],
    [integer, { A: '', A_FILE: join(root, 'value') }, 7],
    [{ type: 'list', items: integer }, { A: '1, 2' }, [1, 2]],
    [{ type: 'list', items: text }, { A: '["a,b"]' }, ['a,b']],
    [{ type: 'map', items: integer }, { A: '{"x":"1"}' }, { x: 1 }],
  ])('%j with %j', (field, env, a) => {
    expect(one({ ...field, env: 'A' }, 1, env)).toMatchObject({ valid: true, value: { a } });
  });

  test.each([
    [integer, { A_FILE: join(root, 'missing') }, 'envFile', 'A_FILE'],
    [integer, { A_FILE: root }, 'envFile', 'A_FILE'],
    [{ type: 'list' }, { A: '[1,' }, 'type', 'A'],
    [{ type: 'list', items: integer }, { A: '1,x' }, 'type', 'A'],
  ])('%j refuses %j', (field, env, rule, name) => {
    expect(one({ ...field, env: 'A' }, 1, env).issues).toMatchObject([{ rule, source: { env: name } }]);
  });

  test('the variable beats its file, with a warning', () => {
    const report = one({ ...integer, env: 'A' }, 1, { A: '2', A_FILE: 'any' });
    expect([report.value.a, report.getWarnings('a')]).toEqual([
      2,
      ['A_FILE is ignored, because A is set too'],
    ]);
  });

  test('a variable brings an optional object into being', () => {
    const field = { type: 'object', optional: true, fields: { b: { ...integer, env: 'B' } } };
    expect([one(field).value, one(field, undefined, { B: '1' }).value]).toEqual([{}, { a: { b: 1 } }]);
  });
});

describe('a faulty schema', () => {
  const circular = {};
  circular.self = circular;

  test.each([
    [{ type: 'strnig' }, 'at a.type: Unknown type "strnig". Did you mean "string"?'],
    [{ ...text, optinal: true }, 'at a.optinal: Unknown option "optinal". Did you mean "optional"?'],
    [{ ...text, rules: ['emial'] }, 'at a.rules.0: Unknown rule "emial". Did you mean "email"?'],
    [{ ...text, rules: [{ length: [5, 1] }] }, 'at a.rules.0: The rule "length"'],
    [{ ...integer, default: 'many' }, 'at a.default: This field must be a whole number'],
    [{ ...text, items: text }, 'at a.items'],
    [{ ...text, secret: 'perhaps' }, 'at a.secret'],
    [{ type: 'list', items: { ...text, env: 'A' } }, 'at a.items'],
    ['string', 'at a: expected a field'],
    [circular, 'circular'],
  ])('throws when it is built: %o', (a, message) => {
    expect(() => new SchemaInspector({ a })).toThrow(message);
  });

  test('a rule that a validator could still supply is looked up by the first run', () => {
    const inspector = new SchemaInspector({ a: { ...text, optional: true, rules: ['sku'] } });
    expect(() => inspector.run({})).toThrow('at a.rules.0: Unknown rule "sku"');
    inspector.setValidator(new Validator({ rules: [createRule('sku', 'No', () => false)] }));
    expect(inspector.run({ a: 'x' }).getMessages('a')).toEqual(['No']);
    inspector.define('sku', 'Defined').email();
    expect(inspector.run({ a: 'x' }).getMessages('a')).toEqual(['Defined']);
  });
});

describe('as an inspector', () => {
  const db = () => new SchemaInspector({ port: integer });

  test('a subclass sees converted values, and undefined for refused ones', () => {
    const seen = [];
    new (class extends SchemaInspector {
      validate(data) {
        seen.push(data);
      }
    })({ a: integer, b: integer }).run({ a: '1', b: 'x' });
    expect(seen).toEqual([{ a: 1, b: undefined }]);
  });

  test('children inspect their keys and give their values', async () => {
    const parent = new SchemaInspector({ a: integer }).add('db', db());
    expect(parent.run({ a: '1', db: { port: '2' } }, true).value).toEqual({ a: 1, db: { port: 2 } });
    expect(parent.run({ a: 1 }).getMessages()).toEqual({ db: [REQUIRED] });
    parent.add(
      'late',
      inspectorOf(async (self) => self.log(await 'x', 'Late')),
    );
    expect((await parent.runAsync({ a: 1, db: {}, late: 1 })).getMessages()).toEqual({
      'db.port': [REQUIRED],
      'late.x': ['Late'],
    });
  });

  test('a child that validate fetches runs once', () => {
    class Parent extends SchemaInspector {
      validate(data) {
        super.validate(data);
        this.fetch('dbs').runEach(data.dbs);
      }
    }
    expect(
      new Parent({})
        .add('dbs', db())
        .run({ dbs: [{}] })
        .getMessages(),
    ).toEqual({ 'dbs.0.port': [REQUIRED] });
  });

  test('no JSON value makes it throw, and a valid value is valid again unchanged', () => {
    const optional = (type, more?) => ({ type, optional: true, ...more });
    const schema = {
      a: optional('duration'),
      b: optional('list', { items: { type: 'boolean' } }),
      c: { d: optional('number', { secret: true }) },
    };
    const inspector = new SchemaInspector(schema);
    const some = fc.oneof(fc.jsonValue(), fc.constantFrom('1', '5s', ['on'], { d: '2' }));
    fc.assert(
      fc.property(
        fc.oneof(fc.jsonValue(), fc.record({ a: some, b: some, c: some }, { requiredKeys: [] })),
        (data) => {
          const { valid, value } = inspector.run(data);
          if (valid) expect(inspector.run(value, true).value).toEqual(value);
        },
      ),
      { seed: 3, numRuns: 2000 },
    );
  });
});

test("an integer in a variable's JSON is never rounded", () => {
  const from = (A) => one({ type: 'map', env: 'A' }, undefined, { A });
  expect(from('{"id":9007199254740993}').getMessages('a')).toEqual([expect.stringContaining('too large')]);
  expect(from('{"id":"\\" 9007199254740993 ","far":1e30}').value).toEqual({
    a: { id: '" 9007199254740993 ', far: 1e30 },
  });
});

test('a key that lost its indentation is pointed to its group', () => {
  const inspector = new SchemaInspector({ server: { port: { ...integer, default: 1 } } });
  expect(inspector.run({ port: 2 }).getMessages()).toEqual({
    port: ['This key is not known. Did you mean "server.port"?'],
  });
});
