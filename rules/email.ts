import { defineRule } from '../src/inspector/rule.js';
import { matchesInAnyScript } from './support/any-script.js';

// Written out, because the version in `validator` alone would take most of a small bundle.
const ADDRESS =
  /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+(?:[a-z]{2,63}|xn--[a-z\d-]{0,58}[a-z\d])$/i;

/**
 * An email address in any script, with a top-level domain: at most 254 characters, 64 of them before
 * the `@`. Invisible characters fail, and so do quotes, display names and IP addresses.
 */
export const email = /* @__PURE__ */ defineRule({
  name: 'email',
  message: '{field} must be a valid email address',
  test: (value) =>
    typeof value === 'string' &&
    value.length < 255 &&
    !value.includes('@', 65) &&
    matchesInAnyScript(ADDRESS, value),
});
