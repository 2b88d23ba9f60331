import { type ScalarNode, scalarNode } from '../nodes/node.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COMMA, END, OPEN_BRACE, OPEN_BRACKET, PLUS } from './characters.js';
import { readNumber, startsNumber } from './numbers.js';
import type { YiniScanner } from './scanner.js';
import { readString, startsString } from './strings.js';

const KEYWORDS: ReadonlyMap<string, boolean | null> = /* @__PURE__ */ new Map([
  ['true', true],
  ['yes', true],
  ['on', true],
  ['false', false],
  ['no', false],
  ['off', false],
  ['null', null],
]);

/** Reads a string with all that `+` joins to it, a number, a boolean or null. */
export function readScalar(scanner: YiniScanner): ScalarNode {
  const { source, text, at: start } = scanner;
  if (!startsString(scanner)) {
    const value = readUnquoted(scanner);
    const typed = value === null ? undefined : text.slice(start, scanner.at);
    return scalarNode(value, source, start, scanner.at, typed);
  }
  let value = readString(scanner);
  let end = scanner.at;
  while (scanner.skipInLine() === PLUS) {
    value += readOperand(scanner);
    end = scanner.at;
  }
  return scalarNode(value, source, start, end);
}

/** Reads the `+` here and what follows it, as text. */
function readOperand(scanner: YiniScanner): string {
  const plus = scanner.at++;
  const code = scanner.skipLines();
  if (startsString(scanner)) return readString(scanner);
  if (code === END) throw scanner.error(plus, 'Nothing follows this "+". Add a string, or remove it');
  if (code === OPEN_BRACKET || code === OPEN_BRACE) {
    throw scanner.error(scanner.at, 'A list or an object cannot be joined to a string. Remove the "+"');
  }
  const start = scanner.at;
  const value = readUnquoted(scanner);
  if (scanner.strict) throw scanner.error(start, 'In strict mode "+" joins only strings. Put this in quotes');
  return `${value}`;
}

function readUnquoted(scanner: YiniScanner): number | bigint | boolean | null {
  if (startsNumber(scanner)) return readNumber(scanner);
  const end = scanner.wordEnd(scanner.at);
  const keyword = KEYWORDS.get(scanner.text.slice(scanner.at, end).toLowerCase());
  if (keyword === undefined) throw scanner.unexpected(whyNoValue(scanner));
  scanner.at = end;
  return keyword;
}

function whyNoValue(scanner: YiniScanner): string {
  const code = scanner.codeAt(scanner.at);
  if (code === COMMA || code === CLOSE_BRACKET || code === CLOSE_BRACE) {
    return 'A value is missing here. Write one, or null';
  }
  if (/[‘’‚“”„]/.test(scanner.text.charAt(scanner.at))) {
    return `Curly quotes do not begin a string. Use straight ones: " or '`;
  }
  return 'This is not a string, a number, a boolean or null. Put text in quotes';
}
