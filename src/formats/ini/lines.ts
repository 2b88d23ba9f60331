import type { ConfigError } from '../config-error.js';
import { type MapNode, type Node, type ScalarNode, setEntry } from '../nodes/node.js';
import type { IniDialect } from '../reader.js';
import { keyLine } from '../reasons.js';
import { finishLine, REST_OF_LINE, refuseWrappedValue } from '../text/line-values.js';
import type { NodeScanner } from '../text/node-scanner.js';

// What the dialects share: sections, entries, and what to say of a line that is neither.

const IN_BRACKETS = /[^\]\r\n]*/y;
const MALFORMED = 'This line must be key = value, a [section] or a comment';
const COLON_ENTRY = /^[\w.-][\w. -]*:/;
/** A MySQL option without a value. */
export const FLAG = /^[\w.-]+\s*(?:#|$)/;
export const INCLUDE = /^!include(?:dir)?\s/;

/** Reads `[name]`, and gives its section, which may have begun earlier. */
export function readHeader(scanner: NodeScanner, root: MapNode): MapNode {
  const start = scanner.at;
  const name = readBrackets(scanner);
  if (!name) throw scanner.error('A section needs a name', start);
  const section = mapAt(scanner, root, name, 2, start + 1, scanner.at - 1);
  finishLine(scanner, 'Only a comment may follow a section header on its line');
  return section;
}

/** Undefined for `[]`. */
export function readBrackets(scanner: NodeScanner): string | undefined {
  const start = scanner.at++;
  const inner = scanner.read(IN_BRACKETS).trim();
  if (!scanner.take(']')) throw scanner.error('This bracket is never closed with ]', start);
  return inner ? unquote(inner) : undefined;
}

export function unquote(name: string): string {
  return /^(?:"[^"]*"|'[^']*')$/.test(name) ? name.slice(1, -1) : name;
}

/** The map under a key, made if it is new. */
export function mapAt(
  scanner: NodeScanner,
  holder: MapNode,
  key: string,
  level: number,
  start: number,
  end: number,
): MapNode {
  const found = holder.value.get(key);
  if (found && found.kind !== 'map') throw scanner.error(clash(found), start);
  return found ?? setEntry(holder, key, scanner.map(level, start, end), start, end);
}

/** The last value of a key wins. */
export function setValue(
  scanner: NodeScanner,
  holder: MapNode,
  key: string,
  value: ScalarNode,
  start: number,
  end: number,
): void {
  const earlier = holder.value.get(key);
  if (earlier?.kind === 'map') throw scanner.error(clash(earlier), start);
  refuseWrappedValue(setEntry(holder, key, value, start, end));
  holder.end = Math.max(holder.end, value.end);
}

function clash(earlier: Node): string {
  return `This name is used both for a value and for a section or array (see line ${keyLine(earlier)}). Rename one of the two`;
}

/** How many blanks stand before the first character of a line, which is at `start`. */
export function indentAt({ text }: NodeScanner, start: number): number {
  let at = start;
  while (at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r') at--;
  return start - at;
}

export function optionFor(dialect: IniDialect): string {
  return `ini: { dialect: '${dialect}' } (--ini-dialect ${dialect})`;
}

/** The error for the line at `start`, which names the dialect that would read it. `above` is where the last key stands. */
export function malformedLine(scanner: NodeScanner, start: number, above = -1): ConfigError {
  scanner.at = start;
  const line = scanner.read(REST_OF_LINE);
  let hint = '';
  if (isIndentedUnder(scanner, start, above))
    hint = `. To continue the value above, use ${optionFor('python')}`;
  else if (COLON_ENTRY.test(line)) hint = `. To read key: value, use ${optionFor('python')}`;
  else if (FLAG.test(line)) hint = `. To read a name without a value, use ${optionFor('mysql')}`;
  else if (INCLUDE.test(line)) hint = `. To read a MySQL file, use ${optionFor('mysql')}`;
  return scanner.error(MALFORMED + hint, start);
}

/** Whether Python would take the line at `start` for more of the value whose key is at `above`. */
export function isIndentedUnder(scanner: NodeScanner, start: number, above: number): boolean {
  return above >= 0 && indentAt(scanner, start) > indentAt(scanner, above);
}
