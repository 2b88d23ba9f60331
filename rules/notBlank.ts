import { defineRule } from '../src/inspector/rule.js';
import { saysSomething } from './support/visible.js';

/**
 * Text with a visible character, or a list or plain object that holds something. `0`, `'0'` and `false`
 * pass. Add `stringType` where only text will do.
 */
export const notBlank = /* @__PURE__ */ defineRule({
  name: 'notBlank',
  message: '{field} must not be blank',
  test: (value) =>
    typeof value === 'object' && value && (Array.isArray(value) || (value.constructor ?? Object) === Object)
      ? Object.values(value).some(saysSomething)
      : saysSomething(value),
});
