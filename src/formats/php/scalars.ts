import { isUtf8 } from 'node:buffer';
import { exactInteger } from '../nodes/node.js';

const HEREDOC = /^b?<<<[ \t]*(['"]?)[^\n]*(\n[\s\S]*)?\n([ \t]*)[^\s]+\s*$/i;
const ESCAPE = /\\(?:[nrtvef\\$"]|u\{[\da-fA-F]+\})|(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+/g;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };

/**
 * The text of a string, heredoc or nowdoc as it was typed, or undefined if its escapes are not UTF-8.
 * php-parser's own value keeps CRLF, and turns the bytes "\xc3\xa9" into two characters.
 */
export function stringOf(typed: string): string | undefined {
  const raw = typed.replace(/\r\n?/g, '\n');
  const [isHeredoc, quote, body = '', indent = ''] = HEREDOC.exec(raw) ?? [];
  if (isHeredoc) {
    const lines = body.split('\n').slice(1);
    const text = lines.map((line) => line.slice(indent.length)).join('\n');
    return quote === "'" ? text : withEscapes(text, 'heredoc');
  }
  const inner = raw.slice(/^b/i.test(raw) ? 2 : 1, -1);
  return raw.endsWith("'") ? inner.replace(/\\(['\\])/g, '$1') : withEscapes(inner, 'quotes');
}

function withEscapes(text: string, within: 'heredoc' | 'quotes'): string | undefined {
  let isText = true;
  const result = text.replace(ESCAPE, (found) => {
    const mark = found.charAt(1);
    if (mark === '"' && within === 'heredoc') return found;
    if (mark === 'u') {
      const code = Number.parseInt(found.slice(3), 16);
      isText &&= code <= 0x10ffff;
      return isText ? String.fromCodePoint(code) : '';
    }
    if (!/[x\d]/.test(mark)) return ESCAPED[mark] ?? mark;
    const codes = found.slice(1).split('\\');
    const bytes = Buffer.from(codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`)));
    isText &&= isUtf8(bytes);
    return bytes.toString();
  });
  return isText ? result : undefined;
}

/** The value of a number without a sign. NaN for an octal one with an 8 or a 9 in it. */
export function numberOf(typed: string): number | bigint {
  const digits = typed.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o');
  const isInteger = /^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits);
  return isInteger ? exactInteger(digits) : Number(digits);
}
