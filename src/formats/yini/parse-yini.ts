import { Budget, type ConfigLimits } from '../limits.js';
import { toPlain } from '../nodes/plain.js';
import { SourceText } from '../text/source-text.js';
import { readYini } from './read-yini.js';
import type { YiniWarningCode } from './scanner.js';

/** How `parseYini` reads. */
export interface YiniOptions {
  /** Applies the specification's strict mode. Default false. */
  readonly strict?: boolean | undefined;
  /** Names the text in errors and warnings. Nothing is read from it. */
  readonly file?: string | undefined;
  /** Bounds on the size, the depth and the number of values. */
  readonly limits?: ConfigLimits | undefined;
}

/** Something in the text that was read, but deserves a look. */
export interface YiniWarning {
  readonly code: YiniWarningCode;
  /** What is wrong and what to do, without the place. */
  readonly message: string;
  /** Present when the options name a file. */
  readonly file?: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units as editors do. */
  readonly column: number;
}

/** What `parseYini` gives. */
export interface YiniResult {
  /** The sections, and the keys that stand before the first one, as plain data. */
  readonly value: Record<string, unknown>;
  readonly warnings: YiniWarning[];
}

/** Reads a YINI 1.0.0 RC 6 document. An invalid one throws a `ConfigError` with its line and column. */
export function parseYini(text: string, options: YiniOptions = {}): YiniResult {
  if (typeof text !== 'string') throw new TypeError('parseYini takes a string. Decode a file as UTF-8 first');
  if (typeof options !== 'object')
    throw new TypeError('Give the options as an object, as in { strict: true }');
  const { strict, file, limits } = options;
  const budget = new Budget(limits);
  // A UTF-16 unit takes one to three bytes, so the bytes need counting only near the limit.
  budget.checkSize(text.length, file);
  if (text.length * 3 > budget.limits.fileSize) budget.checkSize(new TextEncoder().encode(text).length, file);

  const warnings: YiniWarning[] = [];
  const root = readYini(new SourceText(text.replace(/^\ufeff/, ''), 'yini', file), {
    options: { yini: { strict } },
    budget,
    warn: ({ code, message, source }) => warnings.push({ code, message, ...source } as YiniWarning),
  });
  return { value: toPlain(root) as Record<string, unknown>, warnings };
}
