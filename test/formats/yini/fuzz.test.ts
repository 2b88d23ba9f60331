import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConfigError } from '../../../src/formats/config-error.js';
import { parseYini } from '../../../src/yini.js';
import { VALID_TEXTS } from './cases.js';

const PIECES = [
  ...'^§<>_=:,;+-.%#@`\'"\\/*[]{}019eExCu \t\n\0\ud800é',
  '',
  '"""',
  '/*',
  '*/',
  '/END',
  'hex:',
];
const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES, ...VALID_TEXTS.slice(0, 10)));
const mutated = fc
  .tuple(fc.constantFrom(...VALID_TEXTS), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([valid, edits]) =>
    edits.reduce((text, [place, removed, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + removed);
    }, valid),
  );

function outcomeOf(text, strict) {
  try {
    return parseYini(text, { strict });
  } catch (error) {
    if (!(error instanceof ConfigError && error.line && error.column)) throw error;
    return { error: error.message };
  }
}

test('a mutated document gives a value or a located error, whatever its line endings', () => {
  const property = fc.property(mutated, (text) => {
    const lenient = outcomeOf(text, false);
    expect(outcomeOf(text.replace(/\r\n?|\n/g, '\r\n'), false)).toEqual(lenient);
    const strict = outcomeOf(text, true);
    if ('value' in strict) expect(lenient).toHaveProperty('value', strict.value);
  });
  fc.assert(property, { seed: 4, numRuns: 10_000 });
});
