import type { MapNode, ScalarNode } from '../nodes/node.js';
import type { ReadContext } from '../reader.js';
import { BLANKS, findStatement, REST_OF_LINE, warnOfKeptMarks } from '../text/line-values.js';
import type { NodeScanner } from '../text/node-scanner.js';
import { indentAt, malformedLine, readHeader, setValue } from './lines.js';

const NAME = /[^=:\r\n]*/y;
const LINE_END = /\r\n?|\n/y;

/** INI as Python's configparser reads it: quotes, and a `#` or `;` after a value, are text. */
export function readPythonDialect(scanner: NodeScanner, context: ReadContext): MapNode {
  const root = scanner.map(1, 0, scanner.text.length);
  let section = root;
  while (findStatement(scanner, ';#')) {
    if (scanner.next === '[') section = readHeader(scanner, root);
    else warnOfKeptMarks(scanner, context, readEntry(scanner, section));
  }
  return root;
}

function readEntry(scanner: NodeScanner, section: MapNode): ScalarNode {
  const start = scanner.at;
  const key = scanner.read(NAME).trimEnd();
  if (!key || !(scanner.take('=') || scanner.take(':'))) throw malformedLine(scanner, start);
  scanner.skip(BLANKS);
  const value = readValue(scanner, indentAt(scanner, start));
  setValue(scanner, section, key, value, start, start + key.length);
  return value;
}

/** The rest of the line, and the lines below that are indented further than the key. */
function readValue(scanner: NodeScanner, keyIndent: number): ScalarNode {
  const start = scanner.at;
  let text = scanner.read(REST_OF_LINE).trimEnd();
  let end = start + text.length;
  for (let breaks = 1; scanner.skip(LINE_END); ) {
    const lineStart = scanner.at;
    scanner.skip(BLANKS);
    const { at, next = '\n' } = scanner;
    if (next === '\n' || next === '\r') breaks++;
    else if (next === '#' || next === ';') scanner.skip(REST_OF_LINE);
    else if (at - lineStart <= keyIndent) break;
    else {
      const line = scanner.read(REST_OF_LINE).trimEnd();
      text += '\n'.repeat(breaks) + line;
      end = at + line.length;
      breaks = 1;
    }
  }
  const value = scanner.scalar(text, start, end);
  if (text.includes('\n')) value.listing = 'lines';
  return value;
}
