import loadPhone from './libraries/load-phone.cjs';
import { defineFixedRule } from './support/arguments.js';
import { once } from './support/caching.js';
import { letterCode } from './support/codes.js';

const library = /* @__PURE__ */ once(() => loadPhone());

const LONGEST = 64;
const SPACES = /[\u00a0\u2007\u2009\u202f]/g;
const DASHES = /[\u2010-\u2015\u2212\u30fc]/g;
const ARABIC_DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g;
// The library also takes invisible characters, stray punctuation and spaces at the ends.
const SHAPE = /^\(?\+?[\d( ][\d ()./-]*\d(?:,? ?(?:x|ext\.?|extension|#) ?\d{1,7})?$/i;

function isPhoneNumber(typed: string, country: string): boolean {
  const text = typed
    .replace(/[\u3000\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(SPACES, ' ')
    .replace(DASHES, '-')
    .replace(ARABIC_DIGITS, (digit) => `${digit.charCodeAt(0) % 16}`);
  if (text[0] === ' ' || !SHAPE.test(text) || /[()]/.test(text.replace(/\([^()]+\)/g, ''))) return false;
  const { isSupportedCountry, parsePhoneNumberFromString } = library();
  const defaultCountry = isSupportedCountry(country) ? country : undefined;
  const number = parsePhoneNumberFromString(text.replace(/^\(\+/, '+('), { defaultCountry, extract: false });
  return number?.isValid() ?? false;
}

/**
 * An international phone number, or a national one of `country` (default `'US'`), with or without an
 * extension. The country may come from the same form: with a non-country, only international numbers pass.
 */
export const phone = /* @__PURE__ */ defineFixedRule({
  name: 'phone',
  message: '{field} must be a valid phone number',
  build: (country?: unknown) => {
    const code = (country ?? '') === '' ? 'US' : (letterCode(country, 2) ?? '');
    return {
      test: (value) => typeof value === 'string' && value.length <= LONGEST && isPhoneNumber(value, code),
    };
  },
});
