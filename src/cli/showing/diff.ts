import type { StructuredPatchHunk } from 'diff';
import { isText } from '../../sync/files/content.js';
import type { Span } from '../output.js';
import loadDiff from './load-diff.cjs';

const CONTEXT = 3;
const MAX_BYTES = 8_000_000;
const MAX_SHOWN_LINES = 20_000;

/** The search takes time that grows with the lines times the edits. Past either bound, the stretch is shown as replaced. */
const SEARCH_BOUNDS = { maxEditLength: 2000, timeout: 2000 };

/** The lines of a unified diff, without the names of the files. */
export function diffOf(before: Uint8Array, after: Uint8Array): Span[] {
  if (!isText(before) || !isText(after)) {
    return [`The binary files differ: ${before.length} bytes against ${after.length}.`];
  }
  if (Math.max(before.length, after.length) > MAX_BYTES) {
    return [`The files are too large for a diff: ${before.length} bytes against ${after.length}.`];
  }
  const [a, b] = [Buffer.from(before).toString(), Buffer.from(after).toString()];
  // Different line endings would mark every line, and hide what has really changed.
  const [plainA, plainB] = [a.replaceAll('\r\n', '\n'), b.replaceAll('\r\n', '\n')];
  const note =
    (plainA === plainB && a !== b) || (a === plainA) !== (b === plainB) ? ['The line endings differ.'] : [];
  const { structuredPatch } = loadDiff();
  const patch = structuredPatch('', '', plainA, plainB, '', '', { context: CONTEXT, ...SEARCH_BOUNDS });
  const lines = (patch?.hunks ?? [asReplaced(plainA, plainB)]).flatMap((hunk) => [
    headOf(hunk),
    ...hunk.lines,
  ]);
  const hidden = lines.length - MAX_SHOWN_LINES;
  const rest = hidden > 0 ? [`The diff goes on for ${hidden} more line${hidden === 1 ? '' : 's'}.`] : [];
  return [...note, ...lines.slice(0, MAX_SHOWN_LINES).map(spanOf), ...rest];
}

/** One hunk that replaces everything from the first line that differs to the last. */
function asReplaced(before: string, after: string): StructuredPatchHunk {
  const [a, b] = [linesOf(before), linesOf(after)];
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [removed, added] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const marked = (sign: string, lines: readonly string[]): string[] =>
    lines.flatMap((line) => (line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\']));
  return {
    oldStart: head + 1,
    oldLines: removed.length,
    newStart: head + 1,
    newLines: added.length,
    lines: [...marked('-', removed), ...marked('+', added)],
  };
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function headOf({ oldStart, oldLines, newStart, newLines }: StructuredPatchHunk): string {
  // An empty range is numbered by the line before it.
  const range = (start: number, count: number): string => `${count ? start : start - 1},${count}`;
  return `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`;
}

function spanOf(line: string): Span {
  if (line.startsWith('@')) return ['dim', line];
  if (line.startsWith('\\')) return ['dim', '\\ No line break at the end'];
  const text = line.replaceAll('\t', '    ');
  return line.startsWith(' ') ? text : [line.startsWith('-') ? 'red' : 'green', text];
}
