import { defineRule } from '../src/inspector/rule.js';
import { isNumeric } from './support/numbers.js';

/** A finite number or a bigint. For a number in text, use `numericVal`. */
export const number = /* @__PURE__ */ defineRule({
  name: 'number',
  message: '{field} must be a number',
  test: (value) => typeof value !== 'string' && isNumeric(value),
});
