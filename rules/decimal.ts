import { defineFixedRule, wholeArgument } from './support/arguments.js';
import { exact, isNumeric } from './support/numbers.js';

/** Text with exactly so many decimal places. A number keeps no final zeros, so it may have fewer. */
export const decimal = /* @__PURE__ */ defineFixedRule({
  name: 'decimal',
  message: '{field} must be a number with {places} decimal places',
  variants: {
    zero: '{field} must be a number with no decimal places',
    one: '{field} must be a number with one decimal place',
  },
  build: (decimals: number | string) => {
    const places = wholeArgument('decimal', decimals, 'the decimal places');
    return {
      test: (value) => {
        if (!isNumeric(value)) return false;
        if (typeof value !== 'string') return -exact(value).exponent <= places;
        return !/e/i.test(value) && (value.split('.')[1]?.length ?? 0) === places;
      },
      params: { places },
      variant: ['zero', 'one'][places],
    };
  },
});
