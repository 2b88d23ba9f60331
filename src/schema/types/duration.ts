import { INEXACT, type Refusal, toNumber } from '../../inspector/internal.js';
import { refusal } from '../faults.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

const NOT_DURATION = /* @__PURE__ */ refusal('type.duration');

const DURATION_PART = /(\d+(?:\.\d+)?) ?([a-z]+)(?: (?=\d))?/y;
const MAX_DURATION_LENGTH = 100;

// Lower case only, and no months or years: `1M` and `1y` have no one length.
const UNITS: readonly [names: RegExp, milliseconds: number][] = [
  [/^(ms|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 604_800_000],
];

/** Milliseconds, from units that get smaller (`1h30m`) or from a bare number of them. */
function toDuration(value: unknown): number | Refusal {
  const bare = toNumber(value);
  if (typeof bare === 'number') return bare >= 0 ? bare : NOT_DURATION;
  if (typeof value !== 'string' || !value || value.length > MAX_DURATION_LENGTH) return NOT_DURATION;
  let total = 0;
  let previous = Infinity;
  DURATION_PART.lastIndex = 0;
  while (DURATION_PART.lastIndex < value.length) {
    const [, amount, name = ''] = DURATION_PART.exec(value) ?? [];
    const unit = UNITS.find(([names]) => names.test(name))?.[1];
    if (!unit || unit >= previous) return NOT_DURATION;
    total += Number(amount) * unit;
    previous = unit;
  }
  // Fifteen digits shed the error of binary fractions, by which 1.1s would be 1100.0000000000002.
  return total > Number.MAX_SAFE_INTEGER ? INEXACT : Number(total.toPrecision(15));
}

export const DURATION: TypeDefinition = /* @__PURE__ */ scalarType({
  kind: 'number',
  json: 'number',
  pattern:
    '^([+-]?[0-9.]+([Ee][+-]?[0-9]+)?|([0-9.]+ ?(m|ms|milliseconds?|(s|sec|second|min|minute|h|hr|hour|day|week)s?|d|w) ?)+)$',
  isAmount: true,
  parse: toDuration,
});
