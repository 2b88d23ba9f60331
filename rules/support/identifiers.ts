import loadIdentifiers from '../libraries/load-identifiers.cjs';
import { once } from './caching.js';
import { codeText } from './text.js';

/** The checks of `validator` for account numbers, addresses and the like. Bound the text's length first. */
export const identifiers = /* @__PURE__ */ once(() => loadIdentifiers());

const LONGEST = 256;
const SEPARATORS = /[ \u00a0\u2009\u202f\u2010-\u2013-]/g;
const GROUPS = /^[a-z\d]+(?: +[a-z\d]+)*$/i;

/** The letters and digits of a number typed in groups, such as `4111 1111`, in capitals. Else `''`. */
export function ungrouped(value: unknown): string {
  const text = codeText(value);
  if (!text || text.length > LONGEST) return '';
  const spaced = text.replace(SEPARATORS, ' ');
  return GROUPS.test(spaced) ? spaced.replaceAll(' ', '').toUpperCase() : '';
}
