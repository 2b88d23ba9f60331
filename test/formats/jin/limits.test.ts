import { expect, test } from 'vitest';
import { JinParser } from '../../../src/jin.js';

const read = (text, limits = {}) => new JinParser({ limits, env: {}, allowRun: true }).parse(text).get();
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
const nested = (count, inner = '') => `${'['.repeat(count)}${inner}${']'.repeat(count)}`;
/** Templates that each hand `argument` to the next. */
const relay = (count, argument, first) =>
  `${lines(count, (at) => `t${at} = def(x) { inc(t${at + 1}) { ${argument} } }`)}
  t${count} = def(x) { $x }
  a = inc(t0) { ${first} }`;

test.each<[string, (depth: number) => string]>([
  ['lists', (depth) => `a = ${nested(depth - 1)}`],
  ['objects', (depth) => `a = ${'{"a":'.repeat(depth - 1)}1${'}'.repeat(depth - 1)}`],
  ['a section', (depth) => `[${'a.'.repeat(depth - 2)}a]`],
  ['references', (depth) => `[${'a.'.repeat(depth - 4)}a]\n[&.a]\n[&&.a]`],
  ['a dotted key', (depth) => `${'a.'.repeat(depth - 1)}a = 1`],
  ['all of them', (depth) => `[a.b]\nc.d = ${nested(depth - 4)}`],
  ['calls', (depth) => `a = ${'env(A, '.repeat(depth)}1${')'.repeat(depth)}`],
  [
    'an argument in its template',
    (depth) => `t = def(x) { ${nested(50, '$x')} }\na = inc(t) { ${nested(depth - 51)} }`,
  ],
  ['templates', (depth) => relay(depth - 1, '$x', 1)],
  [
    'uses in arguments',
    (depth) => `t = def(x) { $x }\na = ${'inc(t) {\n'.repeat(depth)}1${'\n}'.repeat(depth)}`,
  ],
  ['a result of run', (depth) => `a = run(JSON.parse('${nested(depth - 1)}'))`],
])('depth of %s', (_, make) => {
  expect(read(make(100))).toHaveProperty('a');
  for (const depth of [101, 20_000]) expect(() => read(make(depth))).toThrow(/100 levels \(limits.depth\)/);
  expect(read(make(101), { depth: 101 })).toHaveProperty('a');
});

test('a template that uses itself is refused', () => {
  expect(() => read('t = def() { inc(t) }\na = inc(t)')).toThrow('limits.depth');
});

test('a depth limit beyond the stack still gives a located error', () => {
  expect(() => read(`a = ${nested(200_000)}`, { depth: 1e6 })).toThrow(expect.objectContaining({ line: 1 }));
});

test.each([
  ['[a]\nb = [1, {"c": 2}]', 6],
  ['t = def(x) { [$x, $x, 0] }\na = map(t) {\n1\n2\n3\n}', 14],
  [`t = def(x) { [$x, $x] }\na = inc(t) { ${'x'.repeat(640)} }`, 24],
])('%j counts as %i values', (text, values) => {
  expect(read(text, { values })).toHaveProperty('a');
  expect(() => read(text, { values: values - 1 })).toThrow('limits.values');
});

test.each([
  ['lists', relay(40, '[$x, $x]', 1)],
  ['text', relay(60, '$x$x', 'x')],
  ['long text', relay(12, '[$x, $x]', 'x'.repeat(100_000))],
  ['long keys', relay(12, '[$x, $x]', `{"${'x'.repeat(100_000)}": 1}`)],
  [
    'uses',
    `${lines(40, (at) => `t${at} = def() { [inc(t${at + 1}), inc(t${at + 1})] }`)}\nt40 = def() { 1 }\na = inc(t0)`,
  ],
])('a bomb of %s is refused', (_, text) => {
  expect(() => read(text)).toThrow('1,000,000 values (limits.values)');
});
