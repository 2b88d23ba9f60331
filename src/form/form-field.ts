import { plainData, toBoolean, toRuleSpecs } from '../inspector/internal.js';
import { escapeControls } from '../support/escape-controls.js';
import { type Segment, toPath } from '../support/path.js';
import { copyOf, isPlainObject } from '../support/plain-object.js';

/** What a form knows of one field or group. It is never changed, and `undefined` means nothing was said. */
export interface FormField {
  readonly rules?: readonly unknown[] | undefined;
  readonly required?: boolean | undefined;
  readonly fields?: ReadonlyMap<string, FormField> | undefined;
}

type Setting = 'checks' | 'requirements';

const MAX_DEPTH = 100;

export function faulty(setting: Setting, place: readonly Segment[], reason: string): TypeError {
  const at = place.length ? ` at ${place.join('.')}` : '';
  return new TypeError(escapeControls(`The ${setting} are faulty${at}: ${reason}`));
}

/** Reads the argument of `setChecks` or `setRequirements`, and keeps no part of it. */
export function toForm(setting: Setting, given: unknown): FormField {
  const group = plainData(given);
  if (!isPlainObject(group)) throw faulty(setting, [], 'expected an object with a key for each field');
  return toField(setting, group, []);
}

function toField(setting: Setting, given: unknown, place: readonly string[]): FormField {
  if (place.length > MAX_DEPTH) throw faulty(setting, place.slice(0, 4), 'they are circular');
  if (!isPlainObject(given) || typeof given.test === 'function')
    return setting === 'checks' ? toRules(given, place) : toRequirement(given, place);
  const fields = new Map<string, FormField>();
  for (const [key, inner] of Object.entries(given)) {
    if (inner === undefined) continue;
    const [name = '', ...rest] = toPath(key).split('.');
    if ([name, ...rest].some((part) => part === '' || part === '*'))
      throw faulty(setting, [...place, key], 'expected the name of a field. For a list, use the rule each');
    const field = rest.reduceRight<FormField>(
      (held, part) => ({ fields: new Map([[part, held]]) }),
      toField(setting, inner, [...place, key]),
    );
    fields.set(name, merged(fields.get(name), field));
  }
  return { fields: fields.size ? fields : undefined };
}

function toRules(given: unknown, place: readonly string[]): FormField {
  // An empty value is how INI and XML write an empty list.
  const rules = toRuleSpecs(given === '' ? [] : copyOf(given));
  if (rules.every((rule) => typeof rule === 'string' || typeof rule === 'function' || isPlainObject(rule)))
    return { rules };
  throw faulty('checks', place, "expected a list of rules such as ['email'], or a group of fields");
}

function toRequirement(given: unknown, place: readonly string[]): FormField {
  const required = toBoolean(given);
  if (typeof required === 'boolean') return { required };
  throw faulty('requirements', place, 'expected true, false or a group of fields');
}

/** Groups merge, a list of rules replaces the earlier one, and `false` frees all that is in a group. */
export function merged(earlier: FormField | undefined, later: FormField): FormField {
  if (!earlier) return later;
  const base = later.required === false ? freed(earlier) : earlier;
  const fields = new Map(base.fields);
  for (const [name, field] of later.fields ?? []) fields.set(name, merged(fields.get(name), field));
  return {
    rules: later.rules ?? base.rules,
    required: later.required ?? base.required,
    fields: fields.size ? fields : undefined,
  };
}

function freed({ rules, fields }: FormField): FormField {
  return { rules, fields: fields && new Map(Array.from(fields, ([name, field]) => [name, freed(field)])) };
}
