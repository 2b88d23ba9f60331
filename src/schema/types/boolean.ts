import { readBoolean } from '../../inspector/internal.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const BOOLEAN: TypeDefinition = /* @__PURE__ */ scalarType({ parse: readBoolean });
