import {
  BLANKS,
  findStatement,
  finishLine,
  readBare,
  readQuoted,
  refuseWrappedValue,
  warnOfVariable,
} from './line-values.js';
import { type MapNode, type Node, type ScalarNode, setEntry } from './node.js';
import { listIfSequential, PhpArrays } from './php-array.js';
import type { ReadContext, Reader } from './reader.js';
import { keyLine } from './reasons.js';
import { Scanner } from './scanner.js';

const NAME = /[^=[\];\r\n]*/y;
const IN_BRACKETS = /[^\]\r\n]*/y;
const COMMENT = /\s;/;
const QUOTE_AT_LINE_END = /"(?:[ \t]+;[^"\r\n]*|[ \t]*)(?:[\r\n]|$)/y;
const MALFORMED = 'This line must be key = value, a [section] or a comment';

/** INI as PHP writes it, with every value left as text. */
export const readIni: Reader = (source, context) =>
  new IniReader(new Scanner(source, context.budget), context).read();

class IniReader {
  readonly #arrays = new PhpArrays();
  readonly #sections = new Set<Node>();
  readonly #root: MapNode;

  constructor(
    private readonly scanner: Scanner,
    private readonly context: ReadContext,
  ) {
    this.#root = scanner.map(1, 0, scanner.text.length);
  }

  read(): MapNode {
    let section = this.#root;
    while (findStatement(this.scanner, ';#')) {
      if (this.scanner.next === '[') section = this.#readHeader();
      else this.#readEntry(section);
    }
    this.#makeLists(this.#root);
    return this.#root;
  }

  #readHeader(): MapNode {
    const { scanner } = this;
    const start = scanner.at;
    const name = this.#readBrackets();
    if (!name) throw scanner.error('A section needs a name', start);
    const section = this.#mapAt(this.#root, name, 2, start + 1, scanner.at - 1);
    this.#sections.add(section);
    finishLine(scanner, 'Only a comment may follow a section header on its line');
    return section;
  }

  #readEntry(section: MapNode): void {
    const { scanner } = this;
    const start = scanner.at;
    const name = scanner.read(NAME).trimEnd();
    // In `key: value`, an = in the value would make all before it a key, and keys are shown.
    if (!name || /^[\w.-]+:\s/.test(name)) throw scanner.error(MALFORMED, start);
    let key = unquote(name);
    let end = start + name.length;
    let holder = section;
    for (let level = section === this.#root ? 2 : 3; scanner.next === '['; level++) {
      holder = this.#mapAt(holder, key, level, start, end);
      key = this.#arrays.keyFor(holder, this.#readBrackets());
      end = scanner.at;
      scanner.skip(BLANKS);
    }
    if (!scanner.take('=')) throw scanner.error(MALFORMED, start);
    const earlier = holder.value.get(key);
    if (earlier?.kind === 'map') throw scanner.error(clash(earlier), start);
    scanner.skip(BLANKS);
    const value = setEntry(holder, key, this.#readValue(), start, end);
    refuseWrappedValue(value);
    section.end = Math.max(section.end, value.end);
  }

  /** Undefined for `[]`. */
  #readBrackets(): string | undefined {
    const { scanner } = this;
    const start = scanner.at++;
    const inner = scanner.read(IN_BRACKETS).trim();
    if (!scanner.take(']')) throw scanner.error('This bracket is never closed with ]', start);
    return inner ? unquote(inner) : undefined;
  }

  #mapAt(holder: MapNode, key: string, level: number, start: number, end: number): MapNode {
    const found = holder.value.get(key);
    if (found && found.kind !== 'map') throw this.scanner.error(clash(found), start);
    return found ?? setEntry(holder, key, this.scanner.map(level, start, end), start, end);
  }

  #readValue(): ScalarNode {
    const { scanner, context } = this;
    const { at: start, next } = scanner;
    if (next === '"' || next === "'") {
      const value = scanner.scalar(next === '"' ? readEscaped(scanner) : readQuoted(scanner), start);
      if (next === '"') warnOfVariable(value, context);
      finishLine(scanner);
      return value;
    }
    const value = readBare(scanner, COMMENT);
    warnOfVariable(value, context);
    if (/;|\s#/.test(value.value as string)) {
      context.warn({
        code: 'ambiguousComment',
        message: 'The ; or # is part of this value. Quote the value, or start a comment with a space and ;',
        source: scanner.source.locate(start),
      });
    }
    return value;
  }

  #makeLists(map: MapNode): void {
    for (const [key, child] of map.value) {
      if (child.kind !== 'map') continue;
      this.#makeLists(child);
      if (!this.#sections.has(child)) map.value.set(key, listIfSequential(child));
    }
  }
}

function readEscaped(scanner: Scanner): string {
  // As in PHP, "C:\logs\" at the end of a line ends in a backslash.
  const isEscape = (offset: number): boolean => {
    QUOTE_AT_LINE_END.lastIndex = offset + 1;
    return !QUOTE_AT_LINE_END.test(scanner.text);
  };
  return readQuoted(scanner, isEscape).replace(/\\(["\\$])/g, '$1');
}

function unquote(name: string): string {
  return /^(?:"[^"]*"|'[^']*')$/.test(name) ? name.slice(1, -1) : name;
}

function clash(earlier: Node): string {
  return `This name is used both for a value and for a section or array (see line ${keyLine(earlier)}). Rename one of the two`;
}
