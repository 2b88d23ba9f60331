import { defineRule } from '../src/inspector/rule.js';

/** An array. */
export const arrayType = /* @__PURE__ */ defineRule({
  name: 'arrayType',
  message: '{field} must be a list',
  test: (value) => Array.isArray(value),
});
