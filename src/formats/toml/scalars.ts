import { exactInteger, type ScalarNode } from '../nodes/node.js';
import { BAD_ESCAPE, CONTROL_CHARACTER, NUMBER_TOO_LARGE, UNCLOSED_QUOTE } from '../reasons.js';
import type { NodeScanner } from '../text/node-scanner.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a TOML string may not hold them
const PLAIN_TEXT = /[^"'\\\x00-\x08\x0a-\x1f\x7f]*/y;
export const NEWLINE = /\r?\n/y;
const ESCAPE = /\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
const LINE_JOIN = /\\[ \t]*(?=\r?\n)/y;
const BLANKS = /[ \t]*/y;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', e: '\x1b' };

const WORD = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w.:+-]*/y;
const INTEGER = /^(?:[+-]?(?:0|[1-9][\d_]*)|0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+)$/;
const FLOAT = /^[+-]?(?:0|[1-9][\d_]*)(?:\.[\d_]+)?(?:[eE][+-]?[\d_]+)?$/;
const LOOSE_UNDERSCORE = /(?<!\d)_|_(?!\d)/;
const LOOSE_HEX_UNDERSCORE = /[x_]_|_$/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](.+?)(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?$/;

/** A string of any of the four kinds. One that is a key has a single line. */
export function readString(scanner: NodeScanner, role: 'key' | 'value'): string {
  const start = scanner.at;
  const quote = scanner.next as string;
  const isLong = role === 'value' && scanner.take(quote.repeat(3));
  if (isLong) scanner.skip(NEWLINE);
  else scanner.at++;
  let text = '';
  for (;;) {
    text += scanner.read(PLAIN_TEXT);
    const { next } = scanner;
    if (scanner.take(isLong ? quote.repeat(3) : quote)) {
      // Up to two more quotes before the closing three belong to the text.
      for (let more = 0; isLong && more < 2 && scanner.take(quote); more++) text += quote;
      return text;
    }
    if (next === '\\' && quote === '"') {
      if (!isLong || !scanner.skip(LINE_JOIN)) text += readEscape(scanner);
      else while (scanner.skip(NEWLINE)) scanner.skip(BLANKS);
    } else if (next === '\\' || next === '"' || next === "'") {
      text += next;
      scanner.at++;
    } else if (!scanner.done && !scanner.skip(NEWLINE)) throw scanner.error(CONTROL_CHARACTER);
    else if (isLong && next) text += '\n';
    else throw scanner.error(UNCLOSED_QUOTE, start);
  }
}

function readEscape(scanner: NodeScanner): string {
  const start = scanner.at;
  const [, mark, ...digits] = scanner.read(ESCAPE);
  if (!mark) throw scanner.error(BAD_ESCAPE);
  if (!digits.length) return ESCAPED[mark] ?? mark;
  const code = Number.parseInt(digits.join(''), 16);
  if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
  throw scanner.error('This escape names no Unicode character', start);
}

/** A number, a boolean, or a date or time, which stays text. */
export function readWord(scanner: NodeScanner): ScalarNode {
  const start = scanner.at;
  const word = scanner.read(WORD);
  const typed = (value: unknown): ScalarNode => scanner.scalar(value, start, scanner.at, word);
  if (word === 'true' || word === 'false') return typed(word === 'true');
  if (!(word.startsWith('0x') ? LOOSE_HEX_UNDERSCORE : LOOSE_UNDERSCORE).test(word)) {
    const digits = word.replaceAll('_', '');
    // TOML has no negative zero among its integers.
    if (INTEGER.test(word)) return typed(exactInteger(digits) || 0);
    if (FLOAT.test(word)) {
      if (Number.isFinite(Number(digits))) return typed(Number(digits));
      throw scanner.error(NUMBER_TOO_LARGE, start);
    }
  }
  if (/^[+-]?(?:inf|nan)$/.test(word)) return typed(Number(word.replace('inf', 'Infinity')));
  if (TIME.test(word) || isDate(word)) return scanner.scalar(word, start);
  throw scanner.error(
    /^[+-]?\d/.test(word)
      ? 'This is not a valid TOML number, date or time. If it is text, put it in quotes'
      : 'A TOML value is expected here. Text needs straight quotes',
    start,
  );
}

function isDate(word: string): boolean {
  const [, year, month, day, time] = DATE.exec(word) ?? [];
  if (!year || (time && !TIME.test(time))) return false;
  return new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
}
