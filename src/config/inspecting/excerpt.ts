import type { ScalarNode } from '../../formats/nodes/node.js';
import { MASK } from '../../secrets/secrets.js';
import { escapeControls } from '../../support/escape-controls.js';

const MAX_WIDTH = 80;
const JUDGED_LENGTH = 4096;
const BEFORE_KEY = /^[ \t]*(- +)*(export +|<)?$/;
const BETWEEN = /^["'\]\t :=>]*$/;

/**
 * The line of a value, with carets under it. Only the value and its key are taken from the file:
 * whatever else shares the line, a comment too, may hold a secret and becomes `…`.
 */
export function excerptOf(node: ScalarNode, isSecret: (text: string) => boolean): string | undefined {
  const { source, start, end, keyStart, keyEnd } = node;
  const { line, column } = source?.locate(start) ?? {};
  if (!source || !line || !column) return undefined;
  const { text } = source;
  const raw = text.slice(start, end);
  if (!raw || source.locate(end).line !== line) return undefined;

  const lineStart = start - column + 1;
  const hasKey =
    keyStart >= lineStart &&
    keyEnd <= start &&
    start - keyStart < MAX_WIDTH &&
    BETWEEN.test(text.slice(keyEnd, start));
  const shownFrom = hasKey ? keyStart : start;
  const indent = shownFrom - lineStart < MAX_WIDTH ? text.slice(lineStart, shownFrom) : '…';
  const before = printable((BEFORE_KEY.test(indent) ? indent : '… ') + text.slice(shownFrom, start));
  // The value is judged whole. Of its spelling in the file, the start that is shown will do.
  const hidden = isSecret(raw.slice(0, JUDGED_LENGTH)) || isSecret(`${node.value}`);
  const value = hidden ? MASK : printable(raw.length > MAX_WIDTH ? `${raw.slice(0, MAX_WIDTH)}…` : raw);
  const after = /^[ \t,]*([\r\n]|$)/.test(text.slice(end, end + MAX_WIDTH)) ? '' : ' …';

  const gutter = ' '.repeat(`${line}`.length);
  const carets = ' '.repeat([...before].length) + '^'.repeat([...value].length);
  return `  ${line} | ${before}${value}${after}\n  ${gutter} | ${carets}`;
}

function printable(text: string): string {
  return escapeControls(text.replaceAll('\t', ' '));
}
