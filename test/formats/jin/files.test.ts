import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Config } from '../../../src/config/index.js';
import { JinParser } from '../../../src/jin.js';
import { writeFiles } from '../../support/write-files.js';

/** Writes the files, and gives the path of any name among them. */
function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'jin-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(join(folder, 'root'), files);
  return (name = '') => join(folder, 'root', name);
}
const parseFile = (file, parser = new JinParser()) => parser.parse(readFileSync(file, 'utf8'), { file });
const fault = (file, line, reason) =>
  expect.objectContaining({ file, line, reason: expect.stringContaining(reason) });
const define = (label) => `t = def(x) { {"x": $x, "from": "${label}"} }\n`;
const USE = 'a = inc(t) {\n\t1\n}\n';

describe('--extends', () => {
  test('follows a chain, each path from its own file, and keeps the places', () => {
    const path = folderOf({
      'app.jin': '--extends = env(BASE, base/mid.jin)\n[db]\nhosts = ["c"]',
      'base/mid.jin': '--extends = root.jin\n[db]\nport = 2',
      'base/root.jin': '[db]\nport = 1\nname = main\nhosts = ["a", "b"]',
    });
    const config = new Config(path('app.jin'), null, { env: {} });
    expect(config.get()).toEqual({ db: { port: 2, name: 'main', hosts: ['c'] } });
    expect(config.explain('db.port').map(({ source }) => source)).toEqual([
      { file: path('base/mid.jin'), line: 3, column: 8 },
      { file: path('base/root.jin'), line: 2, column: 8 },
    ]);
  });

  test.each([
    ['db', { list: [1, 2, 3] }],
    ['["db.a", "no.such", "list.0", "list.1"]', { db: { b: 2 }, list: [3] }],
    ['["db", "list"]\ndb.c = 3', { db: { c: 3 } }],
  ])('--without = %j', (rest, value) => {
    const path = folderOf({
      'app.jin': `--extends = base.jin\n--without = ${rest}`,
      'base.jin': 'db = {"a": 1, "b": 2}\nlist = [1, 2, 3]',
    });
    expect(parseFile(path('app.jin')).get()).toEqual(value);
  });

  test('shares templates both ways', () => {
    const path = folderOf({
      'app.jin': `--extends = base.jin\n${USE}u = def() { 2 }`,
      'base.jin': `${define('base')}b = inc(u)`,
    });
    expect(new Config(path('app.jin')).get()).toEqual({ a: { x: 1, from: 'base' }, b: 2 });
  });

  test.each([
    [{ 'a.jin': '\n--extends = none.jin' }, 'a.jin', 2, 'no such file'],
    [{ 'a.jin': '--extends = .' }, 'a.jin', 1, 'not a regular file'],
    [{ 'a.jin': '--extends = ./a.jin' }, 'a.jin', 1, 'cycle'],
    [{ 'a.jin': '--extends = b.jin', 'b.jin': '--extends = a.jin' }, 'a.jin', 1, 'cycle'],
    [{ 'a.jin': '--extends = b.jin', 'b.jin': '\n\nb = [' }, 'b.jin', 3, 'never closed'],
    [{ 'a.jin': '--extends = b.jin\n--without = [1]', 'b.jin': '' }, 'a.jin', 2, 'dotted key'],
  ])('refuses %j', (files, file, line, reason) => {
    const path = folderOf(files);
    expect(() => new Config(path('a.jin'))).toThrow(fault(path(file), line, reason));
  });

  test('holds a chain to the depth limit', () => {
    const links = Array.from({ length: 100 }, (_, at) => [`${at}.jin`, `--extends = ${at + 1}.jin`]);
    const path = folderOf({ ...Object.fromEntries(links), '100.jin': 'a = 1' });
    expect(new Config(path('1.jin')).get()).toEqual({ a: 1 });
    expect(() => new Config(path('0.jin'))).toThrow('limits.depth');
  });
});

describe('a directory', () => {
  test('shares templates in any order, and each value keeps its file', () => {
    const path = folderOf({ 'a.jin': USE, 'm/m.jin': define('m'), 'n.json': '{}', 'z.jin': USE });
    const a = { x: 1, from: 'm' };
    expect(Config.fromDirectory(path()).get()).toEqual({ a: { a }, m: { m: {} }, n: {}, z: { a } });
    const config = new Config(path());
    expect(config.explain('a.x')[0].source).toEqual({ file: path('z.jin'), line: 2, column: 2 });
    expect(config.explain('a.from')[0].source).toEqual({ file: path('m/m.jin'), line: 1, column: 32 });
  });

  test("prefers a file's own template, and then the last one", () => {
    const path = folderOf({ 'a.jin': define('a') + USE, 'b.jin': USE, 'c.jin': define('c') });
    const config = Config.fromDirectory(path());
    expect([config.get('a.a.from'), config.get('b.a.from')]).toEqual(['a', 'c']);
  });

  test('blames the file whose template is faulty', () => {
    const path = folderOf({ 'a.jin': USE, 'b.jin': '\nt = def(x) { [$x' });
    expect(() => new Config(path())).toThrow(fault(path('b.jin'), 2, 'never closed'));
  });
});

describe('a parser', () => {
  test('remembers templates, and no data', () => {
    const parser = new JinParser();
    parser.parse(`${define('first')}b = 1`);
    expect(parser.parse(USE).get()).toEqual({ a: { x: 1, from: 'first' } });
    parser.parse(define('second'));
    expect(parser.parse(USE).get('a.from')).toBe('second');
    expect(() => new JinParser().parse(USE)).toThrow('Unknown template');
  });

  test('is left as it was by a failed parse', () => {
    const parser = new JinParser();
    parser.parse(define('good'));
    expect(() => parser.parse(`${define('bad')}u = def() { 1 }\nb = nope()`)).toThrow('Unknown function');
    expect(parser.parse(USE).get('a.from')).toBe('good');
    expect(() => parser.parse('b = inc(u)')).toThrow('Unknown template');
  });

  test('finds a template in the tree around a file, without evaluating its files', () => {
    const path = folderOf({
      'config/app.jin': 'broken = def(',
      'config/packages/routing.jin': `${define('routing')}b = run(process.exit())`,
      'config/routes/words.jin': USE,
    });
    expect(parseFile(path('config/routes/words.jin')).get()).toEqual({ a: { x: 1, from: 'routing' } });
  });

  test('prefers the nearer file', () => {
    const path = folderOf({ 'a/t.jin': define('near'), 'a/use.jin': USE, 'z.jin': define('far') });
    expect(parseFile(path('a/use.jin')).get('a.from')).toBe('near');
  });

  test('looks no further than the tree', () => {
    const path = folderOf({
      'config/use.jin': USE,
      'config/node_modules/t.jin': define('package'),
      'config/.old/t.jin': define('hidden'),
      'other/t.jin': define('other'),
    });
    expect(() => parseFile(path('config/use.jin'))).toThrow(
      fault(path('config/use.jin'), 1, 'Unknown template'),
    );
  });

  test('refuses a function that is none', () => {
    expect(() => new JinParser({ functions: { dir: '/srv' } })).toThrow('functions.dir must be a function');
  });
});
