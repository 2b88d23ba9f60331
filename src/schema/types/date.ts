import { toDate } from '../../inspector/internal.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const DATE: TypeDefinition = /* @__PURE__ */ scalarType({
  kind: 'date',
  json: 'string',
  toJson: (date: Date) => date.toJSON(),
  pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}([Tt ][0-9]{2}:[0-9]{2}[0-9:.Zz+-]*)?$',
  format: 'date-time',
  parse: toDate,
});
