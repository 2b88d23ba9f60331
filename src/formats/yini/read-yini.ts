import { countThenRead } from '../count-first.js';
import type { MapNode } from '../nodes/node.js';
import type { SourceText } from '../text/source-text.js';
import { AT_SIGN, END, isSectionMarker, OPEN_BRACE, OPEN_BRACKET, PLUS, SLASH, STAR } from './characters.js';
import { checkFileName, readMarker, readTerminator, refuseDirective } from './directives.js';
import { type YiniContext, YiniScanner } from './scanner.js';
import { Sections } from './sections.js';
import { PLUS_ON_NEW_LINE, readMember } from './values.js';

/** Common mistakes, by the character that begins their line. */
const MISTAKES: ReadonlyMap<number, string> = /* @__PURE__ */ new Map([
  [
    OPEN_BRACKET,
    'A line cannot begin with "[". Write a section as ^ Name, and open a list on the line of its "="',
  ],
  [OPEN_BRACE, 'A line cannot begin with "{". Open an object on the line of its "="'],
  [PLUS, PLUS_ON_NEW_LINE],
  [STAR, 'This stands outside a comment. A block comment ends at the first */ and cannot hold another'],
]);

/** Reads YINI 1.0.0 RC 6, in lenient mode unless the options say `yini: { strict: true }`. */
export function readYini(source: SourceText, context: YiniContext): MapNode {
  return countThenRead(source, context, (pass) => readDocument(new YiniScanner(source, pass)));
}

function readDocument(scanner: YiniScanner): MapNode {
  const sections = new Sections(scanner);
  checkFileName(scanner);
  if (scanner.skipLines() === AT_SIGN) readMarker(scanner);

  let code = scanner.skipLines();
  for (; code !== END && code !== SLASH; code = scanner.skipLines()) readLine(scanner, sections, code);
  sections.closeTo(0);
  if (code === SLASH) readTerminator(scanner);

  if (sections.root.value.size === 0) {
    scanner.tolerate(
      0,
      'empty-document',
      'The document has no sections or keys. Add a section, as in ^ Name',
    );
  }
  if (code === END && scanner.strict) {
    throw scanner.error(
      scanner.at,
      'Strict mode needs /END as the last line. Add it, if the file is complete',
    );
  }
  return sections.root;
}

function readLine(scanner: YiniScanner, sections: Sections, first: number): void {
  if (isSectionMarker(first)) {
    sections.readHeader();
    return;
  }
  if (first === AT_SIGN) refuseDirective(scanner);
  const start = scanner.at;
  const mistake = MISTAKES.get(first);
  if (mistake) throw scanner.error(start, mistake);
  sections.contentEnd = readMember(scanner, sections.current, sections.depth + 1);
  if (scanner.strict && sections.depth === 0) {
    throw scanner.error(start, 'Strict mode allows no key outside a section. Put ^ Name above it');
  }
}
