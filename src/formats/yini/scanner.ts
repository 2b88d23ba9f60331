import { unicodePattern } from '../../../rules/support/caching.js';
import type { ConfigError } from '../config-error.js';
import type { Budget } from '../limits.js';
import type { ConfigOptions, ReadContext } from '../reader.js';
import type { SourceText } from '../text/source-text.js';
import { END, HASH, isBlank, isLineEnd, isWordPart, MINUS, SEMICOLON, SLASH, STAR } from './characters.js';

/** The part of a reader's context that YINI needs: it refers to no variable and no other file. */
export interface YiniContext extends Pick<ReadContext, 'budget' | 'warn'> {
  readonly options: Pick<ConfigOptions, 'yini'>;
}

/** What a warning is about. The names are those of the official YINI test suite, where it has one. */
export type YiniWarningCode =
  'duplicate-key' | 'duplicate-section' | 'empty-document' | 'misplaced-shebang' | 'YINI_MODE_MISMATCH';

const INVISIBLE = /* @__PURE__ */ unicodePattern(() => String.raw`[\p{Cc}\p{Cf}\p{Z}]`);

/** A position in a document, which moves over blanks and comments and reports faults. */
export class YiniScanner {
  readonly text: string;
  readonly strict: boolean;
  readonly budget: Budget;
  at = 0;
  readonly #context: YiniContext;
  #sawMisplacedShebang = false;

  constructor(
    readonly source: SourceText,
    context: YiniContext,
  ) {
    this.text = source.text;
    this.strict = Boolean(context.options.yini?.strict);
    this.budget = context.budget;
    this.#context = context;
  }

  codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : END;
  }

  /** Where the letters, digits and underscores that begin at `offset` end. */
  wordEnd(offset: number): number {
    let end = offset;
    while (isWordPart(this.codeAt(end))) end++;
    return end;
  }

  /** Moves over blanks and comments, up to the end of the line, and gives the character it stops at. */
  skipInLine(): number {
    for (;;) {
      const code = this.codeAt(this.at);
      if (isBlank(code)) this.at++;
      else if (code === HASH) this.#skipHashComment();
      else if (code !== SLASH) return code;
      else if (this.codeAt(this.at + 1) === SLASH) this.#skipRestOfLine();
      else if (this.codeAt(this.at + 1) === STAR) this.#skipBlockComment();
      else return code;
    }
  }

  /** As `skipInLine`, and also over line ends, `;` comments and lines disabled with `--`. */
  skipLines(): number {
    for (;;) {
      const code = this.skipInLine();
      if (code === END) return code;
      const ignoresLine = code === SEMICOLON || (code === MINUS && this.codeAt(this.at + 1) === MINUS);
      if (isLineEnd(code)) this.at++;
      else if (ignoresLine && this.isFirstOnLine()) this.#skipRestOfLine();
      else return code;
    }
  }

  /** Requires that only comments follow on the line of what ended at `end`. */
  endLine(end: number, reason: string): void {
    if (isLineEnd(this.skipInLine())) return;
    // The line may have ended inside a block comment.
    if (!/[\r\n]/.test(this.text.slice(end, this.at))) throw this.unexpected(reason);
  }

  isFirstOnLine(): boolean {
    let before = this.at - 1;
    while (before >= 0 && isBlank(this.codeAt(before))) before--;
    return before < 0 || isLineEnd(this.codeAt(before));
  }

  lineOf(offset: number): number | undefined {
    return this.source.locate(offset).line;
  }

  error(offset: number, reason: string): ConfigError {
    return this.source.error(offset, reason);
  }

  /** An error for the character here: `reason`, unless the character itself tells the cause. */
  unexpected(reason: string): ConfigError {
    const code = this.codeAt(this.at);
    if (code === SEMICOLON) {
      return this.error(this.at, 'A ";" begins a comment only at the start of a line. Use // or # here');
    }
    if (!isLineEnd(code) && !isBlank(code) && INVISIBLE().test(this.text.charAt(this.at))) {
      const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
      return this.error(this.at, `An invisible character (${name}) stands here. Remove it, or use a space`);
    }
    return this.error(this.at, reason);
  }

  warn(offset: number, code: YiniWarningCode, message: string): void {
    this.#context.warn({ code, message, source: this.source.locate(offset) });
  }

  /** A fault that is a warning in lenient mode, and an error in strict mode. */
  tolerate(offset: number, code: YiniWarningCode, message: string): void {
    if (this.strict) throw this.error(offset, message);
    this.warn(offset, code, message);
  }

  #skipHashComment(): void {
    if (this.at > 0 && !this.#sawMisplacedShebang && this.text[this.at + 1] === '!') {
      this.#sawMisplacedShebang = true;
      const message =
        'A shebang (#!) must be the very start of the file. Move it, or put a space after the #';
      this.tolerate(this.at, 'misplaced-shebang', message);
    }
    this.#skipRestOfLine();
  }

  #skipRestOfLine(): void {
    while (!isLineEnd(this.codeAt(this.at))) this.at++;
  }

  #skipBlockComment(): void {
    const close = this.text.indexOf('*/', this.at + 2);
    if (close < 0) throw this.error(this.at, 'This comment is never closed. End it with */');
    this.at = close + 2;
  }
}
