import { readInteger } from '../../inspector/internal.js';
import { readLocalized } from './localized.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const INTEGER: TypeDefinition = /* @__PURE__ */ scalarType({
  options: ['localized'],
  read: (reader) => readLocalized(reader, readInteger, 'whole'),
  kind: 'number',
  json: 'integer',
  isReady: Number.isSafeInteger,
  parse: readInteger,
});
