import { toDate } from '../../inspector/internal.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const DATE: TypeDefinition = /* @__PURE__ */ scalarType({ isWrittenAsText: true, parse: toDate });
