import { asList } from '../../inspector/internal.js';
import { refusal } from '../faults.js';
import type { Plan } from '../running/plan.js';
import { convertItems, listFrom } from './list.js';
import type { TypeDefinition } from './type-definition.js';

export const TUPLE: TypeDefinition = {
  options: ['items'],
  read(reader) {
    const { items } = reader.field;
    if (items === undefined) reader.refuse('items', 'expected a list with a field for each item');
    return { members: asList(items).map((item, at) => reader.item(item, 'items', at)), isContainer: true };
  },
  convert(value, slot) {
    const { length } = slot.plan.members as readonly Plan[];
    const list = listFrom(value, slot);
    if (!list || list.length > length) return refusal('type.tuple', { length });
    return convertItems(slot, list);
  },
  kind: 'list',
  empty: () => [],
  inVariable: 'list',
};
