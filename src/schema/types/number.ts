import { readNumber } from '../../inspector/internal.js';
import { readLocalized } from './localized.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const NUMBER: TypeDefinition = /* @__PURE__ */ scalarType({
  options: ['localized'],
  read: (reader) => readLocalized(reader, readNumber, 'decimal'),
  kind: 'number',
  json: 'number',
  isReady: Number.isFinite,
  parse: readNumber,
});
