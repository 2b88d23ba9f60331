import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffOf } from '../../src/cli/diff.js';

const diff = (a: string, b: string) =>
  diffOf(Buffer.from(a), Buffer.from(b)).map((span) => (typeof span === 'string' ? span : span[1]));
const text = (lines: Iterable<string>) => [...lines].map((line) => `${line}\n`).join('');

test.each([
  ['', 'a\n', '@@ -0,0 +1,1 @@|+a'],
  ['a\n', 'a', '@@ -1,1 +1,1 @@|-a|+a|\\ No line break at the end'],
  ['a\r\nb\r\n', 'a\nc\n', 'The line endings differ.|@@ -1,2 +1,2 @@| a|-b|+c'],
  ['\0a', '\0bc', 'The binary files differ: 2 bytes against 3.'],
  [text('abcdefghij'), text('Xbcdefghi'), '@@ -1,4 +1,4 @@|-a|+X| b| c| d|@@ -7,4 +7,3 @@| g| h| i|-j'],
])('%j against %j', (a, b, lines) => expect(diff(a, b).join('|')).toBe(lines));

function patched(lines: string[], patch: string[]) {
  const result: string[] = [];
  let at = 0;
  for (const line of patch) {
    const start = /^@@ -(\d+)/.exec(line)?.[1];
    if (start) while (at < Number(start) - 1) result.push(lines[at++] as string);
    else if (line[0] !== '+') expect(lines[at++]).toBe(line.slice(1));
    if (/^[ +]/.test(line)) result.push(line.slice(1));
  }
  return [...result, ...lines.slice(at)];
}

test('a diff turns the one text into the other', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(lines, lines, (a, b) => void expect(patched(a, diff(text(a), text(b)))).toEqual(b)),
    { seed: 1, numRuns: 500 },
  );
  const [a, b] = ['a', 'b'].map((word) => Array.from({ length: 5000 }, (_, at) => word + at)) as [
    string[],
    string[],
  ];
  expect(patched(a, diff(text(a), text(b)))).toEqual(b);
});
