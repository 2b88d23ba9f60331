import { type MapNode, setEntry } from '../nodes/node.js';
import { isBlank, isDigit, isSectionMarker, UNDERSCORE } from './characters.js';
import { claimName, readName } from './names.js';
import type { YiniScanner } from './scanner.js';

const MAX_MARKERS = 9;
const MAX_DEPTH = 255;
/** Underscores that are no part of the name, since a marker or the real name follows them. */
const STRAY_SEPARATOR = /_+(?:[\^<>§]|[ \t]+[\w`])/y;

/** The sections that are open at the present line, from the root down. */
export class Sections {
  readonly root: MapNode;
  /** Where the last header or member ended, and with it each section that is closed next. */
  contentEnd = 0;
  readonly #scanner: YiniScanner;
  readonly #open: MapNode[];

  constructor(scanner: YiniScanner) {
    this.#scanner = scanner;
    this.root = scanner.budget.containers.map(scanner.source, 0, scanner.text.length);
    this.#open = [this.root];
    scanner.budget.spend(1, scanner.source, 0);
  }

  /** 0 before the first header. */
  get depth(): number {
    return this.#open.length - 1;
  }

  get current(): MapNode {
    return this.#open[this.depth] as MapNode;
  }

  /** Reads the header here and opens its section. */
  readHeader(): void {
    const scanner = this.#scanner;
    const { source, budget, at: start } = scanner;
    const depth = isDigit(scanner.codeAt(start + 1)) ? readShorthand(scanner) : readMarkers(scanner);
    if (depth > this.depth + 1) {
      const advice = `Make it level ${this.depth + 1}, or add the sections between`;
      throw scanner.error(start, `This section is at level ${depth} and skips a level. ${advice}`);
    }
    budget.checkLevel(depth + 1, source, start);
    budget.spend(1, source, start);

    scanner.skipInLine();
    const nameStart = scanner.at;
    const name = readName(scanner, 'A section needs a name after its marker, as in ^ Name');
    const nameEnd = scanner.at;
    scanner.endLine(nameEnd, 'The line goes on after the name. Put a name with spaces or signs in backticks');

    this.closeTo(depth - 1);
    const section = budget.containers.map(source, start);
    // A repeated section is still opened, outside the tree, so that all it holds is dropped with it.
    if (this.#claim(name, nameStart)) setEntry(this.current, name, section, nameStart, nameEnd);
    this.#open.push(section);
    this.contentEnd = nameEnd;
  }

  /** Closes the sections below a depth. */
  closeTo(depth: number): void {
    while (this.depth > depth) (this.#open.pop() as MapNode).end = this.contentEnd;
  }

  #claim(name: string, offset: number): boolean {
    const scanner = this.#scanner;
    const first = this.current.value.get(name);
    // Only a section begins before its name.
    if (first && first.start > first.keyStart) {
      const line = scanner.lineOf(first.keyStart);
      throw scanner.error(
        offset,
        `The key on line ${line} is also named "${name}". Rename it or this section`,
      );
    }
    if (!first && scanner.strict && this.depth === 0 && this.root.value.size > 0) {
      throw scanner.error(offset, 'Strict mode allows one top-level section. Nest this one with ^^');
    }
    return claimName(scanner, this.current, 'section', name, offset);
  }
}

/** The depth that a marker with a number gives, as in `^12`. */
function readShorthand(scanner: YiniScanner): number {
  const start = scanner.at++;
  while (isDigit(scanner.codeAt(scanner.at))) scanner.at++;
  const depth = Number(scanner.text.slice(start + 1, scanner.at));
  if (!isBlank(scanner.codeAt(scanner.at))) {
    throw scanner.unexpected('A space and the name must follow the level, as in ^10 Name');
  }
  if (depth < 1 || depth > MAX_DEPTH)
    throw scanner.error(start, `A section's level must be from 1 to ${MAX_DEPTH}`);
  return depth;
}

/** The depth that repeated markers give, as in `^^^_^`. */
function readMarkers(scanner: YiniScanner): number {
  const start = scanner.at;
  const marker = scanner.codeAt(start);
  let depth = 0;
  while (scanner.codeAt(scanner.at) === marker) {
    depth++;
    scanner.at++;
    if (scanner.codeAt(scanner.at) === UNDERSCORE && isSectionMarker(scanner.codeAt(scanner.at + 1)))
      scanner.at++;
  }
  if (isSectionMarker(scanner.codeAt(scanner.at))) {
    throw scanner.error(scanner.at, 'This header mixes section markers. Repeat one of them');
  }
  STRAY_SEPARATOR.lastIndex = scanner.at;
  if (STRAY_SEPARATOR.test(scanner.text)) {
    throw scanner.error(
      scanner.at,
      'A single "_" may stand only between two section markers. Remove this one',
    );
  }
  if (depth > MAX_MARKERS) {
    throw scanner.error(
      start,
      `A marker is repeated at most ${MAX_MARKERS} times. Give the level instead: ^${depth}`,
    );
  }
  return depth;
}
