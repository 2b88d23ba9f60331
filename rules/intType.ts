import { defineRule } from '../src/inspector/rule.js';
import { isWhole } from './support/numbers.js';

/** A whole number or a bigint. For digits in text, use `intVal`. */
export const intType = /* @__PURE__ */ defineRule({
  name: 'intType',
  message: '{field} must be a whole number',
  test: (value) => typeof value !== 'string' && isWhole(value),
});
