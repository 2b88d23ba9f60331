import { refusal } from '../faults.js';
import type { TypeDefinition } from './type-definition.js';

export const ANY: TypeDefinition = {
  holds: 'anything',
  convert: (value, { plan }) => (value === null && !plan.takesBlanks ? refusal('type.any') : value),
};
