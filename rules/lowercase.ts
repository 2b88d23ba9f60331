import { defineRule } from '../src/inspector/rule.js';

/** Text with no capital letter, in any script. */
export const lowercase = /* @__PURE__ */ defineRule({
  name: 'lowercase',
  message: '{field} must be in lower case',
  test: (value) => typeof value === 'string' && value === value.toLowerCase(),
});
