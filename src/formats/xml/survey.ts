import { mayHoldMoreThan } from '../count-first.js';
import { Budget } from '../limits.js';
import type { SourceText } from '../text/source-text.js';

const NOT_ELEMENTS = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)/y;
const DOCTYPE = /<!DOCTYPE[^[>]*(?:\[[\s\S]*?(?:\]\s*>|$))?/y;
const NAME = /[^\s/<>]*/y;
const TEXT_FOLLOWS = /[ \t\r\n]*(?:[^ \t\r\n<]|<!\[CDATA\[)/y;

/** Holds the elements to the limits before the library recurses into them. Gives the root's offset. */
export function survey(source: SourceText, budget: Budget): number | undefined {
  const { text } = source;
  const counter = mayHoldMoreThan(0, text) ? new XmlCounter(source, new Budget(budget.limits)) : undefined;
  const tagEnd = /"[^"<]*"|'[^'<]*'|\/?>|</g;
  let rootStart: number | undefined;
  let open = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const mark = text[at + 1];
    if (mark === '/') {
      open--;
      counter?.close(at);
    } else if (mark === '!' || mark === '?') {
      const passed = text[at + 2] === 'D' ? DOCTYPE : NOT_ELEMENTS;
      passed.lastIndex = at;
      if (passed.test(text)) at = passed.lastIndex - 1;
    } else {
      rootStart ??= at;
      budget.checkLevel(open, source, at);
      tagEnd.lastIndex = at + 1;
      let attributes = 0;
      let found = tagEnd.exec(text)?.[0];
      for (; found?.[0] === '"' || found?.[0] === "'"; found = tagEnd.exec(text)?.[0]) attributes++;
      counter?.addElement(at, attributes);
      if (found !== '>') continue;
      open++;
      counter?.open(tagEnd.lastIndex, attributes);
    }
  }
  return rootStart;
}

interface OpenElement {
  /** How often each child's name has occurred. */
  readonly names: Map<string, number>;
  readonly hasAttributes: boolean;
  readonly hasText: boolean;
}

/** Counts the values that elements will become. Text after a child is missed, so it errs on the low side. */
class XmlCounter {
  readonly #open: OpenElement[] = [];

  constructor(
    private readonly source: SourceText,
    private readonly budget: Budget,
  ) {}

  addElement(start: number, attributes: number): void {
    NAME.lastIndex = start + 1;
    const name = NAME.exec(this.source.text)?.[0] ?? '';
    const siblings = this.#open.at(-1)?.names;
    const times = (siblings?.get(name) ?? 0) + 1;
    siblings?.set(name, times);
    // A repeated name makes a list, and attributes make a map.
    this.budget.spend(1 + (times === 2 ? 1 : 0) + (attributes ? attributes + 1 : 0), this.source, start);
  }

  open(contentStart: number, attributes: number): void {
    TEXT_FOLLOWS.lastIndex = contentStart;
    this.#open.push({
      names: new Map(),
      hasAttributes: attributes > 0,
      hasText: TEXT_FOLLOWS.test(this.source.text),
    });
  }

  close(at: number): void {
    const element = this.#open.pop();
    if (element?.hasText && (element.hasAttributes || element.names.size))
      this.budget.spend(1, this.source, at);
  }
}
