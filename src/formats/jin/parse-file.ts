import type { SourceText } from '../text/source-text.js';
import { findBlock, readParameters } from './blocks.js';
import { doubtAbout } from './doubts.js';
import { unclosedAt } from './extents.js';
import { afterSpaces, beforeSpaces, endsLine, JinScanner, matchEnd } from './scanner.js';
import type { Expression, JinFile, Name, Statement } from './syntax.js';
import { followingLine, KEY, startsStatement } from './text.js';
import { type ParseContext, ValueParser } from './value-parser.js';
import { weightOf } from './weight.js';

const SECTION_NAME = /[^[\]{}",;=\r\n]*/y;
const REFERENCES = /&+\./y;
const DEFINITION = /def[ \t]*(?=\()/y;
/** What no section's name starts with or holds. */
const OPENS_LIST = /\[[ \t]*[\r\n;"[\]{]|\[[^\],\r\n]*,/y;
const DIRECTIVES = ['--extends', '--without'];

/** Reads a file's sections, keys and templates in one pass. Nothing is evaluated. */
export function parseFile(source: SourceText, context: ParseContext): JinFile {
  const statements: Statement[] = [];
  return new FileParser({ source, statements, templates: new Map() }, context, (statement) =>
    statements.push(statement),
  ).parse();
}

/** As `parseFile`, but each statement is handed over and nothing is kept. */
export function visitStatements(
  source: SourceText,
  context: ParseContext,
  visit: (statement: Statement) => void,
): void {
  new FileParser(
    { source, statements: [], templates: new Map() },
    { ...context, onlyCounts: true },
    visit,
  ).parse();
}

class FileParser {
  readonly #scanner: JinScanner;
  readonly #values: ValueParser;
  readonly #file: JinFile;
  /** The full name, with a last dot, of the section that each further `&` stands for. */
  readonly #prefixes: string[] = [];

  constructor(
    file: JinFile,
    private readonly context: ParseContext,
    private readonly add: (statement: Statement) => void,
  ) {
    this.#scanner = new JinScanner(file.source);
    this.#values = new ValueParser(this.#scanner, context);
    this.#file = file;
  }

  parse(): JinFile {
    const scanner = this.#scanner;
    for (let char = scanner.peek(); char !== undefined; char = scanner.peek()) {
      if (char === '[') this.#section();
      else this.#entry();
      if (endsLine(scanner.peekInLine())) continue;
      if (char === '[')
        throw scanner.error("Only a comment, which starts with ;, may follow a section's name");
      throw scanner.error(
        'Only a comment, which starts with ;, may follow the value. Put text in quotes whole, with "" for a quote',
      );
    }
    return this.#file;
  }

  #section(): void {
    const scanner = this.#scanner;
    const { text, at: start } = scanner;
    const close = matchEnd(SECTION_NAME, text, start + 1);
    if (endsLine(text[close])) throw unclosedAt(scanner, start);
    if (text[close] !== ']')
      throw scanner.error("A section's name cannot hold brackets, quotes, commas or =", close);
    let from = afterSpaces(text, start + 1);
    const references = text[from] === '&' ? matchEnd(REFERENCES, text, from) - from - 1 : 0;
    if (references < 0) throw scanner.error('Write a reference to the section above as [&.name]', from);
    if (references > this.#prefixes.length) {
      throw scanner.error(
        this.#prefixes.length
          ? 'This reference is too deep. It needs a section with one & fewer above it'
          : 'This reference has no section above it to refer to',
        from,
      );
    }
    if (references) from += references + 1;
    const path = this.#path(from, close);
    this.#prefixes.length = references;
    this.#prefixes.push(`${this.#prefixes.at(-1) ?? ''}${dotted(path)}.`);
    scanner.at = close + 1;
    this.add({ kind: 'section', references, path, start, end: scanner.at });
  }

  #entry(): void {
    const scanner = this.#scanner;
    const { text, at: start } = scanner;
    const end = matchEnd(KEY, text, start);
    if (end < 0 || text[afterSpaces(text, end)] !== '=') throw scanner.error(whyNoEntry(scanner));
    const name = text.slice(start, end);
    const path = name.includes('.') ? this.#path(start, end) : [{ name, start, end }];
    scanner.at = afterSpaces(text, end) + 1;
    if (endsLine(scanner.peekInLine())) {
      const next = followingLine(text, scanner.at);
      if (next >= 0 && (!startsStatement(scanner, next) || scanner.sees(OPENS_LIST, next))) scanner.at = next;
    }
    const defines = text[scanner.at] === 'd' && scanner.sees(DEFINITION);
    const value = defines ? this.#define(path) : this.#values.value('entry');
    if (
      value?.kind === 'scalar' &&
      typeof value.value === 'string' &&
      !'"<'.includes(text.charAt(value.start))
    ) {
      const doubt = doubtAbout(scanner, start, value.value, value);
      if (doubt) this.#values.warn(doubt.code, doubt.message, value.start);
    }
    if (value && name.startsWith('--') && this.#directive(name, value, start)) return;
    this.add({ kind: 'entry', path, value });
  }

  /** False for a key in a section that only starts like a directive, such as a command's flag. */
  #directive(name: string, value: Expression, start: number): boolean {
    const known = DIRECTIVES.includes(name);
    if (this.#prefixes.length) {
      if (known) throw this.#scanner.error(`Move ${name} above the first section`, start);
      return false;
    }
    const slot = name === '--extends' ? 'extends' : 'without';
    if (!known) {
      const message = `This directive is passed over. The known ones are ${DIRECTIVES.join(' and ')}`;
      this.#values.warn('unknown-directive', message, start);
    } else if (this.#file[slot]) throw this.#scanner.error(`A file can have only one ${name}`, start);
    else this.#file[slot] = value;
    return true;
  }

  #define(path: readonly Name[]): undefined {
    const scanner = this.#scanner;
    const name = (this.#prefixes.at(-1) ?? '') + dotted(path);
    this.context.budget.spend(weightOf(name), scanner.source, scanner.at);
    scanner.at = matchEnd(DEFINITION, scanner.text, scanner.at);
    const parameters = readParameters(scanner);
    if (!findBlock(scanner)) throw scanner.error("Expected the template's value, between { and }");
    const open = scanner.at++;
    if (scanner.peek() === '}') throw scanner.error('The template needs a value between { and }', open);
    const body = new ValueParser(scanner, this.context, parameters).value('body');
    const next = scanner.peek();
    if (next === undefined || startsStatement(scanner, scanner.at)) throw unclosedAt(scanner, open);
    if (next !== '}')
      throw scanner.error('Expected }. A template holds one value, so an object needs its own { }');
    scanner.at++;
    if (!this.context.onlyCounts) this.#file.templates.set(name, { parameters, body, file: this.#file });
    return undefined;
  }

  #path(from: number, to: number): Name[] {
    const { source, text } = this.#scanner;
    const written = text.slice(from, to);
    const path: Name[] = [];
    for (let at = from; at <= to; ) {
      const dot = written.indexOf('.', at - from);
      const stop = dot < 0 ? to : from + dot;
      const start = afterSpaces(text, at);
      const end = beforeSpaces(text, start, stop);
      if (start >= end) throw source.error(at, 'A name is missing here. Dots go between names');
      this.context.budget.checkLevel(path.length + 1, source, start);
      path.push({ name: text.slice(start, end), start, end });
      at = stop + 1;
    }
    return path;
  }
}

function dotted(path: readonly Name[]): string {
  return path.map(({ name }) => name).join('.');
}

function whyNoEntry(scanner: JinScanner): string {
  if (scanner.sees(/#|\/\//y)) return 'Start a comment with ;';
  if (scanner.sees(/[\]})>]/y)) return 'This bracket closes nothing';
  if (scanner.sees(/[^\s=;]*[^\P{Cc}\s]/uy)) return 'A key cannot hold a control character';
  if (scanner.sees(/=/y)) return 'A key is missing before =';
  if (scanner.sees(/[^=;\r\n]*=/y)) return 'A key cannot hold spaces, quotes, brackets or any of # ? & ,';
  return 'Expected key = value or [section]. Text that goes on after a blank line needs quotes';
}
