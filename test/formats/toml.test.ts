import fc from 'fast-check';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { testErrors, testValues } from './reading.js';

testValues('toml', [
  [
    'a = [1_000, +1, -0, 0xdead_beef, 0o17, 0b11, 1.5e0_1, -inf, nan]',
    { a: [1000, 1, 0, 0xdeadbeef, 15, 3, 15, -Infinity, NaN] },
  ],
  ['a = 9_223_372_036_854_775_807', { a: 9223372036854775807n }],
  [
    'a = [1979-05-27 07:32:00.5-07:00, 2024-02-29, 07:32, 1979-05-27t07:32z]',
    { a: ['1979-05-27 07:32:00.5-07:00', '2024-02-29', '07:32', '1979-05-27t07:32z'] },
  ],
  [String.raw`a = "\e\x41\u00e9\U0001F600\"'"`, { a: '\x1bAé😀"\'' }],
  ['a = """\nx\\  \n\n   y\n"z"""""\nb = \'\'\'\n\\n\n\'\'\'\'', { a: 'xy\n"z""', b: "\\n\n'" }],
  ['a = {\n  b.c = 1, # note\n  b.d = [\n 2,\n],\n}', { a: { b: { c: 1, d: [2] } } }],
  ['"a.b" . \'\' = 1\n1.2 = 3', { 'a.b': { '': 1 }, 1: { 2: 3 } }],
  ['[a.b]\n[ a ] # late\nc.d = 1\n[a.c.e]', { a: { b: {}, c: { d: 1, e: {} } } }],
  ['[[a]]\n[a.b]\nc = 1\n[[a]]\n[[a.b]]', { a: [{ b: { c: 1 } }, { b: [{}] }] }],
]);

testErrors('toml', [
  ['hunter2 = 1\n▶hunter2 = 2', 'already set on line 1'],
  ['[a]\n[▶a]', 'Duplicate'],
  ['a = {}\n[▶a.b]', 'Duplicate'],
  ['a = []\n[[▶a]]', 'Duplicate'],
  ['a.b = 1\n[▶a]', 'Duplicate'],
  ['[a.b]\n[a]\n▶b.c = 1', 'Duplicate'],
  ['a = 1▶\rb = 2', 'carriage return'],
  ['a =▶\xa01', 'no-break space'],
  ['a = ▶hunter2', 'quotes'],
  ['a = ▶"hunter2\nb = 1', 'never closed'],
  ['a = ▶"""hunter2\n', 'never closed'],
  ['a = "▶\\hunter2"', 'backslash'],
  ['a = "▶\\ud800"', 'Unicode'],
  ['a = "x" ▶hunter2', 'should end'],
  ['a = [1 ▶2]', 'comma'],
  ['a▶: 1', '='],
  ['[a▶', ']'],
  ['a = ▶1e999', 'too large'],
  ...['01', '1__0', '1_', '0x_1', '1.', '1._0', '+0x1', '2023-02-29', '24:00', '2024-01-01T10:00+24:00'].map(
    (word): [string, string] => [`a = ▶${word}`, 'not a valid TOML number'],
  ),
]);

test('tables are defined and refused as smol-toml does it', () => {
  const key = fc
    .array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join('.'));
  const form = fc.constantFrom('[K]', '[[K]]', 'K = 1', 'K = {}', 'K = [{}]', 'K = { a.b = 1, a.a = 2 }');
  const line = fc.tuple(form, key).map(([text, name]) => text.replace('K', name));
  const outcome = (read) => {
    try {
      return JSON.stringify(read());
    } catch {
      return 'refused';
    }
  };
  const agrees = fc.property(fc.array(line, { maxLength: 5 }), (lines) => {
    const text = lines.join('\n');
    expect(outcome(() => Config.parse(text, 'toml').get())).toBe(outcome(() => parse(text)));
  });
  fc.assert(agrees, { seed: 1, numRuns: 3000 });
});
