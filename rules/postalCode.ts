import { defineRule } from '../src/inspector/rule.js';
import loadPostal from './libraries/load-postal.cjs';

let library: ReturnType<typeof loadPostal> | undefined;

/** A postal code of the given country. */
export const postalCode = /* @__PURE__ */ defineRule({
  name: 'postalCode',
  message: '{field} must be a valid postal code',
  build: (country: string) => ({
    test: (value) => {
      library ??= loadPostal();
      return typeof value === 'string' && library.default(value, country as 'US');
    },
  }),
});
