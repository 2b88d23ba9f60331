import { bytesOf } from '../../../rules/support/sizes.js';
import { INEXACT, type Refusal } from '../../inspector/internal.js';
import { refusal } from '../faults.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

const NOT_SIZE = /* @__PURE__ */ refusal('type.size');

/** Whole bytes, with the units of the rule `fileSize`. */
function toSize(value: unknown): number | Refusal {
  const bytes = bytesOf(value);
  if (bytes === undefined) return NOT_SIZE;
  if (bytes > Number.MAX_SAFE_INTEGER) return INEXACT;
  // `0.1KB` comes to no whole number and is rounded down, but a bare `1.5` is a mistake.
  return Number.isInteger(bytes) || /[kmgt]/i.test(`${value}`) ? Math.floor(bytes) : NOT_SIZE;
}

export const SIZE: TypeDefinition = /* @__PURE__ */ scalarType({
  kind: 'number',
  json: 'integer',
  pattern: '^[0-9.]+( ?([KMGTkmgt]?[Bb]|[KMGTkmgt][Ii][Bb]?|[KMGTkgt]))?$',
  isAmount: true,
  parse: toSize,
});
