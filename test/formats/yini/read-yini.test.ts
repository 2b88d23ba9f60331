import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Config } from '../../../src/config/index.js';
import { Budget } from '../../../src/formats/limits.js';
import { nodeAt } from '../../../src/formats/nodes/node.js';
import { SourceText } from '../../../src/formats/text/source-text.js';
import { readYini } from '../../../src/formats/yini/read-yini.js';
import { SchemaInspector } from '../../../src/index.js';
import { parseYini } from '../../../src/yini.js';
import { writeFiles } from '../../support/write-files.js';
import { ladder } from './cases.js';

const SAMPLE = `top = YES // c
^ A // c
  \`b c\` = C"x" + 1 # c
  empty = // c
  ^^ B
  list = [ 0x1F , { n : 1.10 }, null ] // c

^ C
`;

test.each([
  ['top', 'top', 'YES', 'YES'],
  ['A', 'A', SAMPLE.slice(SAMPLE.indexOf('^ A'), SAMPLE.indexOf(']') + 1)],
  ['A.b c', '`b c`', 'C"x" + 1'],
  ['A.empty', 'empty', ''],
  ['A.B', 'B', '^^ B\n  list = [ 0x1F , { n : 1.10 }, null ]'],
  ['A.B.list', 'list', '[ 0x1F , { n : 1.10 }, null ]'],
  ['A.B.list.0', '', '0x1F', '0x1F'],
  ['A.B.list.1', '', '{ n : 1.10 }'],
  ['A.B.list.1.n', 'n', '1.10', '1.10'],
  ['A.B.list.2', '', 'null'],
  ['C', 'C', '^ C'],
])('the spans of %s', (path, key, value, typed?) => {
  const root = readYini(new SourceText(SAMPLE, 'yini'), { options: {}, budget: new Budget(), warn() {} });
  const node = nodeAt(root, path.split('.'));
  expect(SAMPLE.slice(node.keyStart, node.keyEnd)).toBe(key);
  expect(SAMPLE.slice(node.start, node.end)).toBe(value);
  expect(node.typed).toBe(typed);
});

test('__proto__ and constructor are ordinary names', () => {
  const { value } = parseYini('constructor = { __proto__: { a: 1 } }\n^ __proto__\n__proto__ = 2');
  expect(JSON.stringify(value)).toBe('{"constructor":{"__proto__":{"a":1}},"__proto__":{"__proto__":2}}');
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

test.each([
  'a = hunter2',
  'a = "hunter2',
  'a = 0xhunter2',
  'a = "x" hunter2',
  'a = C"\\hunter2"',
  'a = [1 hunter2]',
  'hunter2',
  '@hunter2',
  '@yini hunter2',
  '/END hunter2',
])('the error for %j does not quote it', (text) => {
  expect(() => parseYini(text, { file: 'a.yini' })).toThrow(/^a\.yini:1:\d+ {2}(?!.*unter2)/);
});

const lists = (depth) => `a = ${'['.repeat(depth)}${']'.repeat(depth)}`;
const objects = (depth) => `a = ${'{a:'.repeat(depth)}1${'}'.repeat(depth)}`;

test.each([
  ['lists', lists(99), lists(100), {}, 'limits.depth'],
  ['objects', objects(99), objects(100), {}, 'limits.depth'],
  ['sections', ladder(99), ladder(100), {}, 'limits.depth'],
  ['lists in sections', ladder(50) + lists(49), ladder(50) + lists(50), {}, 'limits.depth'],
  ["the specification's deepest section", ladder(255), ladder(256), { depth: 300 }, 'from 1 to 255'],
  ['an unbounded depth', objects(999), objects(1000), { depth: Infinity }, '1000 levels'],
  ['values', '^A\na =\nb = [1]', '^A\na =\nb = [1, 2]', { values: 5 }, 'limits.values'],
  ['ignored values', 'a = 1\na = 1', 'a = 1\na = 1\na = 1', { values: 3 }, 'limits.values'],
  ['bytes', 'a = "éé"', 'a = "é€"', { fileSize: 10 }, 'limits.fileSize'],
  ['digits', `a = ${'9'.repeat(4096)}`, `a = ${'9'.repeat(4097)}`, {}, '4096 characters'],
])('the limit on %s', (_, under, over, limits, words) => {
  for (const read of [
    (text) => parseYini(text, { limits }).value,
    (text) => Config.parse(text, 'yini', { limits }).get(),
  ]) {
    expect(Object.keys(read(under))).toHaveLength(1);
    expect(() => read(over)).toThrow(
      expect.objectContaining({ reason: expect.stringContaining(words), line: expect.any(Number) }),
    );
  }
});

test('anything but text is refused', () => {
  expect(() => parseYini(Buffer.from('a = 1') as never)).toThrow(TypeError);
});

test.each([true, 'strict'])('%j in place of the options is refused, and not read as lenient', (options) => {
  expect(() => parseYini('a = 1', options as never)).toThrow('{ strict: true }');
});

test("a file's warnings and faults reach the report, with their places", () => {
  const folder = mkdtempSync(join(tmpdir(), 'checkpoint-yini-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, { 'app.yini': '^ server\nport = 70000\nport = 80\nzip = 01234\n' });
  const file = join(folder, 'app.yini');
  const report = new SchemaInspector({
    server: {
      port: { type: 'integer', rules: ['port'] },
      zip: { type: 'string', rules: [{ equals: '01234' }] },
    },
  }).run(new Config(folder));
  expect(report.issues).toMatchObject([{ path: 'server.port', source: { file, line: 2, column: 8 } }]);
  expect(report.warnings).toMatchObject([{ rule: 'duplicate-key', source: { file, line: 3, column: 1 } }]);
  expect(report.getWarnings('')).toEqual([expect.stringContaining('"port" is already defined on line 2')]);
  expect(() => new Config(file, null, { yini: { strict: true } })).toThrow(`${file}:3:1`);
});
