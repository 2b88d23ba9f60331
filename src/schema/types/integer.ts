import { readInteger } from '../../inspector/internal.js';
import { localizable, readLocalized } from './localized.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const INTEGER: TypeDefinition = /* @__PURE__ */ scalarType({
  options: ['localized'],
  read: readLocalized,
  kind: 'number',
  json: 'integer',
  isReady: Number.isSafeInteger,
  parse: /* @__PURE__ */ localizable(readInteger, 'whole'),
});
