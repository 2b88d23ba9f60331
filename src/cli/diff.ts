import { isText } from '../sync/content.js';
import type { Span } from './output.js';

interface Edit {
  readonly sign: ' ' | '-' | '+';
  /** With its line break, if it has one. */
  readonly line: string;
}

const CONTEXT = 3;

/** The search keeps a table that grows with the square of this. Past it, the stretch is shown as replaced. */
const MAX_EDITS = 2000;

/** The lines of a unified diff, without the names of the files. */
export function diffOf(before: Uint8Array, after: Uint8Array): Span[] {
  if (!isText(before) || !isText(after)) {
    return [`The binary files differ: ${before.length} bytes against ${after.length}.`];
  }
  const [a, b] = [Buffer.from(before).toString(), Buffer.from(after).toString()];
  // Different line endings would mark every line, and hide what has really changed.
  const [plainA, plainB] = [a.replaceAll('\r\n', '\n'), b.replaceAll('\r\n', '\n')];
  const note =
    (plainA === plainB && a !== b) || (a === plainA) !== (b === plainB) ? ['The line endings differ.'] : [];
  return [...note, ...hunksOf(editsOf(linesOf(plainA), linesOf(plainB)))];
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function editsOf(a: readonly string[], b: readonly string[]): Edit[] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const marked = (sign: Edit['sign'], lines: readonly string[]): Edit[] =>
    lines.map((line) => ({ sign, line }));
  const [oldLines, newLines] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const middle = fewestEdits(oldLines, newLines) ?? [...marked('-', oldLines), ...marked('+', newLines)];
  return [...marked(' ', a.slice(0, head)), ...middle, ...marked(' ', a.slice(a.length - tail))];
}

/** Myers' search. Row `d` holds how far into `a` one gets with `d` edits, of which `added` are additions. */
function fewestEdits(a: readonly string[], b: readonly string[]): Edit[] | undefined {
  const rows: Int32Array[] = [];
  const start = (d: number, added: number): { x: number; isAddition: boolean } => {
    const byAdding = rows[d - 1]?.[added - 1] ?? -1;
    const byRemoving = (rows[d - 1]?.[added] ?? -1) + 1;
    return { x: Math.max(byAdding, byRemoving), isAddition: byAdding >= byRemoving };
  };
  const trace = (lastRow: number, additions: number): Edit[] => {
    const edits: Edit[] = [];
    for (let d = lastRow, added = additions; d >= 0; d--) {
      const { x, isAddition } = start(d, added);
      for (let at = rows[d]?.[added] as number; at > x; at--)
        edits.push({ sign: ' ', line: a[at - 1] as string });
      if (isAddition) edits.push({ sign: '+', line: b[x + 2 * added-- - d - 1] as string });
      else if (d) edits.push({ sign: '-', line: a[x - 1] as string });
    }
    return edits.reverse();
  };
  for (let d = 0; d <= MAX_EDITS; d++) {
    const row = new Int32Array(d + 1);
    rows.push(row);
    for (let added = 0; added <= d; added++) {
      let { x } = start(d, added);
      const shift = 2 * added - d;
      while (x < a.length && a[x] === b[x + shift]) x++;
      row[added] = x;
      if (x === a.length && x + shift === b.length) return trace(d, added);
    }
  }
  return undefined;
}

function hunksOf(edits: readonly Edit[]): Span[] {
  const isShown = edits.map((_, at) =>
    edits.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some(({ sign }) => sign !== ' '),
  );
  const spans: Span[] = [];
  const passed = { '-': 0, '+': 0 };
  for (let from = 0, to = 0; from < edits.length; from = to) {
    while (isShown[to] === isShown[from]) to++;
    const stretch = edits.slice(from, to);
    const ranges = (['-', '+'] as const).map((side) => {
      const count = stretch.filter(({ sign }) => sign === ' ' || sign === side).length;
      const first = passed[side] + Math.min(1, count);
      passed[side] += count;
      return `${side}${first},${count}`;
    });
    if (!isShown[from]) continue;
    spans.push(['dim', `@@ ${ranges.join(' ')} @@`]);
    for (const { sign, line } of stretch) {
      const text = sign + line.replace('\n', '').replaceAll('\t', '    ');
      spans.push(sign === ' ' ? text : [sign === '-' ? 'red' : 'green', text]);
      if (!line.endsWith('\n')) spans.push(['dim', '\\ No line break at the end']);
    }
  }
  return spans;
}
