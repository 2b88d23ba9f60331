import type { Report } from './report.js';

/** Keeps a hostile body from writing ten thousand lines to a log. The report has them all. */
const MAX_LINES = 150;

/** Raised by `run(data, true)`. It can also be thrown by hand, with a message, a report or both. */
export class ValidationException<T = unknown> extends Error {
  override readonly name = 'ValidationException';
  /** The report of the run. An exception made from a message alone has none. */
  declare readonly report: Report<T>;

  constructor(report: Report<T>);
  constructor(message?: string, report?: Report<T>);
  constructor(first: string | Report<T> = 'Validation failed', report?: Report<T>) {
    super(typeof first === 'string' ? first : describe(first.format()));
    Object.defineProperty(this, 'report', { value: typeof first === 'string' ? report : first });
  }
}

function describe(text: string): string {
  const lines = text.split('\n', MAX_LINES + 1);
  if (lines.length > MAX_LINES) lines[MAX_LINES] = '…';
  return `Validation failed\n${lines.join('\n')}`;
}
