import { defineRule } from '../src/inspector/rule.js';
import { isOdd, isWhole } from './support/numbers.js';

/** An odd whole number, of any number of digits that `intVal` takes. */
export const odd = /* @__PURE__ */ defineRule({
  name: 'odd',
  message: '{field} must be an odd number',
  test: (value) => isWhole(value) && isOdd(value),
});
