import type { Build } from '../src/inspector/rule.js';
import { defineFixedRule } from './support/arguments.js';
import { formatted } from './support/date-formats.js';
import { readMoment } from './support/moments.js';
import { timeOf } from './support/objects.js';

/** A real calendar date: `2030-12-31` or a valid `Date`, or else text in the [format](#date-formats) given. */
export const date = /* @__PURE__ */ defineFixedRule({
  name: 'date',
  message: '{field} must be a valid date',
  variants: { format: '{field} must be a valid date such as {example}' },
  build: (format?: string): Build =>
    format === undefined
      ? { test: (value) => readMoment(value)?.hasTime === false || timeOf(value) !== undefined }
      : formatted('date', format, ({ hasDate, hasTime }) => hasDate && !hasTime, 'd/m/Y'),
});
