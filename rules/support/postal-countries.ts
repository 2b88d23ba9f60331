import type { Helper } from '../../src/inspector/rule.js';
import { letterCode } from './codes.js';
import { formatOf } from './postal-formats.js';

/**
 * Whether addresses in a country have a postal code. The country is two letters in any case, and may come from a
 * form: one that is unknown or missing gives `false`.
 */
export const usesPostalCodes: ((country: unknown) => boolean) & Helper = /* @__PURE__ */ Object.assign(
  (country: unknown): boolean => {
    const code = letterCode(country, 2);
    return code !== undefined && (code === 'US' || formatOf(code) !== undefined);
  },
  { isHelper: true } as const,
);
