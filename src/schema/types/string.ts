import { tidied, toText } from '../../inspector/internal.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

export const STRING: TypeDefinition = /* @__PURE__ */ scalarType({
  options: ['trim', 'case', 'allowEmpty'],
  read: (reader) => ({
    case: reader.choice('case', ['lower', 'upper']),
    allowEmpty: reader.flag('allowEmpty'),
  }),
  holds: 'text',
  kind: 'string',
  json: 'string',
  isReady: (value) => typeof value === 'string' && value.length > 0,
  parse: toText,
  // A file's `01234` or `1.10` is text as it was typed.
  reread: (value, slot) => tidied(slot.asWritten(value).typed, slot.plan),
});
