import { defineRule } from '../src/inspector/rule.js';
import { scalarText } from './support/text.js';

/** Text or a number without spaces, tabs or line breaks. No-break and zero-width spaces count. */
export const noWhitespace = /* @__PURE__ */ defineRule({
  name: 'noWhitespace',
  message: '{field} must not contain spaces',
  test: (value) => {
    const text = scalarText(value);
    return text !== undefined && !/[\s\u0085\u180e\u200b]/.test(text);
  },
});
