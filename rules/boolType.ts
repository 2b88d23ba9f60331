import { defineRule } from '../src/inspector/rule.js';

/** `true` or `false` itself. For a form's words, use `boolVal`. */
export const boolType = /* @__PURE__ */ defineRule({
  name: 'boolType',
  message: '{field} must be true or false',
  test: (value) => typeof value === 'boolean',
});
