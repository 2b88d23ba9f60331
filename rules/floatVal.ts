import { defineRule } from '../src/inspector/rule.js';
import { isNumeric } from './support/numbers.js';

/** A number with or without a fraction: the same as `numericVal`, since JavaScript has no float type. */
export const floatVal = /* @__PURE__ */ defineRule({
  name: 'floatVal',
  message: '{field} must be a number',
  test: isNumeric,
});
