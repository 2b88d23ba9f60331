import { isAllBlank } from '../../inspector/internal.js';
import { isGroup } from '../../support/plain-object.js';
import { mayBeLeftOut } from '../reading/shape.js';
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
  return (
    mayBeLeftOut(plan) && !plan.parse && !plan.holds && isGroup(value) && isAllBlank(value, 'form', plan)
  );
}
