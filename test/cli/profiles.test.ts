import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { checkpoint, project } from './project.js';

const NAMES = 'config/custom-environment-variables.json';

async function init(line = 'config') {
  const { code, out, err } = await checkpoint(`init ${line}`);
  expect(code).toBe(0);
  writeFileSync('schema.json', out);
  return { schema: JSON.parse(out), err };
}

describe('several profiles', () => {
  const stems = ['default', 'a', 'b', 'local', 'local-a', 'local-b', 'x,y', 'x'];
  const files = Object.fromEntries(stems.map((stem) => [`config/${stem}.json`, { from: stem }]));

  test.each([
    [['a', 'b'], 'default a b local local-a local-b'],
    ['a,b', 'default a b local local-a local-b'],
    ['b, a,', 'default b a local local-b local-a'],
    ['a,b,a', 'default b a local local-b local-a'],
    ['x,y', 'default x,y local'],
    [['x,y', 'a'], 'default x,y a local local-a'],
  ])('%j loads %s', (profiles, order) => {
    project(files);
    const layers = Config.forProfile('config', profiles).explain('from');
    expect(layers.map(({ value }) => value).reverse()).toEqual(order.split(' '));
  });

  test.each([[[]], [['a', '']], [['a', undefined]]])('%j is refused', (profiles) => {
    project(files);
    expect(() => Config.forProfile('config', profiles as never)).toThrow('A profile must be a name');
  });

  test('check takes them, and warns of each that has no file', async () => {
    project({ 'config/a.yaml': 'n: x', 'config/b.yaml': 'n: 1', 's.json': { n: { type: 'integer' } } });
    const { code, out } = await checkpoint('check config --schema s.json --profile a,qa,b');
    expect([code, out]).toEqual([0, expect.stringMatching(/profile "qa" has no file.*\n.*1 warning/)]);
    expect((await checkpoint('check config --schema s.json --profile b,a')).code).toBe(1);
    expect((await checkpoint('check config --schema s.json --profile a --profile b')).code).toBe(0);
  });
});

describe('init on a folder of profiles', () => {
  test.each([[{ 'config/default.yaml': 'name: a\ndb: { url: null, pool: 1 }\nmail: null' }], [{}]])(
    'each profile passes, above %j',
    async (base) => {
      project({
        ...base,
        'config/production.yaml': 'name: b\ndb: { url: x, ssl: true }\ncdn: { host: c }\nratio: 0.5',
        'config/test.toml': 'name = "c"\nratio = 1\n[mail]\nhost = "m"',
        'config/eu.ini': 'name = d\nratio = 2',
        'config/local.yaml': 'debug: true',
        'config/local-test.yaml': 'mail: { port: 25 }',
      });
      const { schema } = await init();
      expect(schema).toMatchObject({
        ratio: { type: 'number' },
        cdn: { optional: true },
        debug: { optional: true },
      });
      expect(schema.name).toEqual({ type: 'string' });
      for (const profile of ['production', 'test', 'eu', 'production,eu'])
        expect(await checkpoint(`check config --schema schema.json --profile ${profile}`)).toMatchObject({
          out: 'The configuration is valid.\n',
        });
      expect((await checkpoint('check config --schema schema.json')).code).toBe(0);
    },
  );

  test.each(['config', 'config --profile production'])('init %s keeps an overridden null', async (line) => {
    project({ 'config/default.yaml': 'url: null', 'config/production.yaml': 'url: x' });
    expect((await init(line)).schema).toEqual({ url: { type: 'string', nullable: true } });
  });

  test('profiles count in the formats that a directory load passes over', async () => {
    project({
      'config/default.json5': '{ port: 1 }',
      'config/production.properties': 'port=2\nhost=h',
      'config/custom-environment-variables.json5': "{ port: 'PORT' }",
    });
    expect(await init()).toEqual({
      schema: { port: { type: 'integer', env: 'PORT' }, host: { type: 'string', optional: true } },
      err: '',
    });
  });

  test.each([
    ['config', /^config.test.hjson {2}Warning: This file was not loaded/],
    ['config --profile qa', /^config {2}Warning: The profile "qa" has no file/],
  ])('init %s says what it could not describe', async (line, warning) => {
    project({ 'config/default.yaml': 'a: 1', 'config/test.hjson': 'b: 1' });
    expect((await init(line)).err).toMatch(warning);
  });

  test('files that are parts of one whole stay required', async () => {
    project({ 'config/db.yaml': 'a: 1', 'config/mail.yaml': 'b: 1' });
    expect((await init()).schema).toEqual({ a: { type: 'integer' }, b: { type: 'integer' } });
  });
});

describe('custom-environment-variables', () => {
  const files = {
    'config/default.json': { port: 80, db: { url: null }, hosts: ['a'], workers: '2' },
    'config/production.json': { cdn: { host: 'c' } },
    [NAMES]: {
      port: 'PORT',
      db: { url: 'DB_URL', password: { __name: 'DB_PASSWORD' } },
      hosts: { __name: 'HOSTS', __format: 'json' },
      workers: { __name: 'WORKERS', __format: 'number' },
      log: { debug: { __name: 'DEBUG', __format: 'boolean' } },
      cdn: { host: 'CDN' },
      mail: { host: 'MAIL' },
    },
  };

  test.each([
    ['--profile production', 'was not loaded'],
    ['', 'loaded as values'],
  ])('check %s warns of it', async (option, words) => {
    project({ ...files, 's.json': { type: 'any' } });
    const { out } = await checkpoint(`check config --schema s.json ${option}`);
    expect(out).toMatch(
      new RegExp(`custom-environment-variables.json {2}Warning: .*${words}.*checkpoint init`),
    );
  });

  test.each(['config', 'config --profile production'])('init %s turns it into env options', async (line) => {
    project(files);
    const { schema, err } = await init(line);
    const run = (profile: string, env: Record<string, string>) =>
      new SchemaInspector(schema, { env }).run(Config.forProfile('config', profile), true).value;
    const env = { PORT: '81', DB_URL: 'u', DB_PASSWORD: '007', HOSTS: '["b"]', WORKERS: '3', DEBUG: 'true' };
    expect(err).toBe('');
    expect(schema.db.password).toEqual({ type: 'string', optional: true, env: 'DB_PASSWORD', secret: true });
    expect(run('production', {})).toMatchObject({ port: 80, db: { url: null }, workers: 2, mail: {} });
    expect(run('default', { ...env, CDN: 'd', MAIL: 'm' })).toEqual({
      port: 81,
      db: { url: 'u', password: '007' },
      hosts: ['b'],
      workers: 3,
      log: { debug: true },
      cdn: { host: 'd' },
      mail: { host: 'm' },
    });
  });

  test.each([
    [{ a: 1 }, { a: 5 }, 'neither'],
    [{ a: 1 }, { a: { __format: 'json' } }, 'neither'],
    [{ a: 1 }, { a: { b: 'B' } }, 'B was left out'],
    [{ a: null }, { a: { b: 'B' } }, 'while this key is null'],
    [{ a: [1] }, { a: { __name: 'A', __format: 'yaml' } }, 'not in the format "yaml"'],
    [{ a: 'x' }, { a: { __name: 'A', __format: 'number' } }, 'read as the type string'],
    [{}, { a: { __name: 'A', __format: 'json' } }, 'taken for a JSON object'],
    [{ a: { b: 1 } }, { a: { __name: 'A', __format: 'json' } }, 'replaces this whole object'],
  ])('init warns where %j does not go with %j', async (data, names, words) => {
    project({ 'config/default.json': data, [NAMES]: names });
    expect((await init()).err).toMatch(new RegExp(`variables.json:\\d+:\\d+ .*Warning: .*${words}`));
    expect((await checkpoint('check config --schema schema.json --profile default')).code).toBe(0);
  });
});

test.each([
  ['passwordResetsPerHour: 10', { type: 'integer' }],
  ['maxTokens: 4096', { type: 'integer' }],
  ['requestsPerApiKey: 5', { type: 'integer' }],
  ['auth: { timeout: 30 }', { timeout: { type: 'integer' } }],
  ['password: { minLength: 8 }', { minLength: { type: 'integer' } }],
  ['passwordHistory: 5', { type: 'integer', secret: true }],
  ['sortKey: 1', { type: 'integer', secret: true }],
  ['dbPassword: 123456', { type: 'string', secret: true }],
])('init takes %s for %j', async (text, field) => {
  project({ 'a.yaml': text });
  expect(Object.values((await init('a.yaml')).schema)).toEqual([field]);
});
