import type { MapNode, Node, ScalarNode } from '../nodes/node.js';
import { listIfSequential, PhpArrays } from '../php/array.js';
import type { ReadContext } from '../reader.js';
import { UNCLOSED_QUOTE } from '../reasons.js';
import {
  BLANKS,
  findStatement,
  finishLine,
  readBare,
  readQuoted,
  warnAt,
  warnOfVariable,
} from '../text/line-values.js';
import type { NodeScanner } from '../text/node-scanner.js';
import {
  isIndentedUnder,
  malformedLine,
  mapAt,
  optionFor,
  readBrackets,
  readHeader,
  setValue,
  unquote,
} from './lines.js';

const NAME = /[^=[\];\r\n]*/y;
const COMMENT = /\s;/;
const QUOTE_AT_LINE_END = /"(?:[ \t]+;[^"\r\n]*|[ \t]*)(?:[\r\n]|$)/y;
const TRIPLE_QUOTE = '"""';
const REQUIREMENT = /[^=\r\n]*(?:[<>!~]=|==)/y;

/** INI as PHP writes it, with every value left as text. */
export function readPhpDialect(scanner: NodeScanner, context: ReadContext): MapNode {
  return new PhpDialect(scanner, context).read();
}

class PhpDialect {
  readonly #arrays = new PhpArrays();
  readonly #sections = new Set<Node>();
  readonly #root: MapNode;
  /** The section's last entry, not counting those that look like more of its value. */
  #above: ScalarNode | undefined;

  constructor(
    private readonly scanner: NodeScanner,
    private readonly context: ReadContext,
  ) {
    this.#root = scanner.map(1, 0, scanner.text.length);
  }

  read(): MapNode {
    let section = this.#root;
    while (findStatement(this.scanner, ';#')) {
      if (this.scanner.next !== '[') this.#readEntry(section);
      else {
        section = readHeader(this.scanner, this.#root);
        this.#sections.add(section);
        this.#above = undefined;
      }
    }
    this.#makeLists(this.#root);
    return this.#root;
  }

  #readEntry(section: MapNode): void {
    const { scanner } = this;
    const start = scanner.at;
    const name = scanner.read(NAME).trimEnd();
    // In `key: value`, an = in the value would make all before it a key, and keys are shown.
    if (!name || /^[\w.-]+:\s/.test(name)) throw malformedLine(scanner, start, this.#above?.keyStart);
    let key = unquote(name);
    let end = start + name.length;
    let holder = section;
    for (let level = section === this.#root ? 2 : 3; scanner.next === '['; level++) {
      holder = mapAt(scanner, holder, key, level, start, end);
      key = this.#arrays.keyFor(holder, readBrackets(scanner));
      end = scanner.at;
      scanner.skip(BLANKS);
    }
    if (!scanner.take('=')) throw malformedLine(scanner, start, this.#above?.keyStart);
    scanner.skip(BLANKS);
    const value = this.#readValue();
    setValue(scanner, holder, key, value, start, end);
    section.end = Math.max(section.end, value.end);
    if (!this.#looksContinued(start)) this.#above = value;
    else {
      const message = `This indented line is read as a key of its own. To continue the value above, use ${optionFor('python')}`;
      warnAt(scanner, this.context, 'ambiguousContinuation', message, start);
    }
  }

  /** Uneven indentation alone is common, so it takes a second sign: `deps =`, `env = A=1` or `pytest>=7`. */
  #looksContinued(start: number): boolean {
    const above = this.#above;
    if (!above || !isIndentedUnder(this.scanner, start, above.keyStart)) return false;
    REQUIREMENT.lastIndex = start;
    return (
      above.start === above.end ||
      /^[\w.-]{1,80}[ <>!~]{0,2}=/.test(above.value as string) ||
      REQUIREMENT.test(this.scanner.text)
    );
  }

  #readValue(): ScalarNode {
    const { scanner, context } = this;
    const { at: start, next } = scanner;
    if (next === '"' || next === "'") {
      const value = scanner.scalar(next === '"' ? readDoubleQuoted(scanner) : readQuoted(scanner), start);
      if (next === '"') warnOfVariable(value, context);
      finishLine(scanner);
      return value;
    }
    const text = readBare(scanner, COMMENT);
    const value = scanner.scalar(text, start, start + text.length);
    warnOfVariable(value, context);
    if (/;|\s#/.test(text)) {
      const message =
        'The ; or # is part of this value. Quote the value, or start a comment with a space and ;';
      warnAt(scanner, this.context, 'ambiguousComment', message, start);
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

function readDoubleQuoted(scanner: NodeScanner): string {
  if (scanner.text.startsWith(TRIPLE_QUOTE, scanner.at)) return readTripleQuoted(scanner);
  // As in PHP, "C:\logs\" at the end of a line ends in a backslash.
  const isEscape = (offset: number): boolean => {
    QUOTE_AT_LINE_END.lastIndex = offset + 1;
    return !QUOTE_AT_LINE_END.test(scanner.text);
  };
  return readQuoted(scanner, isEscape).replace(/\\(["\\$])/g, '$1');
}

/** Grafana's `"""text"""`, which has no escapes. The text may end in a quote. */
function readTripleQuoted(scanner: NodeScanner): string {
  const { text, at: start } = scanner;
  const inner = start + TRIPLE_QUOTE.length;
  let close = text.indexOf(TRIPLE_QUOTE, inner);
  if (close < 0) throw scanner.error(`${UNCLOSED_QUOTE} with ${TRIPLE_QUOTE}`, start);
  while (text[close + TRIPLE_QUOTE.length] === '"') close++;
  scanner.at = close + TRIPLE_QUOTE.length;
  return text.slice(inner, close).replace(/\r\n?/g, '\n');
}
