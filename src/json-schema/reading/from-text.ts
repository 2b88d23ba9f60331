import { type AsWritten, Refusal, toBoolean, toInteger, toNumber } from '../../inspector/internal.js';
import { jsonTypeOf } from './findings/finding.js';
import type { Outline } from './outline.js';

/** Numbers come first, since `1` is a boolean too. */
const READINGS = Object.entries({ integer: toInteger, number: toNumber, boolean: toBoolean });

/** What a value of a text-only format means as one of the types, or `undefined` if it is none of them. */
export function fromText(
  value: unknown,
  types: readonly string[],
  { lacksLists, asList }: AsWritten,
): unknown {
  if (typeof value === 'string') {
    for (const [type, read] of READINGS) {
      const converted = types.includes(type) ? read(value) : undefined;
      if (converted !== undefined && !(converted instanceof Refusal)) return converted;
    }
    if (/^[+-]?\d{16,300}$/.test(value) && (types.includes('integer') || types.includes('number')))
      return BigInt(value);
    if (value === '' && lacksLists && types.includes('object')) return {};
    if (value === '' && lacksLists && types.includes('array')) return [];
    if ((value === '' || value === 'null') && types.includes('null')) return null;
  }
  if (asList && types.includes('array')) return asList();
  // A lone element stands for a list of one.
  return lacksLists && types.includes('array') && !Array.isArray(value) ? [value] : undefined;
}

/**
 * The scalar types that text must be read as, whatever the branch. Ajv would not ask for them where a
 * keyword passes over text, as `minimum` does, or where it fails in silence, as under `if`.
 */
export function certainTypes({ schemas, choices, hasBounds }: Outline): string[] {
  const types = [
    ...schemas.flatMap(({ type }) => (type ?? []) as string | string[]),
    ...choices.map(jsonTypeOf),
    ...(hasBounds ? ['number'] : []),
  ];
  return types.includes('string') ? [] : types.filter((type) => type !== 'array' && type !== 'object');
}
