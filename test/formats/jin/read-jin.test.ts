import { describe, expect, test } from 'vitest';
import { readDocument, sourceFromText } from '../../../src/config/files/read.js';
import { Config, ConfigError } from '../../../src/config/index.js';
import { nodeAt } from '../../../src/formats/nodes/node.js';
import { SchemaInspector } from '../../../src/index.js';
import { JinParser } from '../../../src/jin.js';
import { DOCUMENTS, FAULTS, OPTIONS, VALUES } from './cases.js';

const documentOf = (text) => readDocument(sourceFromText(text, 'jin', OPTIONS), OPTIONS);

function faultOf(text, options = OPTIONS) {
  try {
    Config.parse(text, 'jin', options);
  } catch (error) {
    return error;
  }
}

describe.each(['\n', '\r\n'])('with %j between lines', (lineBreak) => {
  const saved = (text) => text.replaceAll('\n', lineBreak);
  const read = (text) => Config.parse(saved(text), 'jin', OPTIONS).get();

  test.each(VALUES)('a = %j', (text, value) => {
    expect(read(`a = ${text}`)).toStrictEqual({ a: value });
    expect(read(`a = ${text}\nz = 1\n`)).toStrictEqual({ a: value, z: 1 });
  });

  test.each(DOCUMENTS)('%j', (text, value) => expect(read(text)).toEqual(value));

  test.each(FAULTS)('%j is refused at %s', (text, place, reason) => {
    const error = faultOf(saved(text));
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.reason).toContain(reason);
    expect(`${error.line}:${error.column}`).toBe(place);
    expect(error.message).not.toContain('hunter2');
  });
});

const PLACED = `[site . web]
  log.level = two words ; note
  list = [1.10, {"key": "text"}]
  set = env(SET, 1)
  unset = env(UNSET, 0x10)
  made = all(1)
  t = def(x, !y) { {"x": $x, "y": $y, "fixed": TRUE} }
  rows = map(site.web.t) {
    [007]\t{raw}
  }`;

test.each([
  ['', 'web', '[site . web]', undefined],
  ['log.level', 'level', 'two words', undefined],
  ['list.0', '', '1.10', '1.10'],
  ['list.1.key', '"key"', '"text"', undefined],
  ['set', 'set', 'env(SET, 1)', undefined],
  ['unset', 'unset', '0x10', '0x10'],
  ['made.0', '', 'all(1)', undefined],
  ['rows.0', '', '[007]\t{raw}', undefined],
  ['rows.0.x.0', '', '007', '007'],
  ['rows.0.y', '"y"', '{raw}', undefined],
  ['rows.0.fixed', '"fixed"', 'TRUE', 'TRUE'],
])('the spans of site.web.%s', (path, key, value, typed) => {
  const node = nodeAt(documentOf(PLACED).root, `site.web.${path}`.split('.').filter(Boolean));
  const spans = [PLACED.slice(node.keyStart, node.keyEnd), PLACED.slice(node.start, node.end), node.typed];
  expect(spans).toEqual([key, value, typed]);
});

test('an inspector gets text as it was typed, and places its issues', () => {
  const inspector = new SchemaInspector({
    zip: { type: 'string' },
    port: { type: 'integer', rules: ['port'] },
  });
  expect(inspector.run(Config.parse('zip = 01234\nport = 80', 'jin')).value).toEqual({
    zip: '01234',
    port: 80,
  });
  const { issues } = inspector.run(Config.parse('zip = 1\nport = 70000', 'jin', { file: 'a.jin' }));
  expect(issues.map(({ source }) => source)).toEqual([{ file: 'a.jin', line: 2, column: 8 }]);
});

test.each([
  ['port = 80\nhost localhost', 'continued-value', 1],
  ['host = db\n# the port', 'continued-value', 1],
  ['host = db\n// the port', 'continued-value', 1],
  ['host =\n# the port', 'continued-value', 2],
  ['host = db\nmax connections = 10', 'continued-value', 1],
  ['\thost = db\n\tport: 80', 'continued-value', 1],
  ['host = db\nports += 80', 'continued-value', 1],
  ['host = db\nport\u3000= 80', 'continued-value', 1],
  ['sql = SELECT 1\n  WHERE\n  id = 1', 'ended-value', 1],
  ['key = -----BEGIN KEY-----\nMIIB\nkq/w0B==\n-----END KEY-----', 'ended-value', 1],
  ['port = 80 # web', 'comment-in-text', 1],
  ['host = db // main', 'comment-in-text', 1],
  ["host = env(UNSET, 'db')", 'quotes-in-text', 1],
  ['host = ENV(SET)', 'call-in-text', 1],
  ['logs = env(SET)/logs', 'call-in-text', 1],
  ['a = 1\n[a]', 'replaced-value', 2],
  ['a.b = 1\na = 2', 'replaced-value', 2],
  ['--extend = base.jin', 'unknown-directive', 1],
  ['--without = a', 'unused-directive', 1],
])('%j warns of %s', (text, code, line) => {
  expect(documentOf(text).warnings).toMatchObject([{ code, source: { line } }]);
});

test.each([
  'a = #fff\nb = https://example.com/#top\nc = issue #5\nd = #\ne =',
  'a = "80 # web"\nb = <\n# title\nc: d\n>',
  'sql = SELECT 1\n  WHERE id = 1\nb = 2',
  'a = one\nuntil `b=c` or `[d]`.\nhttps://example.com/?b=c\n  [e]',
  'a = one\n  b = two',
  'a = Map (north)',
])('%j gives no warning', (text) => expect(documentOf(text).warnings).toEqual([]));

test.each(['a = run(1)', 'a = env(SET, run(1))', 't = def() { run(1) }\na = inc(t)'])(
  '%j needs allowRun',
  (text) => {
    expect(faultOf(text, { env: OPTIONS.env }).message).toMatch(/allowRun.*--allow-run/);
  },
);

test('what a function threw is the cause', () => {
  expect(faultOf('a = fail()').cause.message).toBe('hunter2');
});

test('custom functions may replace env and run', () => {
  const functions = { env: (name) => `env ${name}`, run: (code) => `run ${code}` };
  const config = Config.parse("a = env(A)\nb = run(md5('x', 1))", 'jin', { jin: { functions } });
  expect(config.get()).toEqual({ a: 'env A', b: "run md5('x', 1)" });
});

test('a name in place of the options is refused, and not passed over', () => {
  expect(() => new JinParser().parse('a = 1', 'a.jin' as never)).toThrow('{ file }');
});

test('single quotes in env() are named as the fault', () => {
  expect(faultOf("a = env('X', 'y')").reason).toMatch(/^Only double quotes/);
});
