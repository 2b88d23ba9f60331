import { defineRule } from '../src/inspector/rule.js';
import { booleanOf } from './support/booleans.js';

/** Whatever `trueVal` or `falseVal` takes. */
export const boolVal = /* @__PURE__ */ defineRule({
  name: 'boolVal',
  message: '{field} must be yes or no',
  test: (value) => booleanOf(value) !== undefined,
});
