import { defineRule } from '../src/inspector/rule.js';
import { isNumeric } from './support/numbers.js';

/**
 * A finite number, a bigint, or text that is one decimal number, such as `'-1.5'`, `'.5'` or `'1e3'`.
 * Spaces, thousands separators, hexadecimal and `'Infinity'` fail.
 */
export const numericVal = /* @__PURE__ */ defineRule({
  name: 'numericVal',
  message: '{field} must be a number',
  test: isNumeric,
});
