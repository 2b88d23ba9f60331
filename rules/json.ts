import { defineRule } from '../src/inspector/rule.js';

/** Text that is one JSON value of any kind, so `'42'` and `'null'` pass. */
export const json = /* @__PURE__ */ defineRule({
  name: 'json',
  message: '{field} must be valid JSON',
  test: (value) => {
    if (typeof value !== 'string') return false;
    try {
      JSON.parse(value);
      return true;
    } catch {
      return false;
    }
  },
});
