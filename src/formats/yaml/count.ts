import { Budget } from '../limits.js';
import type { SourceText } from '../text/source-text.js';
import { lexemesOf, yamlLibrary } from './document.js';

/** An anchor whose value has not ended yet. */
interface OpenAnchor {
  readonly name: string;
  readonly countBefore: number;
  readonly brackets: number;
  readonly lineStart: number;
  readonly parentColumn: number;
}

/**
 * Holds a text to `limits.values` by its lexemes alone, since the library's tree takes a kilobyte a value.
 * Where the lexemes leave a doubt, the count errs on the low side.
 */
export function countYaml(source: SourceText, budget: Budget): void {
  const { CST } = yamlLibrary();
  const counter = new YamlCounter(source, new Budget(budget.limits));
  let offset = 0;
  let isScalarText = false;
  for (const lexeme of lexemesOf(source)) {
    const type: string | null = isScalarText ? 'text' : CST.tokenType(lexeme);
    isScalarText = type === 'scalar';
    // These stand for nothing in the text.
    if (isScalarText || type === 'doc-mode' || type === 'flow-error-end') continue;
    counter.take(type, lexeme, offset);
    offset += lexeme.length;
  }
}

class YamlCounter {
  #count = 0;
  readonly #brackets: string[] = [];
  readonly #openAnchors: OpenAnchor[] = [];
  /** How many values stand inside each anchor's value. */
  readonly #sizes = new Map<string, number>();
  #lineStart = 0;
  #startsLine = true;
  /** Where the next key would start: at the line's indentation, or after a dash. */
  #keyColumn = 0;
  /** The column of the last key or dash. A list may stand at its key's column, so a key is half a step further out. */
  #parentColumn = -1;
  /** At the start of a document, and after an opening bracket or a comma. */
  #awaitsValue = true;
  /** After `?`, which has counted its entry, and after `<<`, which makes none. */
  #colonIsFree = false;
  #previous: string | null = null;

  constructor(
    private readonly source: SourceText,
    private readonly budget: Budget,
  ) {}

  take(type: string | null, lexeme: string, offset: number): void {
    if (type === 'doc-start' || type === 'doc-end') this.#startDocument();
    else if (type === 'flow-seq-end' || type === 'flow-map-end' || type === 'comma') this.#endItem(type);
    else if (!['newline', 'space', 'comment', 'directive-line'].includes(type as string) && lexeme) {
      if (!this.#brackets.length) this.#followIndentation(type, offset - this.#lineStart);
      this.#takeContent(type, lexeme, offset);
    }
    if (lexeme.endsWith('\n')) {
      this.#lineStart = offset + lexeme.length;
      this.#startsLine = true;
    }
  }

  #startDocument(): void {
    this.#closeAnchors(() => true);
    this.#sizes.clear();
    this.#parentColumn = -1;
    this.#awaitsValue = true;
  }

  #endItem(type: string): void {
    if (this.#brackets.length) this.#closeAnchors(({ brackets }) => brackets >= this.#brackets.length);
    this.#awaitsValue = type === 'comma';
    if (type !== 'comma') this.#brackets.pop();
  }

  #followIndentation(type: string | null, column: number): void {
    const isDash = type === 'seq-item-ind';
    const own = isDash ? column : column - 0.5;
    if (this.#startsLine) this.#closeAnchors(({ parentColumn }) => own <= parentColumn);
    if (this.#startsLine || this.#previous === 'seq-item-ind') this.#keyColumn = column;
    if (isDash) this.#parentColumn = own;
    else if (type === 'explicit-key-ind' || type === 'map-value-ind') {
      this.#parentColumn = this.#previous === 'explicit-key-ind' ? column : this.#keyColumn - 0.5;
    }
  }

  #takeContent(type: string | null, lexeme: string, offset: number): void {
    const bracket = this.#brackets.at(-1);
    const isMergeKey = lexeme === '<<';
    if (this.#awaitsValue && !(isMergeKey && bracket === '{')) this.#add(1, offset);
    this.#awaitsValue = lexeme === '[' || lexeme === '{';
    if (this.#awaitsValue) {
      this.#brackets.push(lexeme);
      this.budget.checkLevel(this.#brackets.length, this.source, offset);
    } else if (type === 'seq-item-ind') this.#add(1, offset);
    else if (type === 'alias') this.#add(this.#sizes.get(lexeme.slice(1)) ?? 0, offset);
    else if (type === 'anchor') this.#openAnchor(lexeme.slice(1));
    else if (type === 'map-value-ind' || type === 'explicit-key-ind') {
      // An anchor before this on its line is a key's.
      this.#closeAnchors(
        (anchor) => anchor.lineStart === this.#lineStart && anchor.brackets === this.#brackets.length,
      );
      if (bracket !== '{' && !(this.#colonIsFree && type === 'map-value-ind')) this.#add(1, offset);
      this.#colonIsFree = type === 'explicit-key-ind';
    } else if (isMergeKey) this.#colonIsFree = true;
    this.#startsLine = false;
    this.#previous = type;
  }

  #openAnchor(name: string): void {
    this.#sizes.delete(name);
    // Values nest no deeper than this, so the text has a fault that the library will find.
    if (this.#openAnchors.length > this.budget.limits.depth) return;
    this.#openAnchors.push({
      name,
      countBefore: this.#count,
      brackets: this.#brackets.length,
      lineStart: this.#lineStart,
      parentColumn: this.#parentColumn,
    });
  }

  #closeAnchors(hasEnded: (anchor: OpenAnchor) => boolean): void {
    for (let last = this.#openAnchors.at(-1); last && hasEnded(last); last = this.#openAnchors.at(-1)) {
      this.#openAnchors.pop();
      const isRedefined = this.#sizes.has(last.name);
      if (!isRedefined) this.#sizes.set(last.name, this.#count - last.countBefore);
    }
  }

  #add(count: number, offset: number): void {
    this.#count += count;
    this.budget.spend(count, this.source, offset);
  }
}
