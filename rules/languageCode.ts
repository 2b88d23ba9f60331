import { defineRule } from '../src/inspector/rule.js';
import { codes, letterCode } from './support/codes.js';

/** A two-letter ISO 639-1 code in any case, such as `de`. A tag with a region, such as `pt-BR`, fails. */
export const languageCode = /* @__PURE__ */ defineRule({
  name: 'languageCode',
  message: '{field} must be a valid language code',
  test: (value) => {
    const code = letterCode(value, 2);
    return code !== undefined && codes().isLanguage(code.toLowerCase());
  },
});
