import { readNumber } from '../../inspector/internal.js';
import { localizable, readLocalized } from './localized.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const NUMBER: TypeDefinition = /* @__PURE__ */ scalarType({
  options: ['localized'],
  read: readLocalized,
  kind: 'number',
  json: 'number',
  isReady: Number.isFinite,
  parse: /* @__PURE__ */ localizable(readNumber, 'decimal'),
});
