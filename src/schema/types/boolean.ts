import { readBoolean } from '../../inspector/internal.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const BOOLEAN: TypeDefinition = /* @__PURE__ */ scalarType({
  kind: 'boolean',
  json: 'boolean',
  isReady: (value) => typeof value === 'boolean',
  parse: readBoolean,
});
