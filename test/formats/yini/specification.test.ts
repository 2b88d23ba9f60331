import { describe, expect, test } from 'vitest';
import { parseYini } from '../../../src/yini.js';
import { BAD_DOCUMENTS, BAD_VALUES, DOCUMENTS, LENIENT_DOCUMENTS, LENIENT_VALUES, VALUES } from './cases.js';

const documentWith = (value) => `^A\nkey = ${value}\n/END`;

function placeOf(marked) {
  const lines = marked.slice(0, marked.indexOf('¦')).split('\n');
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

describe.each(['\n', '\r\n', '\r'])('with lines that end in %j', (ending) => {
  const parse = (text, strict) => parseYini(text.replace('¦', '').replaceAll('\n', ending), { strict });
  const expectError = (marked, strict, words) =>
    expect(() => parse(marked, strict)).toThrow(
      expect.objectContaining({
        name: 'ConfigError',
        reason: expect.stringContaining(words),
        ...(marked.includes('¦') && placeOf(marked)),
      }),
    );

  describe.each([false, true])('strict: %j', (strict) => {
    test.each(VALUES)('%s reads the value %j', (_, text, key) => {
      expect(parse(documentWith(text), strict)).toEqual({ value: { A: { key } }, warnings: [] });
    });
    test.each(BAD_VALUES)('%s refuses the value %j', (_, text, words) => {
      expectError(documentWith(text), strict, words);
    });
    test.each(DOCUMENTS)('%s reads %j', (_, text, value) => {
      expect(parse(text, strict)).toEqual({ value, warnings: [] });
    });
    test.each(BAD_DOCUMENTS)('%s refuses %j', (_, text, words) => {
      expectError(text, strict, words);
    });
  });

  test.each(LENIENT_VALUES)('%s only lenient mode reads the value %j', (_, text, key, words) => {
    expect(parse(documentWith(text), false)).toEqual({ value: { A: { key } }, warnings: [] });
    expectError(documentWith(text), true, words);
  });

  test.each(LENIENT_DOCUMENTS)('%s only lenient mode reads %j', (_, text, words, value, codes) => {
    const warnings = codes.map((code) => ({
      code,
      message: expect.stringContaining(words),
      ...placeOf(text),
    }));
    expect(parse(text, false)).toEqual({ value, warnings });
    expectError(text, true, words);
  });

  test.each([
    ['2.4.1', '@yini ¦STRICT\n^A\n/END', 'declares strict mode'],
    ['2.4.1', '@yini ¦strict', '--strict-yini'],
    ['2.4.1', '@yini lenient ¦strict', '"strict" or "lenient"'],
    ['9.1', 'a =\n¦{ b: 1 }', 'on the line of its "="'],
    ['10.1', 'a = // c\n¦[1]', 'on the line of its "="'],
    ['4.3', 'a =\n¦"b"', 'no quotes'],
    ['12.2.1', '^A\n^A\na = ¦b', 'in quotes'],
    ['13.1.1', 'A = 1\n^ ¦A', 'The key on line 1'],
    ['13.1.1', 'A =\n^ ¦A', 'The key on line 1'],
  ])('%s lenient mode refuses %j', (_, text, words) => {
    expectError(text, false, words);
  });
});

test.each([
  ['@Yini Strict', true, 'a.yini', []],
  ['@yini lenient', false, 'a.yini', []],
  ['@yini lenient', true, 'a.yini', [{ code: 'YINI_MODE_MISMATCH', file: 'a.yini', line: 1, column: 7 }]],
  ['', true, 'a.strict.yini', []],
  ['', false, 'a.strict.yini', [{ code: 'YINI_MODE_MISMATCH', file: 'a.strict.yini', line: 1, column: 1 }]],
])('2.2.1 and 2.4.1 %j with strict %j in %s', (marker, strict, file, warnings) => {
  expect(parseYini(`${marker}\n^A\n/END`, { strict, file })).toMatchObject({ value: { A: {} }, warnings });
});

test('2.4.1 a declaration does not switch the mode', () => {
  expect(() => parseYini('@yini lenient\n^A', { strict: true })).toThrow('needs /END');
});
