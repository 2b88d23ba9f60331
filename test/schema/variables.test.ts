// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are references to variables
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Config, ConfigError } from '../../src/config/index.js';
import { type Schema, SchemaInspector, type SchemaOptions } from '../../src/index.js';
import { SchemaInspector as LeanSchemaInspector } from '../../src/lean.js';
import { readEnvFile } from '../../src/platform/web-host.js';
import { folderWith } from '../support/temporary-folder.js';

const run = (schema: Schema, options: SchemaOptions, data: unknown = {}) =>
  new SchemaInspector(schema, options).run(data);

afterEach(() => vi.unstubAllEnvs());

describe('env as files', () => {
  const folder = folderWith({
    a: 'A=1\nB=1\nC=1',
    b: '\nB=2\nC=2',
    bad: 'A=x',
    odd: 'A=1\nZ=${A}',
    secret: '7',
  });
  const at = (name: string) => join(folder, name);
  const field = (env: string) => ({ type: 'integer', env }) as const;
  const schema = { a: field('A'), b: field('B'), c: field('C') };

  test('later files win, real variables beat them, and a missing one is passed over', () => {
    vi.stubEnv('C', '3');
    expect(run(schema, { env: [at('a'), at('missing'), at('b')] }).value).toEqual({ a: 1, b: 2, c: 3 });
    for (const env of [at('a'), pathToFileURL(at('a')), new Config(at('a'), null, { format: 'env' })])
      expect(run(schema, { env }).value).toEqual({ a: 1, b: 1, c: 3 });
  });

  test("a real NAME_FILE beats a file's NAME", () => {
    vi.stubEnv('A_FILE', at('secret'));
    expect(run(schema, { env: at('a') })).toMatchObject({ value: { a: 7 }, warnings: [] });
  });

  test('an issue has the file and the line', () => {
    const report = run(schema, { env: [at('a'), at('bad')] });
    expect(report.issues[0]?.source).toEqual({ env: 'A', file: at('bad'), line: 1, column: 3 });
    expect(report.format()).toContain(`$A at ${at('bad')}:1:3  a  `);
  });

  test("a file's warning is given once, though the Config read it too", () => {
    const env = at('odd');
    const { warnings } = run({ a: field('A') }, { env }, Config.parse('{}', 'json', { env }));
    expect(warnings).toMatchObject([{ rule: 'unexpandedVariable', source: { line: 2 } }]);
  });

  test('children without an env of their own read the files too', () => {
    const parent = new SchemaInspector({ one: new SchemaInspector({ a: field('A') }) }, { env: at('a') });
    parent.add('two', new SchemaInspector({ b: field('B') }, { env: { B: '9' } }));
    expect(parent.run({ one: {}, two: {} }).value).toEqual({ one: { a: 1 }, two: { b: 9 } });
  });

  test('what cannot give variables is refused at once', () => {
    expect(() => new SchemaInspector(schema, { env: at('missing') })).toThrow(ConfigError);
    expect(() => new SchemaInspector(schema, { env: 5 as never })).toThrow('The option env must be');
    expect(() => new SchemaInspector(schema, { envPrefix: '' })).toThrow('envPrefix must be');
    expect(() => new SchemaInspector(schema, { envprefix: 'A' } as never)).toThrow('"envPrefix"?');
    expect(() => new LeanSchemaInspector(schema, { env: '.env' as never })).toThrow('must be a record');
    expect(() => readEnvFile('.env')).toThrow('This runtime has no files');
  });
});

describe('envPrefix', () => {
  const schema = {
    server: { maxAge: { type: 'duration', default: 1 }, port: { type: 'integer', env: 'PORT', default: 1 } },
    tags: { type: 'list', optional: true },
    tls: {
      type: 'object',
      default: { cert: 'c', key: 'k' },
      fields: { cert: { type: 'string' }, key: { type: 'string' } },
    },
  } as const;
  const prefixed = (env: Record<string, string>, data?: unknown) =>
    run(schema, { env, envPrefix: 'APP_' }, data);

  test('sets fields by their paths, over the data, which it leaves alone', () => {
    const data = Object.freeze({ server: Object.freeze({ maxAge: 5, port: 5 }) });
    const env = { APP_SERVER__MAX_AGE: '2s', APP_SERVER__PORT: '', APP_TAGS: 'a, b', APP_TLS__KEY: 'mine' };
    expect(prefixed(env, data)).toMatchObject({
      value: { server: { maxAge: 2000, port: 5 }, tags: ['a', 'b'], tls: { cert: 'c', key: 'mine' } },
      warnings: [],
    });
  });

  test("a field's own env wins, and an issue names the winner", () => {
    expect(prefixed({ APP_SERVER__PORT: '2' }).value).toMatchObject({ server: { port: 2 } });
    expect(prefixed({ APP_SERVER__PORT: '2', PORT: '3' }).value).toMatchObject({ server: { port: 3 } });
    expect(prefixed({ APP_SERVER__PORT: 'x' }).issues).toMatchObject([
      { source: { env: 'APP_SERVER__PORT' } },
    ]);
    expect(prefixed({ APP_SERVER__PORT: '2', PORT: 'x' }).issues).toMatchObject([
      { source: { env: 'PORT' } },
    ]);
  });

  test('does not hide a wrong value on the way', () => {
    expect(prefixed({ APP_SERVER__PORT: '2' }, { server: 'x' }).issues).toMatchObject([
      { path: 'server', rule: 'type' },
    ]);
  });

  test.each([
    ['apiURL', 'API_URL'],
    ['HTTPPort', 'HTTP_PORT'],
    ['allowedIPs', 'ALLOWED_IPS'],
    ['s3Bucket', 'S3_BUCKET'],
    ['max-age', 'MAX_AGE'],
    ['max_age', 'MAX_AGE'],
  ])('%s is %s', (key, name) => {
    expect(
      run({ [key]: { type: 'string' } }, { env: { [`X_${name}`]: 'v' }, envPrefix: 'X_' }).value,
    ).toEqual({ [key]: 'v' });
  });

  test.each([
    ['APP_NODES__0__ULR', 'APP_NODES__0__URL'],
    ['APP_DBS__MAIN__MAXAGE', 'APP_DBS__MAIN__MAX_AGE'],
  ])('%s, with a misspelt key of an item, suggests %s', (variable, suggestion) => {
    const items = { url: { type: 'string' }, maxAge: { type: 'duration' } } as const;
    const inspector = new SchemaInspector(
      { nodes: { type: 'list', items }, dbs: { type: 'map', items } },
      { envPrefix: 'APP', env: { [variable]: 'x' } },
    );
    expect(inspector.run({}).warnings).toMatchObject([{ params: { variable, suggestion } }]);
  });

  test.each([
    ['APP_SERVER_MAX_AGE', 'APP_SERVER__MAX_AGE'],
    ['APP_MAX_AGE', 'APP_SERVER__MAX_AGE'],
    ['APP_TAGS__FIRST', 'APP_TAGS'],
    ['APP_NOTHING_LIKE_IT', undefined],
  ])('%s is a warning that suggests %s', (variable, suggestion) => {
    const { valid, warnings } = prefixed({ [variable]: 'hunter2', OTHER: 'x' });
    expect(valid).toBe(true);
    expect(warnings).toMatchObject([{ rule: 'unknownVariable', source: { env: variable } }]);
    expect(warnings[0]?.params.suggestion).toBe(suggestion);
    expect(JSON.stringify(warnings)).not.toContain('hunter2');
  });

  test('has _FILE variables too', () => {
    const file = join(folderWith({ value: 'v\n' }), 'value');
    const read = (A_X_FILE: string) => run({ x: { type: 'any' } }, { env: { A_X_FILE }, envPrefix: 'A_' });
    expect(read(file)).toMatchObject({ value: { x: 'v' }, warnings: [] });
    expect(read(`${file}.missing`).issues).toMatchObject([{ rule: 'envFile' }]);
  });

  test('reaches unions and children, and ends on a tree', () => {
    const tree = (): SchemaInspector =>
      new SchemaInspector({ next: { type: 'child', inspector: tree, optional: true } });
    const nested = {
      pay: { type: 'union', by: 'method', of: { card: { last4: { type: 'string' } }, cash: {} } },
      db: new SchemaInspector({ port: { type: 'integer' } }),
      tree: { type: 'child', inspector: tree, optional: true },
    } as const;
    const env = { A_PAY__METHOD: 'card', A_PAY__LAST4: '0042', A_DB__PORT: '5' };
    expect(run(nested, { env, envPrefix: 'A_' })).toMatchObject({
      value: { pay: { method: 'card', last4: '0042' }, db: { port: 5 } },
      warnings: [],
    });
  });
});

describe('a missing field', () => {
  const url = { type: 'string', env: 'DATABASE_URL' } as const;

  test.each([
    [{ db: { url } }, {}, 'db.url  This field is required (set DATABASE_URL)'],
    [{ db: { type: 'object', fields: { url } } }, {}, 'db  This field is required (set DATABASE_URL)'],
    [
      { db: { host: { type: 'string' } } },
      { envPrefix: 'A_' },
      'db.host  This field is required (set A_DB__HOST)',
    ],
  ] as const)('is given its variable by format(), and by nothing else', (schema, options, line) => {
    const report = run(schema, { env: {}, ...options });
    expect(report.format()).toBe(line);
    expect(JSON.stringify(report)).not.toMatch(/DATABASE|A_DB/);
  });

  test('keeps its place in a file, and is advised once in a child', () => {
    const schema = { db: new SchemaInspector({ url }, { env: {} }) };
    expect(run(schema, { env: {} }, Config.parse('db: {}', 'yaml', { file: 'f' })).format()).toBe(
      'f:1:1  db.url  This field is required (set DATABASE_URL)',
    );
  });
});

test.each([SchemaInspector, LeanSchemaInspector])(
  "LOG_FILE is not LOG's file when a field declares it",
  (Class) => {
    const schema = {
      log: { type: 'string', env: 'LOG', default: 'info' },
      file: { type: 'string', env: 'LOG_FILE' },
    } as const;
    for (const LOG of [undefined, 'debug']) {
      const report = new (Class as typeof SchemaInspector)(schema, {
        env: { LOG, LOG_FILE: '/no/app.log' },
      }).run({});
      expect(report).toMatchObject({
        valid: true,
        value: { log: LOG ?? 'info', file: '/no/app.log' },
        warnings: [],
      });
    }
  },
);

describe('text from variables converts as a variable does', () => {
  const schema = {
    PORT: { type: 'integer', default: 80 },
    L: { type: 'list', items: { type: 'integer' } },
    M: { type: 'map' },
    PAIR: { type: 'tuple', items: [{ type: 'string' }, { type: 'boolean' }] },
  } as const;
  const env = { PORT: '', L: '1, 2', M: '{"a":1}', PAIR: 'a,yes' };
  const expected = { PORT: 80, L: [1, 2], M: { a: 1 }, PAIR: ['a', true] };
  const lines = (line: (name: string, value: string) => string) =>
    Object.entries(env)
      .map(([name, value]) => line(name, value))
      .join('\n');

  test('in a .env file, in expanded text and in process.env', () => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    for (const config of [
      Config.parse(
        lines((name, value) => `${name}=${value}`),
        'env',
      ),
      Config.parse(
        lines((name) => `${name}: \${${name}}`),
        'yaml',
        { expand: true, env },
      ),
      new Config(process.env),
    ])
      expect(run(schema, { unknown: 'ignore' }, config).value).toEqual(expected);
  });

  test('but other text does not', () => {
    const config = Config.parse(
      lines((name, value) => `${name}: '${value}'`),
      'yaml',
      { expand: true },
    );
    expect(run(schema, {}, config).issues).toHaveLength(4);
  });

  test('an item is refused at the line of its text', () => {
    const { issues } = run({ L: schema.L }, {}, Config.parse('\nL=1,x', 'env'));
    expect(issues).toMatchObject([{ path: 'L.1', source: { line: 2, column: 3 } }]);
  });
});

describe('without expand', () => {
  const text = { type: 'string' } as const;
  const warnings = (schema: Schema, source: string, format = 'yaml') =>
    run(schema, { unknown: 'ignore', env: { SET: 'x' } }, Config.parse(source, format, { file: 'f' }))
      .warnings;

  test.each([
    ['yaml', 'v: ${A}'],
    ['json', '{"v":"x${A:-b}"}'],
    ['toml', 'v = "${A}"'],
    ['xml', '<c><v>${A}</v></c>'],
    ['ini', 'v = ${A}'],
    ['env', 'v=${A}'],
    ['properties', 'v=${A}'],
  ])('a reference in %s is one warning', (format, source) => {
    expect(warnings({ v: text }, source, format)).toMatchObject([
      { rule: 'unexpandedVariable', source: { line: 1 } },
    ]);
  });

  test('also deep in a value', () => {
    expect(warnings({ v: { type: 'any' } }, 'v: { a: ["${A}"] }')).toMatchObject([{ path: 'v.a.0' }]);
  });

  test('but not where no field takes it, or it is meant as text', () => {
    expect(warnings({ v: { ...text, env: 'SET' } }, 'v: ${A}\nother: ${A}')).toEqual([]);
    expect(warnings({ v: text }, "v='${A}'", 'env')).toEqual([]);
    expect(warnings({ v: text }, 'v: ${{ github.sha }}')).toEqual([]);
    expect(run({ v: text }, {}, { v: '${A}' }).warnings).toEqual([]);
  });
});

test('each unknown variable of a prefix gets its own warning', () => {
  const env = { APP_FOOBAR: '1', APP_BAZQUX: '2' };
  const report = new SchemaInspector(
    { port: { type: 'integer', default: 1 } },
    { envPrefix: 'APP', env },
  ).run({});
  expect(report.warnings.map(({ source }) => source.env).sort()).toEqual(['APP_BAZQUX', 'APP_FOOBAR']);
});
