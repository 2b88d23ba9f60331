import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, test, vi } from 'vitest';
import { Config, ConfigError } from '../../src/config/index.js';
import { mutationsOf, testErrors, testValues } from './reading.js';

testValues('json5', [
  ["{a: 'x\"', $b_1: [1,], 'c-d': \"y'\", é\\u00e9: null,}", { a: 'x"', $b_1: [1], 'c-d': "y'", éé: null }],
  ['{a: [+1, .5, 5., -0xFF, 1e3, -Infinity, NaN]}', { a: [1, 0.5, 5, -255, 1000, -Infinity, Number.NaN] }],
  ['{a: -0x20000000000001, b: +9007199254740993}', { a: -9007199254740993n, b: 9007199254740993n }],
  ["{a: 'one \\\ntwo\t\\x41\\0\\v\\q'}", { a: 'one two\tA\0\vq' }],
  ['{\xa0a\u2003:\f1 // note\u2028}', { a: 1 }],
]);

testErrors('json5', [
  ["{a: 1,\n ▶'a': 2}", 'already set on line 1'],
  ['{a: ▶hunter2}', 'value is expected'],
  ['{a: ▶010}', 'value is expected'],
  ['{▶1a: 1}', 'key is expected'],
  ['{max▶-age: 1}', 'Quote a key'],
  ["{a: ▶'hunter2\n'}", 'never closed'],
  ["{a: 'C:▶\\users'}", 'backslash'],
  ['{a: ▶1e999}', 'too large'],
  ['▶[1]', 'top level'],
]);

testErrors('json', [
  ['{▶a: 1}', "format: 'json5'"],
  ['{"a": ▶\'x\'}', "format: 'json5'"],
  ['{"a": ▶0xFF}', "format: 'json5'"],
  ['{"a": 1▶,}', "format: 'jsonc'"],
]);

const SAMPLE = `// note
{ name: 'it\\'s', "two": "a\\
b\\u00e9\\x41", /* note */ $n\\u0061: [0x1F, -.5e+2, +3., 0, Infinity, null, true,], é: {}, }`;

test('agrees with the json5 package on what it reads and what it refuses', () => {
  // The package warns of a line separator in a string.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const piece = fc.constantFrom(
    ...'"\'\\/*{}[]:,.+-_$ \t\n\r\v\0\xa0\u2028\ufeff\u0301019exu😀𝒳',
    '',
    '//',
    'NaN',
  );
  let read = 0;
  const agrees = fc.property(mutationsOf(SAMPLE, piece, 3), (text) => {
    let theirs: unknown;
    try {
      theirs = JSON5.parse(text);
    } catch {
      expect(() => Config.parse(text, 'json5')).toThrow(ConfigError);
      return;
    }
    read++;
    expect(Config.parse(text, 'json5').get()).toEqual(theirs);
  });
  fc.assert(agrees, { seed: 1, numRuns: 4000 });
  warn.mockRestore();
  expect(read).toBeGreaterThan(1000);
});
