import { describe, expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { SchemaInspector as LeanSchemaInspector } from '../../src/lean.js';
import { inspectorOf } from '../inspector/inspector-of.js';

const MASK = '********';
const text = { type: 'string' };
const secret = { type: 'string', secret: true };
const plain = (data) =>
  inspectorOf(() => {})
    .run(data)
    .toMasked();
const masked = (schema, data, options = {}) => new SchemaInspector(schema, options).run(data).toMasked();

describe('under a plain inspector', () => {
  test.each([
    [
      { user: 'ann', password: 'hunter2', again: 'hunter2' },
      { user: 'ann', password: MASK, again: MASK },
    ],
    [
      { apiKeys: ['a', 'b'], pin: 1234, token: null },
      { apiKeys: [MASK, MASK], pin: MASK, token: null },
    ],
    [{ db: 'mongodb://app:pw@host/db' }, { db: MASK }],
    [[{ name: 'DB_PASSWORD', value: 'x' }], [{ name: 'DB_PASSWORD', value: MASK }]],
    [
      { ParameterKey: 'ApiToken', ParameterValue: 'x' },
      { ParameterKey: 'ApiToken', ParameterValue: MASK },
    ],
    [
      { key: 'theme', value: 'dark' },
      { key: 'theme', value: 'dark' },
    ],
    [{ key: 'abc' }, { key: MASK }],
    [new Map([['secret', new Set(['x'])]]), new Map([['secret', new Set([MASK])]])],
    [new URLSearchParams('user=ann&password=x'), { user: 'ann', password: MASK }],
    [{ db: new URL('postgres://me:pw@db/x') }, { db: MASK }],
    [JSON.parse('{"__proto__":{"pwd":"x"}}'), JSON.parse(`{"__proto__":{"pwd":"${MASK}"}}`)],
  ])('%o', (data, expected) => {
    const before = JSON.stringify(data);
    expect(plain(data)).toEqual(expected);
    expect(JSON.stringify(data)).toBe(before);
  });

  test('a Date and the like are kept as they are', () => {
    const kept = [
      new Date(0),
      /a/,
      new File([], 'a'),
      Buffer.from('a'),
      new URL('https://a.test'),
      1n,
      () => {},
    ];
    for (const [at, value] of plain(kept).entries()) expect(value).toBe(kept[at]);
  });

  test('an entity is shown as it would be logged', () => {
    class User {
      password = 'hunter2';
      internal = 1;
      toJSON() {
        return { password: this.password };
      }
    }
    expect(plain({ user: new User() })).toStrictEqual({ user: { password: MASK } });
  });

  test('circular data ends, however tangled', () => {
    const one = { password: 'hunter2' };
    one.self = one;
    expect(plain({ a: one, b: one }).b).toEqual({ password: MASK, self: '[circular]' });
    const people = Array.from({ length: 40 }, () => ({ token: 'hunter2' }));
    for (const person of people) person.friends = [...people];
    expect(plain(people)[39].token).toBe(MASK);
  });

  test('deep data ends', () => {
    let data = { password: 'hunter2' };
    for (let level = 0; level < 20_000; level++) data = { in: data };
    let copy = plain(data);
    while (copy.in) copy = copy.in;
    expect(copy).toEqual({ password: MASK });
  });

  test('an object in two places is judged in each', () => {
    const shared = { a: 'x' };
    expect(plain({ open: shared, credentials: shared })).toEqual({ open: shared, credentials: { a: MASK } });
  });
});

describe('under a schema', () => {
  test('valid or not, the value itself stays whole', () => {
    const inspector = new SchemaInspector({ phrase: secret, port: { type: 'integer', rules: ['port'] } });
    for (const port of [80, 0]) {
      const report = inspector.run({ phrase: 'hunter2', port });
      expect([report.toMasked(), inspector.toMasked()]).toEqual(Array(2).fill({ phrase: MASK, port }));
      expect(report.value).toEqual({ phrase: 'hunter2', port });
    }
  });

  test.each([
    ['mongodb://app:pw@host/db', `mongodb://app:${MASK}@host/db`],
    ['redis://:p@s/s#w@host:6379', `redis://:${MASK}@host:6379`],
    ['postgres://me@server:two words@db', `postgres://me@server:${MASK}@db`],
    ['amqp://a:one@x,amqp://b:two@y', `amqp://a:${MASK}@x,amqp://b:${MASK}@y`],
    ['https://ghp_0123456789abcdefghij@host/a.git', `https://${MASK}@host/a.git`],
    ['jdbc:mysql://host/db?password=pw&ssl=1', `jdbc:mysql://host/db?password=${MASK}&ssl=1`],
    ['Server=a;Pwd="p;w";User=b', `Server=a;Pwd=${MASK};User=b`],
    ['http://host:8080/@ann'],
    ['ssh://git@host:22/a.git'],
    ['http://[::1]:80/a@b'],
  ])('the field %s', (url, expected = url) => {
    expect(masked({ url: text }, { url })).toEqual({ url: expected });
  });

  test('a field is believed, unless its name leaves no doubt or the data chose it', () => {
    const schema = {
      sortKey: text,
      auth: { method: text },
      password: text,
      env: { type: 'map', items: text },
      rows: { type: 'list', items: { name: text, value: text } },
    };
    const rows = (value) => [
      { name: 'SENTRY_DSN', value },
      { name: 'HOST', value: 'h' },
    ];
    const open = { sortKey: 'name', auth: { method: 'basic' } };
    expect(masked(schema, { ...open, password: 'x', env: { JWT: 'y', A: 'b' }, rows: rows('z') })).toEqual({
      ...open,
      password: MASK,
      env: { JWT: MASK, A: 'b' },
      rows: rows(MASK),
    });
  });

  test.each(['null', 'None', 'false', '0', ''])('a secret that is %j masks nothing else', (value) => {
    const schema = { a: { ...secret, optional: true }, b: { ...text, optional: true }, c: text };
    expect(masked(schema, { a: value, b: value, c: 'nullable' })).toEqual({
      a: MASK,
      b: value,
      c: 'nullable',
    });
  });

  test.each([
    [{ type: 'tuple', items: [text, secret] }, ['a', 'b'], ['a', MASK]],
    [
      { type: 'union', by: 'is', of: { a: { p: secret }, b: {} } },
      { is: 'a', p: 'x' },
      { is: 'a', p: MASK },
    ],
    [{ type: 'union', of: [{ p: secret }, { open: text }] }, { open: 'x' }, { open: 'x' }],
    [new SchemaInspector({ p: secret, q: text }), { p: '1', q: '1' }, { p: MASK, q: '1' }],
    [new LeanSchemaInspector({ p: secret }), { p: '1' }, { p: MASK }],
    [{ type: 'date', secret: true }, '2030-01-01', MASK],
    [{ ...secret, transform: btoa }, 'hunter2', MASK],
    [
      { type: 'object', fields: { p: secret }, transform: ({ p }) => ({ q: btoa(p) }) },
      { p: 'x' },
      { q: MASK },
    ],
    [{ type: 'object', fields: { p: text }, transform: ({ p }) => ({ q: p }) }, { p: 'x' }, { q: 'x' }],
    [{ ...secret, default: () => 'hunter2' }, undefined, MASK],
  ])('each type has its secrets masked (%#)', (field, given, expected) => {
    expect(masked({ field }, { field: given })).toEqual({ field: expected });
  });

  test('a schema that holds itself in two branches takes no longer for it', () => {
    const next = { type: 'child', inspector: () => tree, optional: true };
    const tree = new SchemaInspector({
      type: 'union',
      by: 'is',
      of: { a: { next }, b: { next, p: secret } },
    });
    const chain = (p) =>
      Array(60)
        .fill()
        .reduce((next) => ({ is: 'a', next }), { is: 'b', p });
    expect(tree.run(chain('x')).toMasked()).toEqual(chain(MASK));
  });

  test("an added child's secrets are masked in its parent's report and in its own", () => {
    let own;
    const validate = (self, data) => {
      own = self.fetch('one').run(data.one).toMasked();
      self.fetch('many').runEach(data.many);
    };
    const child = new SchemaInspector({ p: secret, q: text });
    const data = (p) => ({ one: { p, q: 'a' }, many: [{ p, q: 'a' }] });
    expect(inspectorOf(validate, { one: child, many: child }).run(data('1')).toMasked()).toEqual(data(MASK));
    expect(own).toEqual(data(MASK).one);
  });

  test('what came from a secret variable is masked, whatever it became', () => {
    const env = { A_TOKEN: 'ab,cd', B_SECRET: '30s', HOST: 'h' };
    const config = Config.parse(`a: \${A_TOKEN}\nb: \${B_SECRET}\nc: \${HOST}`, 'yaml', {
      expand: true,
      env,
    });
    const schema = { a: { type: 'list' }, b: { type: 'duration' }, c: text };
    expect(masked(schema, config)).toEqual({ a: MASK, b: MASK, c: 'h' });
  });

  test('/lean says that it cannot', () => {
    expect(() => new LeanSchemaInspector({}).run({}).toMasked()).toThrow('main entry');
  });
});

test('an expanded secret is masked in its place, however common its text', () => {
  const env = { PIN: '7', SECRET: 'yes', WORKERS: '7' };
  const yaml = `a: \${PIN}\nb:\n  - \${SECRET}\n  - yes\nc: \${WORKERS}`;
  const config = Config.parse(yaml, 'yaml', { expand: true, env });
  const schema = {
    a: { type: 'integer' },
    b: { type: 'list', items: { type: 'boolean' } },
    c: { type: 'integer', env: 'UNSET' },
  };
  expect(masked(schema, config)).toEqual({ a: MASK, b: [MASK, true], c: 7 });
  expect(plain(config)).toEqual({ a: MASK, b: [MASK, 'yes'], c: '7' });
});

test.each(['password_confirmation', 'passwordConfirm', 'password2'])(
  "a schema's field %s is masked",
  (name) => {
    const report = new SchemaInspector({ [name]: { type: 'string' } }).run({ [name]: 'mistyped-one' });
    expect(report.toMasked()).toEqual({ [name]: '********' });
  },
);

test('the keys that a transform makes inside a list are not unknown ones', () => {
  const hosts = {
    type: 'list',
    items: { type: 'string' },
    transform: (all) => all.map((host) => ({ host })),
  };
  expect(new SchemaInspector({ hosts }).run({ hosts: ['abc'] }).toMasked()).toEqual({
    hosts: [{ host: 'abc' }],
  });
});
