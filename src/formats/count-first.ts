import { Budget } from './limits.js';
import { Outlines } from './outline.js';
import type { ReadContext } from './reader.js';
import type { SourceText } from './text/source-text.js';

// A million values can take more memory than a process has, so limits.values would speak too late.
// A text that may hold too many is therefore counted before anything is built from it.

/** So many values fit in a small heap, whichever parser reads them. */
const FEW_VALUES = 100_000;

/** In every format, a value comes with at least one of these. */
const MARK = /[\n\r\t,.:=?<([{\\-]/g;

/** Whether a text has the punctuation for more than `count` values, and for more than a few. */
export function mayHoldMoreThan(count: number, text: string): boolean {
  let left = Math.max(count, FEW_VALUES);
  if (text.length <= left) return false;
  MARK.lastIndex = 0;
  while (left > 0 && MARK.test(text)) left--;
  return left <= 0;
}

/** Reads a text, after a trial that keeps next to nothing if the text may be past `limits.values`. */
export function countThenRead<Context extends Pick<ReadContext, 'budget' | 'warn'>, Result>(
  source: SourceText,
  context: Context,
  read: (context: Context) => Result,
): Result {
  const { limits } = context.budget;
  if (mayHoldMoreThan(limits.values, source.text)) {
    read({ ...context, budget: new Budget(limits, new Outlines(source)), warn() {} });
  }
  return read(context);
}
