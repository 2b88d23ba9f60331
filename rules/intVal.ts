import { defineRule } from '../src/inspector/rule.js';
import { isWhole } from './support/numbers.js';

/** A whole number, or its digits with an optional sign. `'1.0'` and `'1e3'` fail. */
export const intVal = /* @__PURE__ */ defineRule({
  name: 'intVal',
  message: '{field} must be a whole number',
  test: isWhole,
});
