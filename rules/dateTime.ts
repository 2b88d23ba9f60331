import type { Build } from '../src/inspector/rule.js';
import { defineFixedRule } from './support/arguments.js';
import { formatted } from './support/date-formats.js';
import { readMoment } from './support/moments.js';
import { timeOf } from './support/objects.js';

/**
 * A real date with a time: a valid `Date`, or `2030-12-31T14:30` with optional seconds and offset and a
 * `T` or a space, or else text in the [format](#date-formats) given.
 */
export const dateTime = /* @__PURE__ */ defineFixedRule({
  name: 'dateTime',
  message: '{field} must be a valid date and time',
  variants: { format: '{field} must be a valid date and time such as {example}' },
  build: (format?: string): Build =>
    format === undefined
      ? { test: (value) => readMoment(value)?.hasTime ?? timeOf(value) !== undefined }
      : formatted('dateTime', format, ({ hasDate, hasTime }) => hasDate || hasTime, 'd/m/Y H:i'),
});
