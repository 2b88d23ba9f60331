import type { ConfigError } from '../config-error.js';
import type { SourceText } from '../text/source-text.js';

const REST_OF_LINE = /[^\r\n]*/y;

/** Where a sticky pattern's match ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function afterSpaces(text: string, from: number): number {
  let at = from;
  while (isSpace(text[at])) at++;
  return at;
}

/** The end of a span without its trailing spaces. */
export function beforeSpaces(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && isSpace(text[at - 1])) at--;
  return at;
}

function isSpace(char: string | undefined): boolean {
  return char === ' ' || char === '\t' || char === '\u00a0';
}

/** Whether a line has nothing more to say here: a comment, a line break or the end of the text. */
export function endsLine(char: string | undefined): boolean {
  return char === '\n' || char === ';' || char === '\r' || char === undefined;
}

export function lineEnd(text: string, at: number): number {
  return text[at] === '\n' ? at : Math.max(at, matchEnd(REST_OF_LINE, text, at));
}

/** Where the next line starts, after its indentation. */
export function nextLine(text: string, at: number): number {
  const end = lineEnd(text, at);
  if (end >= text.length) return text.length;
  return afterSpaces(text, end + (text[end] === '\r' && text[end + 1] === '\n' ? 2 : 1));
}

/** A place in a file's text. */
export class JinScanner {
  readonly text: string;
  /** How far each closer of a block of text was looked for in vain, so that no line is searched twice. */
  readonly searched: Record<string, number> = {};

  /** Nothing from `end` on is seen. */
  constructor(
    readonly source: SourceText,
    public at = 0,
    end = source.text.length,
  ) {
    this.text = source.text.slice(0, end);
  }

  /** Moves past spaces, and gives the character after them. */
  peekInLine(): string | undefined {
    this.at = afterSpaces(this.text, this.at);
    return this.text[this.at];
  }

  /** Moves past spaces, comments and line breaks, and gives the character after them. */
  peek(): string | undefined {
    let char = this.peekInLine();
    while (char !== undefined && endsLine(char)) {
      this.at = nextLine(this.text, this.at);
      char = this.text[this.at];
    }
    return char;
  }

  sees(pattern: RegExp, at = this.at): boolean {
    return matchEnd(pattern, this.text, at) >= 0;
  }

  error(reason: string, at = this.at): ConfigError {
    return this.source.error(at, reason);
  }

  unclosed(at: number, closer: string): ConfigError {
    return this.error(`This ${this.text[at]} is never closed. Add the missing ${closer}`, at);
  }
}
