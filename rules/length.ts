import { defineRule } from '../src/inspector/rule.js';
import { badArgument } from './support/bad-argument.js';
import { countGraphemes } from './support/graphemes.js';

type Bound = number | string | null;

/** `NaN` for anything but a count. An empty bound is how INI and XML write null. */
function toCount(bound: Bound | undefined, absent: number): number {
  if ((bound ?? '') === '') return absent;
  // The shift spares an ordinary number the regular expression, on every check.
  return bound === (bound as number) >>> 0 || /^\d+$/.test(bound as string) ? +(bound as number) : NaN;
}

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
    const min = toCount(bounds[0], 0);
    const max = toCount(bounds[1], Infinity);
    if (!(min <= max) || !bounds.length || bounds.length > 2) badArgument('length', 'counts from min to max');
    return {
      test: (value) => {
        const count =
          typeof value === 'string'
            ? countGraphemes(value, min, max)
            : Array.isArray(value)
              ? value.length
              : -1;
        return count >= min && count <= max;
      },
      params: max < Infinity ? { min, max } : { min },
      variant: max < Infinity ? (min === max ? 'exact' : min ? '' : 'max') : 'min',
    };
  },
});
