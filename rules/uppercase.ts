import { defineRule } from '../src/inspector/rule.js';

/** Text with no small letter, in any script. */
export const uppercase = /* @__PURE__ */ defineRule({
  name: 'uppercase',
  message: '{field} must be in upper case',
  test: (value) => typeof value === 'string' && value === value.toUpperCase(),
});
