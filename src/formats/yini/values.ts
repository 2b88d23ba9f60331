import { type ListNode, type MapNode, type Node, scalarNode, setEntry } from '../nodes/node.js';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  END,
  EQUALS,
  isLineEnd,
  isSectionMarker,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
} from './characters.js';
import { claimName, readName } from './names.js';
import { readScalar } from './scalars.js';
import type { YiniScanner } from './scanner.js';

/** Holds however high `limits.depth` is set, since reading and copying a value recurse. */
const MAX_LEVEL = 1000;

export const PLUS_ON_NEW_LINE = 'A "+" cannot begin a line. Put it at the end of the line before';

/** Reads `key = value` into a section or the root, which is at `level`. Gives the end of the value. */
export function readMember(scanner: YiniScanner, section: MapNode, level: number): number {
  const keyStart = scanner.at;
  const key = readName(scanner, 'Expected a key, as in key = "value", or a section, as in ^ Name');
  const keyEnd = scanner.at;
  const separator = scanner.skipInLine();
  if (separator === COLON) throw scanner.error(scanner.at, 'Use "=" here: ":" belongs inside { }');
  if (separator !== EQUALS) {
    throw scanner.unexpected('Expected "=" after the key. Put a name with spaces or signs in backticks');
  }
  const isNew = claimName(scanner, section, 'key', key, keyStart);
  const afterEquals = ++scanner.at;
  const value = isLineEnd(scanner.skipInLine())
    ? emptyValue(scanner, afterEquals)
    : readValue(scanner, level + 1);
  if (isNew) setEntry(section, key, value, keyStart, keyEnd);
  scanner.endLine(
    value.end,
    'The line goes on after its value. Put text in one pair of quotes, or a list in [ ]',
  );
  return value.end;
}

function emptyValue(scanner: YiniScanner, offset: number): Node {
  if (scanner.strict)
    throw scanner.error(offset, 'Strict mode needs a value on the line of the "=". Write one, or null');
  scanner.budget.spend(1, scanner.source, offset);
  return scalarNode(null, scanner.source, offset);
}

function readValue(scanner: YiniScanner, level: number): Node {
  const { budget, source, at } = scanner;
  const code = scanner.codeAt(at);
  budget.spend(1, source, at);
  let value: Node;
  if (code === OPEN_BRACKET || code === OPEN_BRACE) {
    budget.checkLevel(level, source, at);
    if (level > MAX_LEVEL) throw scanner.error(at, `YINI cannot be nested deeper than ${MAX_LEVEL} levels`);
    value = code === OPEN_BRACKET ? readList(scanner, level) : readObject(scanner, level);
  } else {
    value = readScalar(scanner);
  }
  if (scanner.skipInLine() === PLUS) {
    throw scanner.error(scanner.at, 'A "+" only joins text, so the value must begin with a string in quotes');
  }
  return value;
}

function readList(scanner: YiniScanner, level: number): ListNode {
  const list = scanner.budget.containers.list(scanner.source, scanner.at++);
  while (hasItem(scanner, list)) {
    list.value.push(readValue(scanner, level + 1));
    passComma(scanner, list);
  }
  return list;
}

function readObject(scanner: YiniScanner, level: number): MapNode {
  const object = scanner.budget.containers.map(scanner.source, scanner.at++);
  while (hasItem(scanner, object)) {
    const keyStart = scanner.at;
    const key = readName(scanner, 'Expected a key, as in { key: "value" }, or the closing "}"');
    const keyEnd = scanner.at;
    const separator = scanner.skipInLine();
    if (separator === EQUALS && scanner.strict)
      throw scanner.error(scanner.at, 'In strict mode, use ":" inside { }');
    if (separator !== COLON && separator !== EQUALS) {
      throw scanner.unexpected('Expected ":" after the key. Put a name with spaces or signs in backticks');
    }
    const isNew = claimName(scanner, object, 'key', key, keyStart);
    const afterSeparator = ++scanner.at;
    if (isLineEnd(scanner.skipInLine())) {
      throw scanner.error(
        afterSeparator,
        'A value is missing here. Begin it on the line of its key, or write null',
      );
    }
    const value = readValue(scanner, level + 1);
    if (isNew) setEntry(object, key, value, keyStart, keyEnd);
    passComma(scanner, object);
  }
  return object;
}

/** Moves to the next item, or past the closing bracket when there is none. */
function hasItem(scanner: YiniScanner, holder: ListNode | MapNode): boolean {
  const code = scanner.skipLines();
  if (code === COMMA)
    throw scanner.error(scanner.at, 'No value stands before this comma. Add one, or remove the comma');
  if (code === END || (isSectionMarker(code) && scanner.isFirstOnLine())) {
    const { name, closer } = wordsFor(holder);
    throw scanner.error(holder.start, `This ${name} is never closed. End it with "${closer}"`);
  }
  if (code !== closerOf(holder)) return true;
  holder.end = ++scanner.at;
  return false;
}

/** Moves past the comma after an item. The last item needs none. */
function passComma(scanner: YiniScanner, holder: ListNode | MapNode): void {
  const code = scanner.skipLines();
  if (code === closerOf(holder) || code === END) return;
  if (code === PLUS && scanner.isFirstOnLine()) throw scanner.error(scanner.at, PLUS_ON_NEW_LINE);
  if (code !== COMMA) {
    const { name, closer } = wordsFor(holder);
    const line = scanner.lineOf(holder.start);
    throw scanner.unexpected(`Expected a comma, or "${closer}" to close the ${name} from line ${line}`);
  }
  if (holder.kind === 'list' && scanner.isFirstOnLine()) {
    throw scanner.error(
      scanner.at,
      'A line of a list cannot begin with a comma. Put it after the item before',
    );
  }
  const comma = scanner.at++;
  if (scanner.strict && scanner.skipLines() === closerOf(holder)) {
    throw scanner.error(comma, 'Strict mode allows no comma after the last item. Remove it');
  }
}

function closerOf(holder: ListNode | MapNode): number {
  return holder.kind === 'list' ? CLOSE_BRACKET : CLOSE_BRACE;
}

function wordsFor(holder: ListNode | MapNode): { name: string; closer: string } {
  return holder.kind === 'list' ? { name: 'list', closer: ']' } : { name: 'object', closer: '}' };
}
