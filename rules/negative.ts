import { defineRule } from '../src/inspector/rule.js';
import { isNumeric } from './support/numbers.js';

/** A number below zero. */
export const negative = /* @__PURE__ */ defineRule({
  name: 'negative',
  message: '{field} must be a negative number',
  test: (value) => isNumeric(value) && Number(value) < 0,
});
