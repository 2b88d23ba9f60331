import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { testErrors, testValues } from './reading.js';

testValues('json', [
  ['// one\n{ /* two */ "a": "//x" } // three', { a: '//x' }],
  ['{"a": [1, -2.5e1, true, null, {}, []]}', { a: [1, -25, true, null, {}, []] }],
  ['{"a": 9007199254740993, "b": -9007199254740991}', { a: 9007199254740993n, b: -9007199254740991 }],
  [String.raw`{"\u00e9": "\ud83d\ude00\n\/\""}`, { é: '😀\n/"' }],
]);
testValues('jsonc', [['{"a": [1, 2,],\n}', { a: [1, 2] }]]);

testErrors('json', [
  ['{"hunter2": 1,\n ▶"hunter2": 2}', 'already set on line 1'],
  ['{"a": 1▶,}', 'trailing comma'],
  ['{"a": "hunter2"\n ▶"b": 1}', 'comma'],
  ['{"a": ▶hunter2}', 'value is expected'],
  ['{"a": ▶01}', 'value is expected'],
  ['{"a": [▶,]}', 'value is expected'],
  ['{▶a: 1}', 'key'],
  ['{"a" ▶1}', 'colon'],
  ['{"a": ▶"hunter2\n}', 'never closed'],
  ['{"a": "C:▶\\hunter2"}', 'backslash'],
  ['{"a": "▶\t"}', 'control character'],
  ['{"a": ▶[1', 'never closed'],
  ['{"a": ▶1e999}', 'too large'],
  ['{} ▶{}', 'Nothing may follow'],
  ['{} ▶/* hunter2', 'never closed'],
  ['\n▶[1]', 'top level'],
  ['▶null', 'top level'],
]);

test('agrees with JSON.parse', () => {
  const rounded = (_, value) => (typeof value === 'bigint' ? Number(value) : value);
  const agrees = fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
    const { a } = Config.parse(`{"a": ${json}}`, 'json').get();
    expect(JSON.stringify(a, rounded)).toBe(JSON.stringify(JSON.parse(json)));
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});
