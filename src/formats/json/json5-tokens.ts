import { unicodePattern } from '../../../rules/support/caching.js';
import { exactInteger, type ScalarNode } from '../nodes/node.js';
import { BAD_ESCAPE, NUMBER_TOO_LARGE, UNCLOSED_QUOTE } from '../reasons.js';
import type { NodeScanner } from '../text/node-scanner.js';

// The keys, strings and numbers of JSON5. Its maps and lists are JSON's.

const NAME_PART = /* @__PURE__ */ unicodePattern(
  () => String.raw`[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}$\\\u200c\u200d]*`,
  'y',
);
const ASCII_NAME = /[A-Za-z_$][\w$]*(?=:)/y;
const NAME = /* @__PURE__ */ unicodePattern(
  () => String.raw`^[\p{L}\p{Nl}$_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}$\u200c\u200d]*$`,
);
const IN_DOUBLE_QUOTES = /[^"\\\r\n]*/y;
const IN_SINGLE_QUOTES = /[^'\\\r\n]*/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|\r\n|[^ux\d])/y;
const ESCAPED: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
};
const INTEGER = /^[+-]?(?:0|[1-9]\d*|0[xX][\da-fA-F]+)$/;
const FLOAT = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const NOT_FINITE = /^[+-]?(?:Infinity|NaN)$/;

/** A key: a string, or a name as JavaScript writes one. */
export function readJson5Key(scanner: NodeScanner): string {
  const { at: start, next } = scanner;
  if (next === '"' || next === "'") return readJson5String(scanner);
  if (scanner.skip(ASCII_NAME)) return scanner.text.slice(start, scanner.at);
  const name = scanner.read(NAME_PART()).replace(/\\u[\da-fA-F]{4}/g, characterOf);
  if (NAME().test(name)) return name;
  throw scanner.error('A key is expected here: a name such as maxAge, or text in straight quotes', start);
}

export function readJson5String(scanner: NodeScanner): string {
  const { at: start, next: quote } = scanner;
  const plainText = quote === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES;
  scanner.at++;
  let text = scanner.read(plainText);
  if (scanner.next === '\\') {
    const parts = [text];
    while (scanner.next === '\\') {
      const written = scanner.read(ESCAPE);
      if (!written) throw scanner.error(BAD_ESCAPE);
      parts.push(characterOf(written) + scanner.read(plainText));
    }
    text = parts.join('');
  }
  if (scanner.take(quote as string)) return text;
  throw scanner.error(`${UNCLOSED_QUOTE} on its line`, start);
}

function characterOf(written: string): string {
  const mark = written.charAt(1);
  if (mark === 'u' || mark === 'x') return String.fromCharCode(Number.parseInt(written.slice(2), 16));
  return '\r\n\u2028\u2029'.includes(mark) ? '' : (ESCAPED[mark] ?? mark);
}

export function isJson5Number(word: string): boolean {
  return INTEGER.test(word) || FLOAT.test(word) || NOT_FINITE.test(word);
}

/** The number that `word`, just read, spells. */
export function json5Number(scanner: NodeScanner, word: string, start: number): ScalarNode {
  let value: number | bigint = Number(word);
  if (INTEGER.test(word)) {
    const size = exactInteger(word.replace(/^[+-]/, ''));
    value = word[0] === '-' ? -size : size;
  } else if (FLOAT.test(word)) {
    if (!Number.isFinite(value)) throw scanner.error(NUMBER_TOO_LARGE, start);
  } else if (!NOT_FINITE.test(word)) {
    throw scanner.error('A JSON5 value is expected here. Text needs straight quotes', start);
  }
  return scanner.scalar(value, start, scanner.at, word);
}
