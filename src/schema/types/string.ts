import { type Refusal, refusal } from '../refusal.js';
import { tidied } from '../typed-input.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

const NOT_TEXT = /* @__PURE__ */ refusal('type.string');

function toText(value: unknown): string | Refusal {
  return typeof value === 'string' ? value : NOT_TEXT;
}

export const STRING: TypeDefinition = /* @__PURE__ */ scalarType({
  options: ['trim', 'case'],
  read: (reader) => ({ case: reader.choice('case', ['lower', 'upper']) }),
  holds: 'text',
  parse: toText,
  // A file's `01234` or `1.10` is text as it was typed.
  respell: (value, slot) => tidied(slot.spelling(value).typed, slot.plan),
});
