import { type Build, defineRule } from '../src/inspector/rule.js';
import { badArgument } from './support/bad-argument.js';
import { letterCode } from './support/codes.js';
import { isPostalCodeOf } from './support/postal-patterns.js';
import { codeText } from './support/text.js';

const ZIP_CODE: Build = {
  test: (value) => isZipCode(typeof value === 'string' ? value : (codeText(value) ?? '')),
};

/** `12345` or `12345-6789`. On text this short, a loop ends before a regular expression has started. */
function isZipCode(text: string): boolean {
  if (text.length !== 5 && text.length !== 10) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (at === 5 ? code !== 0x2d : code < 0x30 || code > 0x39) return false;
  }
  return true;
}

/**
 * A whole postal code of a country, both in any letter case. The two-letter country may come from the same
 * form: one with no known pattern takes 3 to 10 characters with a digit, and a non-country fails the rule.
 */
export const postalCode = /* @__PURE__ */ defineRule({
  name: 'postalCode',
  message: '{field} must be a valid postal code',
  build: (...args: [country: unknown]): Build => {
    if (args.length !== 1) badArgument('postalCode', "one country, such as 'US'");
    const country = args[0] === 'US' ? 'US' : letterCode(args[0], 2);
    if (country === 'US') return ZIP_CODE;
    return { test: (value) => country !== undefined && isPostalCodeOf(country, codeText(value) ?? '') };
  },
});
