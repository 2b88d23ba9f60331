import type { ScalarNode } from '../nodes/node.js';
import type { ReadContext } from '../reader.js';
import { AFTER_QUOTE, UNCLOSED_QUOTE } from '../reasons.js';
import type { NodeScanner } from './node-scanner.js';

// What INI, .env and .properties share: a value is text, quoted or up to the end of its line.

export const BLANKS = /[^\S\r\n]*/y;
export const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /\s*/y;
/** Not the `; python_version < "3"` of a Python requirement. */
const LIKE_COMMENT = /[ \t](?:# |; (?!\w+_\w|extra\b))/;
const REFERENCE = /\$\{\w+[:}?+-]/;
export const KEEP_AS_TEXT = 'If the text is meant as it is, put it in single quotes';
const WRAPPED_VALUE = 'This looks like the end of the value above. A value of several lines needs quotes';

/** Moves to the next line that is neither blank nor a comment. False at the end of the text. */
export function findStatement(scanner: NodeScanner, commentMarks: string): boolean {
  for (scanner.skip(SPACE); !scanner.done; scanner.skip(SPACE)) {
    if (!commentMarks.includes(scanner.next as string)) return true;
    scanner.skip(REST_OF_LINE);
  }
  return false;
}

/** The last line of wrapped Base64 would pass for a name with the value `=`, and be shown as a key. */
export function refuseWrappedValue({ value, source, start, keyStart, keyEnd }: ScalarNode): void {
  if (value !== '=' || start !== keyEnd + 1 || (keyEnd - keyStart) % 4 !== 2) return;
  if (source?.text[start] === '=') throw source.error(keyStart, WRAPPED_VALUE);
}

/** Moves past the rest of the line, if nothing but a comment is left on it. */
export function finishLine(scanner: NodeScanner, reason = AFTER_QUOTE, commentMarks = '#;'): void {
  if (scanner.take('\n')) return;
  scanner.skip(BLANKS);
  const start = scanner.at;
  const rest = scanner.read(REST_OF_LINE);
  if (rest && !commentMarks.includes(rest.charAt(0))) throw scanner.error(reason, start);
}

/** The rest of the line up to `comment`, which matches a comment's mark and the character before it. */
export function readBare(scanner: NodeScanner, comment: RegExp): string {
  const start = scanner.at;
  const line = scanner.text.charAt(start - 1) + scanner.read(REST_OF_LINE);
  const cut = line.search(comment);
  return line.slice(1, cut < 0 ? undefined : cut + 1).trimEnd();
}

/**
 * The text between the quote here and its partner, with LF for every line end.
 * `isEscape` says whether the backslash at an offset protects the character after it.
 */
export function readQuoted(scanner: NodeScanner, isEscape?: (offset: number) => boolean): string {
  const { text, at: start, next: quote } = scanner;
  const plain = text.slice(start + 1, Math.max(start, text.indexOf(quote as string, start + 1)));
  if (plain && !/[\\\r\n]/.test(plain)) {
    scanner.at += plain.length + 2;
    return plain;
  }
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\' && isEscape?.(at)) at++;
    else if (text[at] === quote) {
      scanner.at = at + 1;
      const inner = text.slice(start + 1, at).replace(/\r\n?/g, '\n');
      // After a forgotten quote, the one that opens a later value seems to close this one.
      const valueStart = inner.trimEnd().endsWith('=') ? /\S/ : /[^\s#;]/;
      if (inner.includes('\n') && valueStart.test(scanner.next ?? '')) break;
      return inner;
    }
  }
  throw scanner.error(UNCLOSED_QUOTE, start);
}

/** Whether a value has a `${NAME}` that its quotes do not show to be meant as text. */
export function showsReference({ value, source, start, end }: ScalarNode): boolean {
  if (!source || !REFERENCE.test(value as string)) return false;
  const written = source.text.slice(start, end);
  // In double quotes, a backslash says that the text is meant.
  return written[0] === '"' ? REFERENCE.test(written.replace(/\\./gs, ' ')) : written[0] !== "'";
}

/** Other tools would put a variable's value in the place of a reference, so keeping it must not be silent. */
export function warnOfVariable(node: ScalarNode, { options, warn }: ReadContext): void {
  if (options.expand || !node.source || !showsReference(node)) return;
  warn({
    code: 'unexpandedVariable',
    message: `Variables are not expanded in this file. ${KEEP_AS_TEXT}`,
    source: node.source.locate(node.start),
  });
}

export function warnAt(
  { source }: NodeScanner,
  { warn }: ReadContext,
  code: string,
  message: string,
  offset: number,
): void {
  warn({ code, message, source: source.locate(offset) });
}

/** For a format that has neither quotes nor comments after a value, though people type both. */
export function warnOfKeptMarks(
  scanner: NodeScanner,
  context: ReadContext,
  { value, start }: ScalarNode,
): void {
  const text = value as string;
  if ((text[0] === '"' || text[0] === "'") && text.indexOf(text[0], 1) === text.length - 1) {
    const message = 'The quotes are part of this value. Remove them, unless they are meant';
    warnAt(scanner, context, 'ambiguousQuotes', message, start);
  } else if (LIKE_COMMENT.test(text)) {
    const message = 'The # or ; is part of this value. Give a comment a line of its own';
    warnAt(scanner, context, 'ambiguousComment', message, start);
  }
}
