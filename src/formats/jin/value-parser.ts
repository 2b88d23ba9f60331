import { unicodePattern } from '../../../rules/support/caching.js';
import type { Budget } from '../limits.js';
import { scalarNode } from '../nodes/node.js';
import type { ReadWarning } from '../reader.js';
import { findBlock, readRows } from './blocks.js';
import { argumentEnd, codeEnd, skipCell, textFollowsParentheses, unclosedAt } from './extents.js';
import { textWith, typedNode } from './scalars.js';
import { afterSpaces, endsLine, type JinScanner, matchEnd } from './scanner.js';
import type { Expression, Parameters } from './syntax.js';
import { insideAngles, readAngled, readLines, readQuoted, startsStatement } from './text.js';

/** What parsing needs besides the text. */
export interface ParseContext {
  /** Bounds what is written. What it expands to is counted apart. */
  readonly budget: Budget;
  /** Leaves lists, objects and rows empty, for a parse whose result is thrown away. */
  readonly onlyCounts?: boolean;
  isCustom(name: string): boolean;
  warn(warning: ReadWarning): void;
}

/** Where a value stands, which decides where unquoted text ends. A cell is all that its scanner sees. */
type Place = 'entry' | 'argument' | 'body' | 'cell';

const BUILT_IN = ['env', 'run', 'def', 'inc', 'map'];
const CALLEE = /[A-Za-z_]\w*(?=[ \t]*\()/y;
const TEMPLATE_NAME = /\([^()\r\n;]*\)/y;
const WORD = /[^\s;,:"()[\]{}]+/y;
const PARAMETER = /* @__PURE__ */ unicodePattern(() => String.raw`^\$[\p{L}\p{N}_]+$`);
/** `[a-z]+`, `[::1]:80` and `{name}.html` are text. */
const BRACKETED_WORD = /[[{](?![\d.$-]+[\]}])[^\s,;"'$()[\]{}]+[\]}](?=[ \t]*[^\s;,)\]}#])/y;
const AFTER_CALL = { entry: '', argument: ',)', body: '}', cell: '' };

/** Turns the text of values into expressions. */
export class ValueParser {
  #level = 1;
  #calls = 0;

  /** `parameters` are those of the template that the values stand in. */
  constructor(
    private readonly scanner: JinScanner,
    private readonly context: ParseContext,
    private readonly parameters?: Parameters,
  ) {}

  value(place: Place): Expression {
    const { scanner } = this;
    const { source, text, at: start } = scanner;
    const char = text[start];
    this.context.budget.spend(1, source, start);
    if (char === '"') return scalarNode(readQuoted(scanner), source, start, scanner.at);
    if ((char === '[' || char === '{') && !scanner.sees(BRACKETED_WORD)) return this.#structure();
    const angled = char === '<' ? readAngled(scanner) : undefined;
    if (angled !== undefined) {
      if (text[start + 1] === '"') return scalarNode(angled, source, start, scanner.at);
      return textWith(this.parameters, angled, source, start, scanner.at);
    }
    return this.#wholeCall(place) ?? this.#unquoted(place);
  }

  warn(code: string, message: string, at: number): void {
    this.context.warn({ code, message, source: this.scanner.source.locate(at) });
  }

  #unquoted(place: Place): Expression {
    const { scanner } = this;
    const { source, text, at: start } = scanner;
    if (place === 'argument') scanner.at = argumentEnd(text, start);
    else if (place === 'body') skipCell(scanner, false);
    else if (place === 'cell') scanner.at = text.length;
    const written = place === 'entry' ? readLines(scanner) : text.slice(start, scanner.at);
    const known = this.#word(written, start);
    if (known) return known;
    if (place !== 'entry' && /[\r\n]/.test(written)) {
      throw scanner.error('Text that spans lines needs quotes here', start);
    }
    let value = written;
    if (written[0] === '<') value = insideAngles(scanner, written, start);
    else if (written.includes('""')) value = written.replaceAll('""', '"');
    return textWith(this.parameters, value, source, start, scanner.at);
  }

  /** A number, a boolean, null or a parameter. */
  #word(word: string, start: number): Expression | undefined {
    const { source, at: end } = this.scanner;
    if (word[0] !== '$') return typedNode(word, source, start, end);
    const name = word.slice(1);
    return this.parameters?.has(name) ? { kind: 'parameter', name, start, end } : undefined;
  }

  #structure(): Expression {
    const { scanner } = this;
    const start = scanner.at;
    this.context.budget.checkLevel(++this.#level, scanner.source, start);
    const isList = scanner.text[scanner.at++] === '[';
    const closer = isList ? ']' : '}';
    const items: Expression[] = [];
    const members: [Expression, Expression][] = [];
    while (scanner.peek() !== closer) {
      if (isList) items.push(this.#item(start));
      else members.push([this.#key(start), this.#item(start)]);
      if (this.context.onlyCounts) items.length = members.length = 0;
      const next = scanner.peek();
      if (next === ',') scanner.at++;
      else if (next !== closer) throw this.#unexpected(start, `a comma or ${closer}`);
    }
    this.#level--;
    const end = ++scanner.at;
    return isList ? { kind: 'list', items, start, end } : { kind: 'object', members, start, end };
  }

  #key(open: number): Expression {
    const char = this.scanner.peek();
    if (char !== '"' && char !== '$') throw this.#unexpected(open, 'a key in double quotes');
    const key = this.#item(open, 0);
    if (this.scanner.peek() !== ':') throw this.#unexpected(open, 'a colon after the key');
    this.scanner.at++;
    return key;
  }

  /** A value inside the brackets at `open`, where text needs quotes. */
  #item(open: number, cost = 1): Expression {
    const { scanner } = this;
    const char = scanner.peek();
    const { source, text, at: start } = scanner;
    this.context.budget.spend(cost, source, start);
    if (char === '[' || char === '{') return this.#structure();
    if (char === '"') {
      const value = readQuoted(scanner);
      return scalarNode(
        value.includes('\\\\') ? value.replaceAll('\\\\', '\\') : value,
        source,
        start,
        scanner.at,
      );
    }
    scanner.at = Math.max(start, matchEnd(WORD, text, start));
    const word = text.slice(start, scanner.at);
    const item = text[scanner.at] === '(' && word ? this.#call(word, start) : this.#word(word, start);
    if (item) return item;
    scanner.at = start;
    if (this.parameters && PARAMETER().test(word))
      throw scanner.error('The template has no parameter of this name');
    throw this.#unexpected(open, 'a value. Inside brackets, text needs double quotes');
  }

  #unexpected(open: number, expected: string): Error {
    const { scanner } = this;
    const { text, at } = scanner;
    const startsLine = /[\r\n][ \t]*$/.test(text.slice(Math.max(open, at - 80), at));
    const nextStatement = startsLine && startsStatement(scanner, at) && !scanner.sees(/"|\[\s*[-"\d[{\]]/y);
    if (at >= text.length || nextStatement) return unclosedAt(scanner, open);
    if (scanner.sees(/#|\/\//y)) return scanner.error('Start a comment with ; and put text in double quotes');
    const hint = text.startsWith('\\"', at - 2) ? '. Write a quote inside quotes as ""' : '';
    return scanner.error(`Expected ${expected}${hint}`);
  }

  /** A call that is the whole value. Anything else with parentheses is text, and is left unread. */
  #wholeCall(place: Place): Expression | undefined {
    const { scanner } = this;
    const { text, at: start } = scanner;
    const nameEnd = matchEnd(CALLEE, text, start);
    if (nameEnd < 0) return undefined;
    const name = text.slice(start, nameEnd);
    const open = afterSpaces(text, nameEnd);
    const known = BUILT_IN.includes(name) || this.context.isCustom(name);
    if (!known && BUILT_IN.includes(name.toLowerCase()) && open === nameEnd) {
      this.warn(
        'call-in-text',
        `This is read as text. Write ${name.toLowerCase()}() in lower case to call it`,
        start,
      );
      return undefined;
    }
    if (!known && (open > nameEnd || /^[A-Z]/.test(name) || textFollowsParentheses(text, open)))
      return undefined;
    scanner.at = open;
    const call = this.#call(name, start);
    const next = text[afterSpaces(text, scanner.at)];
    if (endsLine(next) || AFTER_CALL[place].includes(next as string)) return call;
    if (next === '{' || /[\r\n]/.test(text.slice(start, scanner.at))) return call;
    if (known)
      this.warn('call-in-text', `This is read as text, because ${name}() is not the whole value`, start);
    scanner.at = start;
    return undefined;
  }

  /** Reads from the `(` after a name. */
  #call(name: string, start: number): Expression {
    const { scanner, context } = this;
    const { source, text, at: open } = scanner;
    if (name === 'def') throw scanner.error('Define a template as name = def(parameters) { value }', start);
    if (name === 'run') {
      scanner.at = codeEnd(scanner, open) + 1;
      return { kind: 'run', code: text.slice(open + 1, scanner.at - 1).trim(), start, end: scanner.at };
    }
    if (name === 'inc' || name === 'map') {
      scanner.at = matchEnd(TEMPLATE_NAME, text, open);
      if (scanner.at < 0) throw unclosedAt(scanner, open);
      const template = text.slice(open + 1, scanner.at - 1).trim();
      const hasBlock = findBlock(scanner);
      if (!hasBlock && name === 'map' && endsLine(text[afterSpaces(text, scanner.at)])) {
        throw scanner.error('map() needs its rows between { and }. If this is text, put it in quotes', start);
      }
      const rows = hasBlock ? readRows(scanner, name, context) : [[]];
      return { kind: name, name: template, rows, start, end: scanner.at };
    }
    context.budget.checkLevel(++this.#calls, source, start);
    const args: Expression[] = [];
    scanner.at++;
    while (scanner.peek() !== ')') {
      const argument = this.value('argument');
      if (!context.onlyCounts) args.push(argument);
      const next = scanner.peek();
      if (next === ')') break;
      if (next !== ',') throw this.#unexpected(open, 'a comma or )');
      scanner.at++;
      // `env(NAME, )` has an empty default, but a last comma before a line break means nothing.
      if (scanner.peekInLine() === ')') args.push(this.value('argument'));
    }
    this.#calls--;
    const fallback = name === 'env' && !context.isCustom(name) ? args[1] : undefined;
    if (fallback && text[fallback.start] === "'" && text[fallback.end - 1] === "'") {
      const message = 'The single quotes are part of this default. Use double quotes, or none';
      this.warn('quotes-in-text', message, fallback.start);
    }
    return { kind: 'call', name, args, start, end: ++scanner.at };
  }
}
