import { defineRule } from '../src/inspector/rule.js';
import { booleanOf } from './support/booleans.js';

/** `true`, `1`, or `true`, `yes`, `on` or `1` as text in any case: a ticked checkbox. */
export const trueVal = /* @__PURE__ */ defineRule({
  name: 'trueVal',
  message: '{field} must be accepted',
  test: (value) => booleanOf(value) === true,
});
