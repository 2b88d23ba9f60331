import { defineRule } from '../src/inspector/rule.js';
import { isOdd, isWhole } from './support/numbers.js';

/** An even whole number, of any number of digits that `intVal` takes. */
export const even = /* @__PURE__ */ defineRule({
  name: 'even',
  message: '{field} must be an even number',
  test: (value) => isWhole(value) && !isOdd(value),
});
