import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { folderWith } from '../support/temporary-folder.js';

const server = { url: { type: 'string' }, pin: { type: 'integer', secret: true, optional: true } } as const;
const schema = {
  port: { type: 'integer', optional: true },
  nodes: { type: 'list', items: server, optional: true },
  dbs: { type: 'map', items: new SchemaInspector(server), optional: true },
  paths: { type: 'map', optional: true },
  tags: { type: 'list', default: ['a', 'b'] },
} as const;
const run = (env: Record<string, string>, data: unknown = {}) =>
  new SchemaInspector(schema, { env, envPrefix: 'APP' }).run(data);

describe('a prefix without its underscore', () => {
  test.each(['APP_PORT', 'APPPORT'])('takes %s, and passes over other words that start so', (name) => {
    expect(run({ [name]: '1', APPDATA: 'x' })).toMatchObject({ value: { port: 1 }, warnings: [] });
  });

  test('lets the joined name win, with a warning', () => {
    expect(run({ APP_PORT: '1', APPPORT: '2' })).toMatchObject({
      value: { port: 2 },
      warnings: [{ source: { env: 'APP_PORT' }, params: { winner: 'APPPORT' } }],
    });
  });

  test('suggests the name with the underscore', () => {
    expect(run({ APP_PROT: '1' }).warnings).toMatchObject([{ params: { suggestion: 'APP_PORT' } }]);
  });

  test("leaves alone a name that is another field's", () => {
    const fields = {
      port: { type: 'integer', default: 1 },
      other: { type: 'integer', env: 'APP_PORT' },
    } as const;
    const inspector = new SchemaInspector(fields, { env: { APP_PORT: '2' }, envPrefix: 'APP' });
    expect(inspector.run({}).value).toEqual({ port: 1, other: 2 });
  });
});

describe('a variable inside a list or a map', () => {
  test('changes an item and adds the next ones, in the order of their numbers', () => {
    const urls = Array.from({ length: 12 }, (_, at) => `u${at}`);
    const env = Object.fromEntries(urls.map((url, at) => [`APP_NODES__${at}__URL`, url]).reverse());
    const { value, warnings } = run(env, { nodes: Object.freeze([Object.freeze({ url: 'old', pin: 1 })]) });
    expect(value?.nodes).toEqual(urls.map((url, at) => (at ? { url } : { url, pin: 1 })));
    expect(warnings).toEqual([]);
  });

  test.each(['2', '99999999999999999999'])('leaves no gap before item %s', (index) => {
    const { value, warnings } = run({ [`APP_NODES__${index}__URL`]: 'x' }, { nodes: [{ url: 'a' }] });
    expect(value?.nodes).toEqual([{ url: 'a' }]);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('the next item of the list is 1') }]);
  });

  test.each([
    ['a default', {}, {}],
    ['a variable', { APP_TAGS: 'a,b' }, { tags: ['x'] }],
    ['a line of INI', {}, Config.parse('tags=a,b', 'ini')],
    ['a lone element', {}, Config.parse('<c><tags>a</tags></c>', 'xml')],
  ])('keeps the other items of %s', (_, env, data) => {
    expect(run({ APP_TAGS__1: 'c', ...env }, data).value?.tags).toEqual(['a', 'c']);
  });

  test.each([
    ['Main', 'MAIN'],
    ['readOnly', 'READ_ONLY'],
    ['readOnly', 'READONLY'],
    ['eu-west', 'EU_WEST'],
    ['a__b', 'A__B'],
    ['MAIN', 'main'],
  ])('finds the key %s by %s', (key, name) => {
    const { value } = run({ [`APP_DBS__${name}__URL`]: 'new' }, { dbs: { [key]: { url: 'old' } } });
    expect(value?.dbs).toEqual({ [key]: { url: 'new' } });
  });

  test('adds a key in lower case, under either spelling of the prefix', () => {
    expect(run({ APP_DBS__MAIN__URL: 'a', APPDBS__Other__URL: 'b' }).value?.dbs).toEqual({
      main: { url: 'a' },
      Other: { url: 'b' },
    });
  });

  test.each(['APP_NODES__0__ULR', 'APP_NODES__01__URL', 'APP_DBS__MAIN__URL', 'APP_PORT__0'])(
    '%s fits nothing',
    (name) => {
      const report = run({ [name]: 'x' }, { dbs: { main: { url: 'a' }, Main: { url: 'a' } } });
      expect(report).toMatchObject({
        valid: true,
        warnings: [{ rule: 'unknownVariable', source: { env: name } }],
      });
    },
  );

  test('is read from a _FILE, unless the map has such a key', () => {
    const file = join(folderWith({ value: '7\n' }), 'value');
    const env = { APP_NODES__0__PIN_FILE: file, APP_PATHS__KEY_FILE: file, APP_PATHS__LOG_FILE: file };
    expect(run(env, { nodes: [{ url: 'a' }], paths: { logFile: 'x' } })).toMatchObject({
      value: { nodes: [{ pin: 7 }], paths: { key: '7', logFile: file } },
      warnings: [],
    });
  });

  test('is named by an issue, which shows no secret', () => {
    const report = run({ APP_DBS__MAIN__PIN: 'hunter2' }, Config.parse('dbs: { Main: { url: a } }', 'yaml'));
    expect(report.issues).toMatchObject([{ path: 'dbs.Main.pin', source: { env: 'APP_DBS__MAIN__PIN' } }]);
    expect(report.format() + JSON.stringify(report)).not.toContain('hunter2');
  });
});

test('a variable beneath a field whose own variable is set is ignored, and says so', () => {
  const hosts = { type: 'list', items: { type: 'string' }, env: 'HOSTS' };
  const env = { HOSTS: 'a,b,c', APP_HOSTS__0: 'x', APP_HOSTS__2: 'y' };
  const { value, warnings } = new SchemaInspector({ hosts }, { env, envPrefix: 'APP' }).run({});
  expect(value).toEqual({ hosts: ['a', 'b', 'c'] });
  expect(warnings.map(({ message }) => message)).toEqual(
    Array(2).fill('This variable is ignored, because HOSTS is set too'),
  );
});

test('a default that gives a promise is refused at its first call, and its failure is handled', () => {
  let calls = 0;
  const load = () => Promise.reject(new Error(`Call ${++calls} failed`));
  const inspector = new SchemaInspector(
    { db: { type: 'object', fields: server, default: load } },
    { env: { APP_DB__URL: 'a' }, envPrefix: 'APP' },
  );
  expect(() => inspector.run({})).toThrow('at db.default: expected a value, not a promise');
  expect(calls).toBe(1);
});
