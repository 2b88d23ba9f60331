import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffOf } from '../../src/cli/showing/diff.js';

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

const numbered = (word: string, length: number) => Array.from({ length }, (_, at) => word + at);

test('one change in a long file is one short hunk', () => {
  const lines = numbered('a', 200_000);
  expect(diff(text(lines), text(lines.with(100, 'b'))).join('|')).toBe(
    '@@ -98,7 +98,7 @@| a97| a98| a99|-a100|+b| a101| a102| a103',
  );
});

test('a stretch with too many changes is shown as replaced, without the lines around it', () => {
  const lines = diff(text(['same', 'end']), text(['same', ...numbered('b', 3000), 'end']));
  expect([lines[0], lines[1], lines.length]).toEqual(['@@ -1,0 +2,3000 @@', '+b0', 3001]);
});

test('a huge diff is cut short, and a huge file gets none', () => {
  const lines = diff(text(numbered('a', 100_000)), text(numbered('b', 100_000)));
  expect([lines.length, lines.at(-1)]).toEqual([20_001, 'The diff goes on for 180001 more lines.']);
  expect(diff('a', 'b'.repeat(9e6))).toEqual([
    'The files are too large for a diff: 1 bytes against 9000000.',
  ]);
});
