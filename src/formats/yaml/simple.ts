import { countThenRead } from '../count-first.js';
import { Budget } from '../limits.js';
import { exactInteger, type ListNode, type MapNode, type Node, setEntry } from '../nodes/node.js';
import { NodeScanner } from '../text/node-scanner.js';
import type { SourceText } from '../text/source-text.js';

const UNUSUAL = /[^\n\r -~\xa1-\ufefe]|\r(?!\n)/;
const SPACES = / */y;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_END = /\r?\n/y;
const DOCUMENT_START = /---(?=\r?\n)/y;
const KEY = /\w[\w./-]{0,200}(?=:(?:[ \r\n]|$))/y;
const QUOTED = /"[^"\\\r\n]*"|'[^'\r\n]*'/y;
const PLAIN = /(?:[\w/.~$+\xa1-\ufefe]|-\w)[^\r\n]*/y;
const PLAIN_IN_BRACKETS = /-?[\w/][\w./@-]*/y;
const OTHER_NUMBER = /^[-+]?(?:\.inf|\.nan|0[xo][\da-f]+|[\d.]+e[-+]?\d+|\d*\.\d*)$/i;
const NOT_SIMPLE = /* @__PURE__ */ Symbol('not simple');

/**
 * Most settings are indented maps and lists of one-line values, and reading those here takes a
 * fraction of the time that the library needs to load. Anything else, and any fault, gives undefined.
 */
export function readSimpleYaml(source: SourceText, budget: Budget): MapNode | undefined {
  if (UNUSUAL.test(source.text)) return undefined;
  try {
    // A budget of its own, since the library may have to start again.
    const context = { budget: new Budget(budget.limits), warn() {} };
    return countThenRead(source, context, (pass) =>
      new SimpleReader(new NodeScanner(source, pass.budget)).read(),
    );
  } catch (error) {
    if (error === NOT_SIMPLE) return undefined;
    throw error;
  }
}

class SimpleReader {
  /** Of the line that the scanner is on, or -1 at the end of the text. */
  #indent = 0;

  constructor(private readonly scanner: NodeScanner) {}

  read(): MapNode {
    this.#findContent();
    if (this.#indent === 0 && this.scanner.skip(DOCUMENT_START)) this.#findContent();
    const root = this.#readMap(this.#indent, 1);
    if (!this.scanner.done) throw NOT_SIMPLE;
    return root;
  }

  /** Passes over spaces, comments and line ends. */
  #findContent(): void {
    const { scanner } = this;
    do {
      const lineStart = scanner.at;
      scanner.skip(SPACES);
      this.#indent = scanner.at - lineStart;
      if (scanner.next === '#') scanner.skip(REST_OF_LINE);
    } while (scanner.skip(LINE_END));
    if (scanner.done) this.#indent = -1;
  }

  #atLineEnd(): boolean {
    const { next = '\n', text, at } = this.scanner;
    return next === '\n' || next === '\r' || (next === '#' && text[at - 1] === ' ');
  }

  #atItem(): boolean {
    return this.scanner.text.startsWith('- ', this.scanner.at);
  }

  #readMap(indent: number, level: number): MapNode {
    const { scanner } = this;
    const map = scanner.map(level);
    do {
      const keyStart = scanner.at;
      const key = scanner.read(KEY);
      if (!key || map.value.has(key)) throw NOT_SIMPLE;
      scanner.at++;
      scanner.skip(SPACES);
      const value = this.#atLineEnd() ? this.#readBelow(indent, level + 1) : this.#readLine(level + 1);
      map.end = setEntry(map, key, value, keyStart, keyStart + key.length).end;
    } while (this.#indent === indent);
    if (this.#indent > indent) throw NOT_SIMPLE;
    return map;
  }

  #readBelow(indent: number, level: number): Node {
    const start = this.scanner.at;
    this.#findContent();
    if (this.#indent >= indent && this.#atItem()) return this.#readList(this.#indent, level);
    if (this.#indent > indent) return this.#readMap(this.#indent, level);
    return this.scanner.scalar(null, start, start);
  }

  #readList(indent: number, level: number): ListNode {
    const { scanner } = this;
    const list = scanner.list(level);
    do {
      const dash = scanner.at++;
      scanner.skip(SPACES);
      KEY.lastIndex = scanner.at;
      const item = KEY.test(scanner.text)
        ? this.#readMap(indent + scanner.at - dash, level + 1)
        : this.#readLine(level + 1);
      list.value.push(item);
      list.end = item.end;
    } while (this.#indent === indent && this.#atItem());
    if (this.#indent > indent) throw NOT_SIMPLE;
    return list;
  }

  #readLine(level: number): Node {
    const value = this.scanner.next === '[' ? this.#readBrackets(level) : this.#readScalar(PLAIN);
    this.scanner.skip(SPACES);
    if (!this.#atLineEnd()) throw NOT_SIMPLE;
    this.#findContent();
    return value;
  }

  #readBrackets(level: number): ListNode {
    const { scanner } = this;
    const list = scanner.list(level, scanner.at++);
    for (scanner.skip(SPACES); !scanner.take(']'); scanner.skip(SPACES)) {
      if (list.value.length && !scanner.take(',')) throw NOT_SIMPLE;
      scanner.skip(SPACES);
      list.value.push(this.#readScalar(PLAIN_IN_BRACKETS));
    }
    list.end = scanner.at;
    return list;
  }

  #readScalar(plain: RegExp): Node {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.skip(QUOTED)) return scanner.scalar(scanner.text.slice(start + 1, scanner.at - 1), start);
    const line = scanner.read(plain);
    let length = line.includes(' #') ? line.indexOf(' #') : line.length;
    while (line[length - 1] === ' ') length--;
    const text = line.slice(0, length);
    if (!text || text.includes(': ') || text.endsWith(':')) throw NOT_SIMPLE;
    scanner.at = start + length;
    const value = resolve(text);
    return scanner.scalar(value, start, scanner.at, value === text || value === null ? undefined : text);
  }
}

function resolve(text: string): unknown {
  if (/^(?:~|null|Null|NULL)$/.test(text)) return null;
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 'true'.length;
  if (/^[-+]?\d+$/.test(text)) return exactInteger(text) || 0;
  if (/^[-+]?\d{1,15}\.\d+$/.test(text)) return Number(text);
  if (OTHER_NUMBER.test(text)) throw NOT_SIMPLE;
  return text;
}
