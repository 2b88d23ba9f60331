import { codes, isCountry } from './codes.js';

const BRITISH = /^(?:GIR ?0AA|[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}|BFPO ?\d{1,4})$/;

/** Where `validator` takes half a code, lacks real ones, or demands a prefix or separator people omit. */
const CORRECTED: Readonly<Record<string, RegExp>> = {
  AD: /^(?:AD[ -]?)?\d{3}$/,
  AZ: /^(?:AZ[ -]?)?\d{4}$/,
  BM: /^[A-Z]{2} ?(?:\d\d|[A-Z]{2})$/,
  BR: /^\d{5}[ -]?\d{3}$/,
  BY: /^2[0-4]\d{4}$/,
  CN: /^\d{6}$/,
  ES: /^(?:0[1-9]|[1-4]\d|5[0-2])\d{3}$/,
  FI: /^(?:FI[ -]?)?\d{5}$/,
  FR: /^(?:0[1-9]|[1-8]\d|9[0-578]) ?\d{3}$/,
  GB: BRITISH,
  GG: BRITISH,
  HR: /^(?:HR[ -]?)?[1-5]\d ?\d{3}$/,
  HT: /^(?:HT[ -]?)?\d{4}$/,
  IE: /^(?:[AC-FHKNPRTV-Y]\d\d|D6W)[ -]?[A-NP-Z\d]{4}$/,
  IM: BRITISH,
  IN: /^(?!10|29|35|54|55|65|66|8[6-9])[1-9]\d\d ?\d{3}$/,
  IR: /^\d{5}[ -]?\d{5}$/,
  JE: BRITISH,
  JM: /^(?:\d\d?|JM[A-Z]{3}\d\d)$/,
  JP: /^\d{3}[ -]?\d{4}$/,
  KR: /^(?:\d{5}|\d{3}-?\d{3})$/,
  LI: /^(?:(?:FL|LI)[ -]?)?94(?:8[5-9]|9[0-8])$/,
  LT: /^(?:LT[ -]?)?\d{5}$/,
  LU: /^(?:LU?[ -]?)?\d{4}$/,
  LV: /^(?:LV[ -]?)?\d{4}$/,
  NP: /^\d{5}(?:\d\d)?$/,
  PL: /^\d\d[ -]?\d{3}$/,
  PT: /^\d{4}[ -]?\d{3}$/,
  SA: /^\d{5}(?:-\d{4})?$/,
  SE: /^(?:SE[ -]?)?[1-9]\d\d ?\d\d$/,
  SI: /^(?:SI[ -]?)?\d{4}$/,
  TW: /^\d{3}(?:-?\d{2,3})?$/,
};

const GROUPS = /^[a-z\d]+(?:[ -][a-z\d]+){0,2}$/i;
const LONGEST = 12;

/** Whether the text is a postal code of the country, which is two capitals and may be no country at all. */
export function isPostalCodeOf(country: string, text: string): boolean {
  if (text.length > LONGEST) return false;
  const spaced = text.replace(/[\u00a0\u202f]/g, ' ');
  if (!GROUPS.test(spaced)) return false;
  const code = spaced.toUpperCase();
  const corrected = CORRECTED[country];
  if (corrected) return corrected.test(code);
  const { postal } = codes();
  if (postal.locales.includes(country)) return postal.default(code, country);
  return isCountry(country) && code.length >= 3 && code.length <= 10 && /\d/.test(code);
}
