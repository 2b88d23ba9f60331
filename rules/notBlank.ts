import { defineRule } from '../src/inspector/rule.js';

/** Says something: text with a visible character, any number or boolean, a list with an item. */
export const notBlank = /* @__PURE__ */ defineRule({
  name: 'notBlank',
  message: '{field} must not be blank',
  test: (value) => (typeof value === 'string' ? /\S/.test(value) : value !== undefined && value !== null),
});
