import { defineRule } from '../src/inspector/rule.js';
import { badArgument } from './support/bad-argument.js';
import { countGraphemes } from './support/graphemes.js';

type Bound = number | string | null;

/** `NaN` for anything but a count. */
const toCount = (bound: Bound): number =>
  (typeof bound === 'number' ? bound % 1 === 0 : /^\d+$/.test(bound as string)) ? Number(bound) : Number.NaN;

/**
 * Text of `min` to `max` characters as a reader counts them (an emoji is one), or a list of so many
 * items. Either bound may be `null`.
 */
export const length = /* @__PURE__ */ defineRule({
  name: 'length',
  message: '{field} must have a length of {min} to {max}',
  variants: {
    min: '{field} must have a length of at least {min}',
    max: '{field} must have a length of at most {max}',
    exact: '{field} must have a length of {min}',
  },
  build: (...bounds: [min: Bound, max?: Bound]) => {
    // An empty bound is how INI and XML write null.
    const [low, high] = [bounds[0] ?? '', bounds[1] ?? ''];
    const min = low === '' ? 0 : toCount(low);
    const max = high === '' ? Infinity : toCount(high);
    if (!(min >= 0 && min <= max) || (low === '' && high === '') || bounds.length > 2)
      badArgument('length', 'a min and a max, as whole numbers in order');
    return {
      test: (value) => {
        const count =
          typeof value === 'string'
            ? countGraphemes(value, high === '' ? min : max)
            : Array.isArray(value)
              ? value.length
              : -1;
        return count >= min && count <= max;
      },
      params: high === '' ? { min } : { min, max },
      variant: high === '' ? 'min' : min === max ? 'exact' : min ? undefined : 'max',
    };
  },
});
