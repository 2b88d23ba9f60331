import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearest } from '../../src/support/suggest.js';

/** The textbook table of edit distances, with swaps. */
function edits(a, b) {
  const table = Array.from({ length: a.length + 1 }, () => []);
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      if (!i || !j) table[i][j] = i + j;
      else {
        const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
        table[i][j] = Math.min(
          table[i - 1][j] + 1,
          table[i][j - 1] + 1,
          table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
          isSwap ? table[i - 2][j - 2] + 1 : Infinity,
        );
      }
    }
  }
  return table[a.length][b.length];
}

test('nearest gives the first candidate at the least distance, within an edit for every three letters', () => {
  const words = fc.string({ unit: fc.constantFrom('a', 'b', 'c', 'A'), maxLength: 10, size: 'max' });
  const agrees = (word, candidates) => {
    const distances = candidates.map((other) => edits(word.toLowerCase(), other.toLowerCase()));
    const least = Math.min(...distances);
    const isClose = least < Math.min(3, Math.max(1, word.length / 3)) + 0.5;
    expect(nearest(word, candidates)).toBe(isClose ? candidates[distances.indexOf(least)] : undefined);
  };
  fc.assert(fc.property(words, fc.array(words), agrees), { seed: 3, numRuns: 3000 });
});
