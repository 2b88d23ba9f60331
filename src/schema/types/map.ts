import { NOT_OBJECT } from '../../inspector/internal.js';
import { convertEntries, recordFrom } from './object.js';
import type { TypeDefinition } from './type-definition.js';

export const MAP: TypeDefinition = {
  options: ['items'],
  read: (reader) => ({ items: reader.items(), isContainer: true }),
  convert(value, slot) {
    // A form's `ids[5]` reads as a list whether or not it is one.
    const isNumbered = Array.isArray(value) && slot.conversion.visit.source === 'form';
    const data = isNumbered
      ? Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined))
      : recordFrom(value, slot);
    if (!data) return NOT_OBJECT;
    return slot.plan.items ? convertEntries(slot, data) : data;
  },
  kind: 'object',
  empty: () => ({}),
  inVariable: 'json',
};
