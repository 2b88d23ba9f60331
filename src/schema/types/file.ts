import { toFile } from '../../inspector/internal.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const FILE: TypeDefinition = /* @__PURE__ */ scalarType({
  kind: 'file',
  format: 'binary',
  parse: toFile,
});
