import type { ConfigError } from '../config-error.js';
import type { Budget } from '../limits.js';
import { type ListNode, type MapNode, type ScalarNode, scalarNode } from '../nodes/node.js';
import { pastingFault } from '../reasons.js';
import type { SourceText } from './source-text.js';

/** A place in a text that moves forward, and makes nodes that count toward the limits. */
export class NodeScanner {
  readonly text: string;
  at = 0;

  constructor(
    readonly source: SourceText,
    readonly budget: Budget,
  ) {
    this.text = source.text;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  get next(): string | undefined {
    return this.text[this.at];
  }

  /** Moves past `expected` if that comes next. */
  take(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  /** Moves past what a sticky pattern matches here. A repeated group would overflow on a long text. */
  skip(pattern: RegExp): boolean {
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.at > start;
  }

  /** As `skip`, giving the text passed over. */
  read(pattern: RegExp): string {
    const start = this.at;
    this.skip(pattern);
    return this.text.slice(start, this.at);
  }

  error(reason: string, offset = this.at): ConfigError {
    return this.source.error(offset, pastingFault(this.text, offset) ?? reason);
  }

  scalar(value: unknown, start: number, end = this.at, typed?: string): ScalarNode {
    this.budget.spend(1, this.source, start);
    return scalarNode(value, this.source, start, end, typed);
  }

  map(level: number, start = this.at, end = start): MapNode {
    this.#open(level, start);
    return this.budget.containers.map(this.source, start, end);
  }

  list(level: number, start = this.at, end = start): ListNode {
    this.#open(level, start);
    return this.budget.containers.list(this.source, start, end);
  }

  #open(level: number, start: number): void {
    this.budget.checkLevel(level, this.source, start);
    this.budget.spend(1, this.source, start);
  }
}
