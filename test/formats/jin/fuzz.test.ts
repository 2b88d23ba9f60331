import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Config, ConfigError } from '../../../src/config/index.js';
import { DOCUMENTS, OPTIONS, VALUES } from './cases.js';

const SAMPLES = [...DOCUMENTS.map(([text]) => text), ...VALUES.map(([text]) => `a = ${text}`)];
const PIECES = [
  ...'[]{}()<>"\'`;,:=.&$!\\/#\t\n\r \0\u00a0\u2028\ud800',
  ...[
    '',
    '""',
    '<"',
    '">',
    '$x',
    '0x',
    '--without = ',
    'env(',
    'run(',
    'def(',
    'inc(t) {',
    'map(pair) {',
    'all(',
  ],
];
const options = { ...OPTIONS, jin: { ...OPTIONS.jin, allowRun: false } };
const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES));
const mutated = fc
  .tuple(
    fc.array(fc.constantFrom(...SAMPLES), { minLength: 1, maxLength: 2 }),
    fc.array(edit, { maxLength: 4 }),
  )
  .map(([samples, edits]) =>
    edits.reduce((text, [place, cut, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, samples.join('\n')),
  );

function outcome(text) {
  try {
    return Config.parse(text, 'jin', options).get();
  } catch (error) {
    if (!(error instanceof ConfigError) || !error.line || !error.column) throw error;
    expect(error.reason).not.toContain('more than this process can hold');
    return `${error.line}:${error.column}`;
  }
}

test('a mutated document gives a value or a located ConfigError, the same with CRLF', () => {
  const property = fc.property(mutated, (text) => {
    expect(outcome(text.replace(/\r\n?|\n/g, '\r\n'))).toEqual(outcome(text));
  });
  fc.assert(property, { seed: 4, numRuns: 10_000 });
});
