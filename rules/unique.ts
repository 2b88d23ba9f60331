import { defineRule } from '../src/inspector/rule.js';
import { ValueIds } from './support/equality.js';

/** A list in which no item `equals` another. */
export const unique = /* @__PURE__ */ defineRule({
  name: 'unique',
  message: '{field} must be a list without duplicates',
  test: (value) => {
    if (!Array.isArray(value)) return false;
    const ids = new ValueIds();
    return new Set(Array.from(value, (item) => ids.of(item))).size === value.length;
  },
});
