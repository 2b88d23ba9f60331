import {
  BLANKS,
  findStatement,
  finishLine,
  readBare,
  readQuoted,
  refuseWrappedValue,
  warnOfVariable,
} from './line-values.js';
import { type ScalarNode, setEntry } from './node.js';
import type { Reader } from './reader.js';
import { AFTER_QUOTE } from './reasons.js';
import { Scanner } from './scanner.js';

const EXPORT = /export[ \t]+(?=\w)/y;
const NAME = /[\w.-]*/y;
const COMMENT = /\s#/;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Lines of `NAME=value`. The last of a name wins. */
export const readEnv: Reader = (source, context) => {
  const scanner = new Scanner(source, context.budget);
  const root = scanner.map(1, 0, source.text.length);
  while (findStatement(scanner, '#')) {
    scanner.skip(EXPORT);
    const keyStart = scanner.at;
    const key = scanner.read(NAME);
    scanner.skip(BLANKS);
    if (!key || !scanner.take('=')) {
      throw scanner.error(
        'This line must be NAME=value or a # comment. A value of several lines needs quotes',
        keyStart,
      );
    }
    scanner.skip(BLANKS);
    const isLiteral = scanner.next === "'";
    const value = setEntry(root, key, readValue(scanner), keyStart, keyStart + key.length);
    refuseWrappedValue(value);
    if (!isLiteral) warnOfVariable(value, context);
  }
  return root;
};

function readValue(scanner: Scanner): ScalarNode {
  const { at: start, next } = scanner;
  if (next !== '"' && next !== "'" && next !== '`') return readBare(scanner, COMMENT);
  const text = next === '"' ? readEscaped(scanner) : readQuoted(scanner);
  const value = scanner.scalar(text, start);
  finishLine(scanner, AFTER_QUOTE, '#');
  return value;
}

function readEscaped(scanner: Scanner): string {
  const text = readQuoted(scanner, () => true);
  return text.includes('\\') ? text.replace(/\\([nrt"\\$])/g, (_, mark) => ESCAPED[mark] ?? mark) : text;
}
