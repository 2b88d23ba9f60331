import { activeFrame, frameOf } from '../inspector/async-scope.js';
import type { Child } from '../inspector/child.js';
import type { Unchecked } from '../inspector/data-types.js';
import { type Frame, pathTo } from '../inspector/frame.js';
import { Inspector, type KnownRules } from '../inspector/full-inspector.js';
import { stateOf } from '../inspector/inspector.js';
import { fail } from '../inspector/logging.js';
import type { BuiltRule, RuleSpec } from '../inspector/rule.js';
import { resolve } from '../inspector/rule-scope.js';
import type { State } from '../inspector/state.js';
import { type FormField, faulty, merged, toForm } from './form-field.js';
import { isRecord } from './plain-object.js';
import { NOT_OBJECT } from './scalars.js';

/** The rules of each field. An object is a group of fields. */
export interface FormChecks {
  readonly [field: string]: readonly RuleSpec<KnownRules>[] | string | FormChecks | undefined;
}

/** Whether each field is required, as a boolean or as text such as `yes`. An object is a group of fields. */
export interface FormRequirements {
  readonly [field: string]: boolean | string | 0 | 1 | FormRequirements | undefined;
}

interface FormConfig {
  toObject(): Record<string, unknown>;
}

/** What each form was told. Parents are read in each run, so that one child can serve many of them. */
const forms = /* @__PURE__ */ new WeakMap<State, FormField>();

/**
 * Inspects a form whose checks are set at run time. A field is optional unless it is required. A subclass
 * that overrides `validate` calls `super.validate(data)`.
 */
export class FormInspector<T = Record<string, unknown>, Context = unknown> extends Inspector<T, Context> {
  readonly #fetched = new WeakMap<Frame, Set<string>>();

  constructor() {
    super();
    forms.set(stateOf(this), {});
  }

  /** Merges in the rules of fields, from an object or a Config. A field's list replaces its earlier one. */
  setChecks(checks: FormChecks | FormConfig): this {
    return this.#merge(toForm('checks', checks));
  }

  /** Merges in which fields are required, from an object or a Config. */
  setRequirements(requirements: FormRequirements | FormConfig): this {
    return this.#merge(toForm('requirements', requirements));
  }

  /** Applies the checks, and has each child that this run has not fetched inspect the key of its name. */
  protected validate(data: Unchecked<T>): unknown {
    const frame = activeFrame(stateOf(this));
    if (!isRecord(data)) return fail(frame, '', NOT_OBJECT.fault);
    const { children } = frame.state;
    const fields = formOf(frame)?.fields;
    for (const name of new Set([...(fields?.keys() ?? []), ...children.keys()])) {
      const field = fields?.get(name) ?? {};
      const child = children.get(name);
      if (child) this.#checkChild(frame, name, child, field, entryOf(data, name));
      else this.#checkField(frame, [name], field, entryOf(data, name));
    }
    return undefined;
  }

  protected override fetch(name: string): Child {
    const frame = activeFrame(stateOf(this));
    this.#fetched.set(frame, (this.#fetched.get(frame) ?? new Set<string>()).add(name));
    return super.fetch(name);
  }

  #merge(form: FormField): this {
    forms.set(stateOf(this), merged(forms.get(stateOf(this)), form));
    return this;
  }

  #checkField(frame: Frame, path: readonly string[], field: FormField, value: unknown): void {
    const rules = buildRules(frame, path, field);
    if (field.fields && !isAbsent(value) && !holdsFields(value, field)) {
      fail(frame, path, NOT_OBJECT.fault);
      return;
    }
    this.check(path, value, rules, !field.required);
    for (const [name, inner] of field.fields ?? [])
      this.#checkField(frame, [...path, name], inner, entryOf(value, name));
  }

  #checkChild(frame: Frame, name: string, child: State, field: FormField, value: unknown): void {
    // A missing group counts as an empty one, except under a form that holds itself: that would never end.
    const isPassedDown = forms.has(child) && !(isAbsent(value) && frameOf(child, frame));
    this.#checkField(frame, [name], isPassedDown ? { ...field, fields: undefined } : field, value);
    if (this.#fetched.get(frame)?.has(name)) return;
    if (isAbsent(value)) {
      if (isPassedDown && !(value === undefined && frame.run._options.partial)) super.fetch(name).run({});
    } else if (isPassedDown || !field.fields || holdsFields(value, field)) {
      super.fetch(name).run(value);
    }
  }
}

/** The checks of a frame's own form, under those that the forms above it pass down. */
function formOf(frame: Frame): FormField | undefined {
  const own = forms.get(frame.state);
  // The item of a list gets what was said of the list.
  const { parent, key } = typeof frame.key === 'number' ? (frame.parent as Frame) : frame;
  const passed = own && parent && formOf(parent)?.fields?.get(`${key}`);
  return passed ? merged(own, passed) : own;
}

function buildRules(frame: Frame, path: readonly string[], { rules = [] }: FormField): BuiltRule[] {
  return rules.map((spec, at) => {
    try {
      return resolve(frame, spec);
    } catch (error) {
      throw faulty('checks', [pathTo(frame, path), at], (error as Error).message);
    }
  });
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

/** A list does for a group whose fields are all indexes, as in `guests[0][name]`. */
function holdsFields(value: unknown, { fields }: FormField): boolean {
  return Array.isArray(value)
    ? [...(fields?.keys() ?? [])].every((name) => /^\d+$/.test(name))
    : isRecord(value);
}

/** An entity may hold the value in a getter, but `constructor` and its kin are not data. */
function entryOf(group: unknown, name: string): unknown {
  if (Array.isArray(group)) return group[Number(name)];
  if (!isRecord(group)) return undefined;
  return Object.hasOwn(group, name) || !(name in Object.prototype) ? group[name] : undefined;
}
