import type { MapNode, ScalarNode } from '../nodes/node.js';
import type { ReadContext } from '../reader.js';
import { UNCLOSED_QUOTE } from '../reasons.js';
import {
  BLANKS,
  findStatement,
  finishLine,
  REST_OF_LINE,
  readBare,
  readQuoted,
  warnAt,
} from '../text/line-values.js';
import type { NodeScanner } from '../text/node-scanner.js';
import { FLAG, INCLUDE, malformedLine, readHeader, setValue } from './lines.js';

const NAME = /[^=#\r\n]*/y;
const COMMENT = /.#/;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', r: '\r', s: ' ' };
/** A drive's letter, and somewhere after it a single backslash that MySQL takes for an escape. */
const WINDOWS_PATH = /^[A-Za-z]:.*?(?<!\\)\\[btnrs]/;

/** MySQL's option files. A name without a value is `true`, and every other value is text. */
export function readMysqlDialect(scanner: NodeScanner, context: ReadContext): MapNode {
  return new MysqlDialect(scanner, context).read();
}

class MysqlDialect {
  #lastKey = -1;

  constructor(
    private readonly scanner: NodeScanner,
    private readonly context: ReadContext,
  ) {}

  read(): MapNode {
    const { scanner } = this;
    const root = scanner.map(1, 0, scanner.text.length);
    let section = root;
    while (findStatement(scanner, ';#')) {
      if (scanner.next === '!') this.#passInclude();
      else if (scanner.next !== '[') this.#readEntry(section);
      else {
        section = readHeader(scanner, root);
        this.#lastKey = -1;
      }
    }
    return root;
  }

  #passInclude(): void {
    const { scanner } = this;
    const start = scanner.at;
    if (!INCLUDE.test(scanner.read(REST_OF_LINE))) throw malformedLine(scanner, start);
    // Each one leaves a warning behind, so there must be an end to them.
    scanner.budget.spend(1, scanner.source, start);
    const message = 'The files that this line names are not read. Load them yourself, after this one';
    warnAt(scanner, this.context, 'ignoredInclude', message, start);
  }

  #readEntry(section: MapNode): void {
    const { scanner } = this;
    const start = scanner.at;
    const key = scanner.read(NAME).trimEnd();
    const end = start + key.length;
    const hasValue = scanner.take('=');
    if (hasValue ? !key || /:\s/.test(key) : !FLAG.test(key))
      throw malformedLine(scanner, start, this.#lastKey);
    scanner.skip(BLANKS);
    const earlier = section.value.get(key);
    const value = hasValue ? this.#readValue() : scanner.scalar(true, start, end, 'true');
    setValue(scanner, section, key, value, start, end);
    if (earlier) {
      // The last value wins, and the others stay as its layers, for a schema that wants them all.
      const layers = earlier.layers ?? [earlier];
      layers.push(value);
      section.value.set(key, { ...value, layers, listing: layers.length });
    }
    this.#lastKey = start;
  }

  #readValue(): ScalarNode {
    const { scanner } = this;
    const { at: start, next, text } = scanner;
    const isQuoted = next === '"' || next === "'";
    const written = isQuoted ? readQuoted(scanner, () => true) : readBare(scanner, COMMENT);
    const end = isQuoted ? scanner.at : start + written.length;
    if (written.includes('\n')) throw scanner.error(`${UNCLOSED_QUOTE} on its line`, start);
    if (isQuoted) finishLine(scanner);
    else if (text[end] === '#' && /\S/.test(text.charAt(end - 1))) {
      warnAt(
        scanner,
        this.context,
        'ambiguousComment',
        'The # ends this value, as in MySQL. Quote the value to keep it',
        start,
      );
    }
    if (!written.includes('\\')) return scanner.scalar(written, start, end);
    if (WINDOWS_PATH.test(written)) {
      const message = 'A backslash in this path starts an escape, as in MySQL. Write \\\\ or / instead';
      warnAt(scanner, this.context, 'ambiguousEscape', message, start);
    }
    return scanner.scalar(
      written.replace(/\\([btnrs\\"'])/g, (_, mark) => ESCAPED[mark] ?? mark),
      start,
      end,
    );
  }
}
