import { defineRule } from '../src/inspector/rule.js';
import { booleanOf } from './support/booleans.js';

/** `false`, `0`, or `false`, `no`, `off` or `0` as text in any case. */
export const falseVal = /* @__PURE__ */ defineRule({
  name: 'falseVal',
  message: '{field} must be declined',
  test: (value) => booleanOf(value) === false,
});
