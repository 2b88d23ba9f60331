import { defineRule } from '../src/inspector/rule.js';

/** Padded Base64 in the standard alphabet, on one line. */
export const base64 = /* @__PURE__ */ defineRule({
  name: 'base64',
  message: '{field} must be valid Base64',
  test: (value) => typeof value === 'string' && value.length % 4 === 0 && /^[a-z\d+/]+={0,2}$/i.test(value),
});
