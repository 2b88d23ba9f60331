import { tidied } from '../inspector/internal.js';
import { submittedValue } from '../support/form-input.js';
import { isGroup } from '../support/plain-object.js';
import type { Plan } from './plan.js';
import { mayBeLeftOut } from './shape.js';
import type { Slot } from './slot.js';

/** Whether a form has a list or an object for a field, in which nothing was entered. */
export function isBlankGroup(value: unknown, { plan, conversion }: Slot): boolean {
  // react-hook-form gives `false` or `[]` for a group of checkboxes with none ticked.
  if (plan.type === 'list') {
    const isFromLibrary = conversion.options.form ?? conversion.visit.run.options.form;
    const isUnticked = Array.isArray(value)
      ? !value.length
      : value === false && plan.items?.type !== 'boolean';
    return !!isFromLibrary && isUnticked;
  }
  return mayBeLeftOut(plan) && !plan.parse && !plan.holds && isGroup(value) && isAllBlank(value, plan);
}

/** Data that is deeper than this, or circular, is left for the field's type to judge. */
const MAX_LEVELS = 20;

export function isAllBlank(given: unknown, plan?: Plan, level = 0): boolean {
  const value = submittedValue(plan ? tidied(given, plan) : given);
  // A form library gives `false` for a checkbox that a browser would not have sent.
  if (!isGroup(value)) return value === undefined || value === null || value === '' || value === false;
  return (
    level < MAX_LEVELS &&
    Object.entries(value).every(([key, part]) =>
      isAllBlank(part, plan?.items ?? plan?.fields?.get(key), level + 1),
    )
  );
}
