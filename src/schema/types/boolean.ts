import { type Refusal, refusal } from '../refusal.js';
import type { Slot } from '../slot.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

const NOT_BOOLEAN = /* @__PURE__ */ refusal('type.boolean');

const WORDS = /* @__PURE__ */ new Map([
  ['true', true],
  ['yes', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['off', false],
  ['0', false],
]);

export function toBoolean(value: unknown): boolean | Refusal {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' && typeof value !== 'number') return NOT_BOOLEAN;
  const word = `${value}`;
  return WORDS.get(word) ?? WORDS.get(word.toLowerCase()) ?? NOT_BOOLEAN;
}

/** A hidden input says no for a checkbox that is not ticked, and a ticked one adds its yes after it. */
export function respellCheckbox(value: unknown, slot: Slot): unknown {
  const isPair = slot.conversion.visit.source === 'form' && Array.isArray(value) && value.length === 2;
  return isPair && toBoolean(value[0]) === false && toBoolean(value[1]) === true ? value[1] : value;
}

export const BOOLEAN: TypeDefinition = /* @__PURE__ */ scalarType({
  parse: toBoolean,
  respell: respellCheckbox,
});
