import { defineRule } from '../src/inspector/rule.js';
import { identifiers } from './support/identifiers.js';

/** A 48-bit or 64-bit hardware address, in pairs joined by `:` or `-`, or in fours joined by dots. */
export const macAddress = /* @__PURE__ */ defineRule({
  name: 'macAddress',
  message: '{field} must be a valid MAC address',
  test: (value) =>
    typeof value === 'string' && /^[\da-f:.-]{14,23}$/i.test(value) && identifiers().isMacAddress(value),
});
