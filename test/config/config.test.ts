import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { Config, ConfigError } from '../../src/config/index.js';
import { folderWith } from '../support/temporary-folder.js';

const yaml = (text, file = 'a.yaml') => Config.parse(text, 'yaml', { file });
const places = (config, key) =>
  config
    .explain(key)
    .map(({ value, source }) => [value, source && `${source.file}:${source.line}:${source.column}`]);

describe('reading and changing', () => {
  test('keys are dotted or segments, and null is a value', () => {
    const config = new Config({ a: { b: null, 'c.d': 1, list: [{ x: 2 }] }, gone: undefined });
    expect([config.has('a.b'), config.get('a.b', 9)]).toEqual([true, null]);
    expect([config.get(['a', 'c.d']), config.get('a.c.d', 9)]).toEqual([1, 9]);
    expect([config.get('a.list.0.x'), config.get('a.list[0].x')]).toEqual([2, 2]);
    expect(
      ['gone', 'a.list.length', 'a.list.00', 'a.toString', 'a.b.c'].filter((key) => config.has(key)),
    ).toEqual([]);
  });

  test('changes chain', () => {
    const config = new Config()
      .set('a.b', 1)
      .set('tags', ['b'])
      .append('tags', 'c')
      .prepend('tags', 'a')
      .append('new', [1]);
    expect(config.toArray()).toEqual({ a: { b: 1 }, tags: ['a', 'b', 'c'], new: [[1]] });
    config.unset('a.b').unset('tags.1').unset('no.such').set('new', undefined).set('tags.2', 'd');
    expect(config.toObject()).toEqual({ a: {}, tags: ['a', 'c', 'd'] });
  });

  test.each([
    [(config) => config.append('text', 1), 'it is not a list'],
    [(config) => config.prepend('nothing', 1), 'it is not a list'],
    [(config) => config.set('list.5', 1), 'an index from 0 to 1'],
    [(config) => config.set('list.name.x', 1), 'an index from 0 to 1'],
    [(config) => config.set('', 1), 'A key is needed'],
    [(config) => config.split('list'), 'it is not a map'],
  ])('a refused change leaves everything as it was: %s', (change, message) => {
    const data = { text: 'a', nothing: null, list: [1] };
    const config = new Config(data);
    expect(() => change(config)).toThrow(message);
    expect(config.get()).toEqual(data);
  });

  test('nothing that goes in or comes out is shared', () => {
    const data = { a: { list: [1] } };
    const config = new Config(data).append('a.list', 2);
    const part = config.split('a');
    const copy = new Config().merge(config);
    data.a.list.push('data');
    config.get('a.list').push('taken');
    config.append('a.list', 3);
    part.append('list', 4);
    expect([config.get('a.list'), part.get('list'), copy.get('a.list')]).toEqual([
      [1, 2, 3],
      [1, 2, 4],
      [1, 2],
    ]);
  });

  test('__proto__ and constructor are ordinary keys', () => {
    const config = new Config(JSON.parse('{"__proto__":{"a":1}}'))
      .set('constructor.prototype.b', 2)
      .set('__proto__.c', 3);
    expect(JSON.stringify(config.get())).toBe(
      '{"__proto__":{"a":1,"c":3},"constructor":{"prototype":{"b":2}}}',
    );
    expect(JSON.stringify(config.lock().get())).toContain('"__proto__":{"a":1,"c":3}');
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test('a locked Config refuses every change, also through its values and parts', () => {
    const config = new Config({ a: { list: [{ x: 1 }] } }).lock();
    const changes = [
      () => config.set('b', 1),
      () => config.unset('a'),
      () => config.append('a.list', 1),
      () => config.merge({}),
      () => config.load('any.json'),
      () => config.split('a').set('b', 1),
    ];
    for (const change of changes) expect(change).toThrow('locked');
    expect(() => config.get('a.list').push(1)).toThrow(TypeError);
    expect(() => Object.assign(config.toObject().a.list[0], { x: 2 })).toThrow(TypeError);
    expect(new Config(config).set('a.list.0.x', 2).get('a.list')).toEqual([{ x: 2 }]);
    expect(config.get('a.list')).toEqual([{ x: 1 }]);
  });

  test('circular data meets the limit', () => {
    const data = {};
    data.self = data;
    expect(() => new Config(data)).toThrow('limit of 100 levels');
    expect(() => new Config().set('a', data)).toThrow(ConfigError);
  });
});

describe('layers', () => {
  const base = () => yaml('db:\n  host: a\n  ports: [1, 2]\n', 'base.yaml');
  const over = () => yaml('db:\n  ports: [3]\n  user: u\n', 'over.yaml');

  test('maps merge and lists are replaced', () => {
    expect(base().merge(over()).get('db')).toEqual({ host: 'a', ports: [3], user: 'u' });
    expect(base().merge(over(), false).get('db')).toEqual({ host: 'a', ports: [1, 2], user: 'u' });
  });

  test('explain lists the layers, the winner first', () => {
    const layers = [
      [[3], 'over.yaml:2:10'],
      [[1, 2], 'base.yaml:3:10'],
    ];
    expect(places(base().merge(over()), 'db.ports')).toEqual(layers);
    expect(places(over().merge(base(), false), 'db.ports')).toEqual(layers);
    expect(places(base().merge(over()), 'db').map(([, place]) => place)).toEqual([
      'over.yaml:1:1',
      'base.yaml:1:1',
    ]);
    expect(base().explain('nothing')).toEqual([]);
  });

  test('changes by code are one layer', () => {
    expect(places(base().set('db.host', 'b').set('db.host', 'c'), 'db.host')).toEqual([
      ['c', undefined],
      ['a', 'base.yaml:2:9'],
    ]);
    expect(places(base().append('db.ports', 3).append('db.ports', 4), 'db.ports')).toEqual([
      [[1, 2, 3, 4], undefined],
      [[1, 2], 'base.yaml:3:10'],
    ]);
  });

  test('positions survive a prefix, a merge and a split', () => {
    const part = new Config().merge(new Config(base().merge(over()), 'x.y')).split('x.y.db');
    expect(places(part, 'host')).toEqual([['a', 'base.yaml:2:9']]);
    expect(places(part, 'ports')).toHaveLength(2);
  });
});

describe('files', () => {
  const files = {
    'b.YAML': 'name: b\nb: 1',
    'a.json': '{"name":"a","a":1}',
    'sub/c.d.toml': 'name = "c"',
    '.hidden.json': '{',
    'notes.txt': '{',
    'types.d.ts': 'declare const a: 1',
  };

  test('a directory loads in sorted order, past hidden and unknown files', () => {
    const root = folderWith(files);
    expect(new Config(root).get()).toEqual({ name: 'c', a: 1, b: 1 });
    expect(new Config({ a: 0 }).load(pathToFileURL(root), null, false).get()).toEqual({
      name: 'c',
      a: 0,
      b: 1,
    });
    expect(new Config(join(root, 'a.json'), 'x.y').get('x.y.a')).toBe(1);
    expect(Config.fromDirectory(root).get()).toEqual({
      a: { name: 'a', a: 1 },
      b: { name: 'b', b: 1 },
      sub: { 'c.d': { name: 'c' } },
    });
  });

  test('a ConfigMap mount loads each file once, and a link loop ends', () => {
    const root = folderWith({ '..2026/app.yaml': 'a: 1' });
    symlinkSync('..2026', join(root, '..data'));
    symlinkSync('..data/app.yaml', join(root, 'app.yaml'));
    mkdirSync(join(root, 'sub'));
    symlinkSync('..', join(root, 'sub/loop'));
    expect(new Config(root).explain('a')).toEqual([
      { value: 1, source: { file: join(root, 'app.yaml'), line: 1, column: 4 } },
    ]);
  });

  test('a failed load changes nothing', () => {
    const root = folderWith({ 'a.json': '{"a":2}', 'b.json': '{\n "b": }' });
    const config = new Config({ a: 1 });
    expect(() => config.load(root)).toThrow(
      expect.objectContaining({ file: join(root, 'b.json'), line: 2, column: 7 }),
    );
    expect(config.explain('a')).toEqual([{ value: 1 }]);
  });

  test.each([
    ['missing.json', 'no such file'],
    ['notes.txt', 'no known format'],
  ])('%s is a ConfigError that names the file', (name, reason) => {
    const file = join(folderWith(files), name);
    expect(() => new Config(file)).toThrow(
      expect.objectContaining({ name: 'ConfigError', file, reason: expect.stringContaining(reason) }),
    );
  });

  test('a broken link with the name of a config is an error', () => {
    const root = folderWith({});
    symlinkSync('gone', join(root, 'app.yaml'));
    expect(() => new Config(root)).toThrow('no such file');
  });

  test('parse refuses an unknown format, and a limit that is none', () => {
    expect(() => Config.parse('', 'js')).toThrow('no format of text');
    expect(() => Config.parse('', 'json', { limits: { dept: 1 } })).toThrow('limits.dept');
  });
});

test.each([
  [() => new Config({ a: 1 }, { limits: { depth: 1 } }), 'second argument is a prefix'],
  [() => new Config(null, { env: {} }), 'second argument is a prefix'],
  [() => new Config().load('a.json', false), 'second argument is a prefix'],
  [() => new Config({}, null, { limit: { depth: 1 } }), 'Did you mean "limits"?'],
])('a misplaced or misspelt argument throws: %s', (call, message) => {
  expect(call).toThrow(message);
});

test('a directory is read without its installed packages', () => {
  const folder = folderWith({ 'a.json': '{"a":1}', 'node_modules/x/index.cjs': 'throw 1' });
  expect(new Config(folder).get()).toEqual({ a: 1 });
});
