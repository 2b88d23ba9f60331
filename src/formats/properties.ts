import { unicodePattern } from '../../rules/support/caching.js';
import { countThenRead } from './count-first.js';
import { type MapNode, type Node, type ScalarNode, setEntry } from './nodes/node.js';
import type { ReadContext, Reader } from './reader.js';
import { keyLine, NO_BREAK_SPACE, pastingFault } from './reasons.js';
import { REST_OF_LINE, warnAt, warnOfKeptMarks } from './text/line-values.js';
import { NodeScanner } from './text/node-scanner.js';

const SPACE = /[ \t\f\r\n]*/y;
const BLANKS = /[ \t\f]*/y;
const CONTINUATION = /\\(?:\r\n?|\n|$)[ \t\f]*/y;
const PLAIN_NAME = /[^ \t\f\r\n=:\\]*/y;
const PLAIN_VALUE = /[^\r\n\\]*/y;
const HEX_DIGIT = /[\da-fA-F]/y;
const ESCAPED: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };
/** A backslash that is not doubled, after a drive's letter or before a letter that starts no escape. */
const LONE_BACKSLASH = /* @__PURE__ */ unicodePattern(
  () => String.raw`^[A-Za-z]\\?:\\[^\\\r\n]|(?<!\\)\\(?![tnrfu])[\p{L}\d]`,
);

/** Java's `.properties`, with dotted names nested. Every value is text, and the last of a name wins. */
export const readProperties: Reader = (source, context) =>
  countThenRead(source, context, (pass) =>
    new PropertiesReader(new NodeScanner(source, pass.budget), pass).read(),
  );

class PropertiesReader {
  readonly #root: MapNode;

  constructor(
    private readonly scanner: NodeScanner,
    private readonly context: ReadContext,
  ) {
    this.#root = scanner.map(1, 0, scanner.text.length);
  }

  read(): MapNode {
    const { scanner } = this;
    for (scanner.skip(SPACE); !scanner.done; scanner.skip(SPACE)) {
      const { next } = scanner;
      if (next === '#' || next === '!') scanner.skip(REST_OF_LINE);
      else if (next !== '\\' || !scanner.skip(CONTINUATION)) this.#readEntry();
    }
    return this.#root;
  }

  #readEntry(): void {
    const { scanner } = this;
    const start = scanner.at;
    const pasted = pastingFault(scanner.text, start);
    if (pasted) throw scanner.error(pasted);
    const name = this.#readText(PLAIN_NAME);
    const end = scanner.at;
    // Java would make it a part of the name, which then matches nothing.
    if (scanner.text[end - 1] === '\xa0') throw scanner.error(NO_BREAK_SPACE, end - 1);
    this.#skipBlanks();
    if (scanner.next === '=' || scanner.next === ':') scanner.at++;
    this.#skipBlanks();
    this.#set(name, this.#readValue(), start, end);
  }

  #skipBlanks(): void {
    const { scanner } = this;
    scanner.skip(BLANKS);
    while (scanner.next === '\\' && scanner.skip(CONTINUATION));
  }

  #readValue(): ScalarNode {
    const { scanner } = this;
    const start = scanner.at;
    const text = this.#readText(PLAIN_VALUE);
    if (text.length < scanner.at - start && LONE_BACKSLASH().test(scanner.text.slice(start, scanner.at))) {
      const message =
        'A backslash in this value starts an escape, and is not kept. Write \\\\ for a backslash';
      warnAt(scanner, this.context, 'ambiguousEscape', message, start);
    }
    const value = scanner.scalar(text, start);
    warnOfKeptMarks(scanner, this.context, value);
    const end = scanner.at;
    if (
      text &&
      ' \t'.includes(scanner.text.charAt(end - 1)) &&
      !/\\[ \t]$/.test(scanner.text.slice(end - 2, end))
    ) {
      const message =
        'The space at the end of the line is part of this value. Remove it, or put a backslash before it';
      warnAt(scanner, this.context, 'trailingSpace', message, start);
    }
    return value;
  }

  /** As far as `plain` and escapes go, over continued lines. */
  #readText(plain: RegExp): string {
    const { scanner } = this;
    const first = scanner.read(plain);
    if (scanner.next !== '\\') return first;
    const parts = [first];
    while (scanner.next === '\\') parts.push(this.#readEscape() + scanner.read(plain));
    return parts.join('');
  }

  #readEscape(): string {
    const { scanner } = this;
    if (scanner.skip(CONTINUATION)) return '';
    const start = scanner.at;
    const mark = scanner.text.charAt(start + 1);
    scanner.at += 2;
    if (mark !== 'u') return ESCAPED[mark] ?? mark;
    let digits = '';
    while (digits.length < 4) {
      if (scanner.skip(CONTINUATION)) continue;
      const digit = scanner.read(HEX_DIGIT);
      if (!digit) throw scanner.error('\\u needs four hexadecimal digits. Write \\\\ for a backslash', start);
      digits += digit;
    }
    return String.fromCharCode(Number.parseInt(digits, 16));
  }

  /** Each part of a name is placed at the whole of it, since an escape or a line break may stand inside. */
  #set(name: string, value: ScalarNode, start: number, end: number): void {
    const { scanner } = this;
    // Nesting `.level`, as Java's logging has it, would need a key without a name.
    const nests = name[0] !== '.' && !name.endsWith('.') && !name.includes('..');
    let map = this.#root;
    let from = 0;
    for (let level = 2, dot = nests ? name.indexOf('.') : -1; dot >= 0; dot = name.indexOf('.', from)) {
      const part = name.slice(from, dot);
      const group = map.value.get(part) ?? setEntry(map, part, scanner.map(level, start), start, end);
      if (group.kind !== 'map') throw scanner.error(clash(group), start);
      group.end = value.end;
      map = group;
      from = dot + 1;
      level++;
    }
    const key = name.slice(from);
    const earlier = map.value.get(key);
    if (earlier?.kind === 'map') throw scanner.error(clash(earlier), start);
    setEntry(map, key, value, start, end);
  }
}

function clash(earlier: Node): string {
  return `One name is used both for a value and for a group of dotted names (see line ${keyLine(earlier)}). Rename one of the two`;
}
