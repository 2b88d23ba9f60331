import { defineRule } from '../src/inspector/rule.js';

/** Any object but an array or `null`. */
export const objectType = /* @__PURE__ */ defineRule({
  name: 'objectType',
  message: '{field} must be a group of fields',
  test: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
});
