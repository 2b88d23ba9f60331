import { Refusal, tidied } from '../../inspector/internal.js';
import type { FunctionGenerator } from '../../platform/types.js';
import { isRecord, partOf, setOwn } from '../../support/plain-object.js';
import type { Plan } from '../running/plan.js';
import { checkConditions } from '../running/required-when.js';
import type { Slot } from '../running/slot.js';
import { failRepeats } from '../types/list.js';
import { copyOfFirst, takeUnknown } from '../types/object.js';
import { Writer } from './writer.js';

/** Does what `root.take(given)` does, for the plan of that slot. It must not be given work that waits. */
export type Compiled = (root: Slot, given: unknown) => unknown;

/** What generated code may call, by the name under which it does. */
const HELPERS = {
  Refusal,
  checkConditions,
  copyOfFirst,
  hasOwnProperty: Object.prototype.hasOwnProperty,
  isRecord,
  partOf,
  failRepeats,
  setOwn,
  takeUnknown,
  tidied,
};

/** Turns a plan into one function, which handles the common cases and hands the rest to the interpreter. */
export function compile(plan: Plan, generate: FunctionGenerator): Compiled {
  const writer = new Writer();
  const body = writer.field(plan, { slot: 'root', given: 'given', value: 'value' });
  const source = `'use strict';
    const { ${Object.keys(HELPERS).join(', ')} } = helpers;
    ${writer.constants.map((_, at) => `const c${at} = constants[${at}];`).join('\n')}
    return function compiledSchema(root, given) {
      const { conversion } = root;
      const { visit } = conversion;
      const isForm = visit.source === 'form';
      let value, answer;
      ${body}
      return value;
    };`;
  return generate(['helpers', 'constants'], source)(HELPERS, writer.constants) as Compiled;
}
