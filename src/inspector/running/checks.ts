import { isPlainObject } from '../../../rules/support/objects.js';
import { submittedValue } from '../../support/form-input.js';
import { isThenable } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import { checkOptions } from '../../support/options.js';
import { type Key, toSegments } from '../../support/path.js';
import { partOf } from '../../support/plain-object.js';
import { trimmed } from '../../support/trim.js';
import { resolve } from '../lookup/rule-scope.js';
import { isUnreadableLimit, standInAfter } from '../lookup/unreadable-limit.js';
import { INVALID, NOT_SINGLE } from '../reports/messages.js';
import type { BuiltRule } from '../rule.js';
import { type Absence, absenceOf, outcomeOf } from '../values/absence.js';
import type { Frame } from './frame.js';
import type { KeptValue } from './kept-value.js';

export interface CheckOptions {
  /** An absent value logs nothing. */
  readonly optional?: boolean | undefined;
  /** Stop at the first rule that fails. */
  readonly bail?: boolean | undefined;
  /** Names the field in its messages, in place of "This field". */
  readonly label?: string | undefined;
  /** Text loses white space and invisible marks at both ends, before the rules and in the report's value. */
  readonly trim?: boolean | undefined;
}

const CHECK_OPTIONS: readonly string[] = [
  'optional',
  'bail',
  'label',
  'trim',
] satisfies (keyof CheckOptions)[];
const OPTIONAL: CheckOptions = { optional: true };

/** What `Inspector.check` does. */
export function check(
  frame: Frame,
  key: Key,
  value: unknown,
  specs: readonly unknown[],
  optional?: boolean | CheckOptions,
): void {
  if (!Array.isArray(specs)) refuse('The rules must be a list');
  // Most checks have nothing to prepare, and pay for none of it.
  if (
    optional !== undefined ||
    frame.checkedOnly ||
    frame.source === 'form' ||
    frame.skipsCheck !== undefined
  )
    prepareAndCheck(frame, key, value, specs, optional);
  else if (absenceOf(value)) checkAbsent(frame, key, value, specs);
  else applyRules(frame, key, value, specs);
}

function prepareAndCheck(
  frame: Frame,
  key: Key,
  given: unknown,
  specs: readonly unknown[],
  optional?: boolean | CheckOptions,
): void {
  const options = optional === true ? OPTIONAL : optional || undefined;
  if (options) checkOptions(options, CHECK_OPTIONS, { allowsUnrelated: true });
  let value = frame.source === 'form' ? formValue(frame, key, given) : given;
  if (options?.trim && typeof value === 'string') value = trimmed(value);
  if (frame.skipsCheck?.(key, value)) return;
  if (frame.buildsValue) {
    (frame.kept as KeptValue).addChecked(key, absenceOf(value) ? undefined : value, given);
    if (typeof value === 'object' && isUnexpectedGroup(frame, value, specs)) {
      frame.fail(key, NOT_SINGLE, options?.label);
      return;
    }
  } else if (!Object.is(value, given)) {
    frame.keep(key, value);
    frame.isEdited = true;
  }
  if (absenceOf(value)) checkAbsent(frame, key, value, specs, options);
  else applyRules(frame, key, value, specs, options);
}

/** A form library's `NaN` is a blank input. One that `validate` has made, as by `Number('abc')`, is a wrong answer. */
function formValue(frame: Frame, key: Key, given: unknown): unknown {
  const value = submittedValue(given);
  return value !== '' || Object.is(given, toSegments(key).reduce(partOf, frame.value)) ? value : given;
}

/** A list or an object that no rule asks for, such as `token[not]=x` where text belongs. */
function isUnexpectedGroup(frame: Frame, value: unknown, specs: readonly unknown[]): boolean {
  return (
    (Array.isArray(value) || isPlainObject(value)) && !specs.some((spec) => ruleFor(frame, spec).isForGroups)
  );
}

/** Logs that an absent value is required, unless it is excused. */
function checkAbsent(
  frame: Frame,
  key: Key,
  value: unknown,
  specs: readonly unknown[],
  options?: CheckOptions,
): void {
  // A misspelt name throws even now. Nothing is built, as the arguments may be absent data too.
  for (const spec of specs) ruleFor(frame, spec, true);
  const field = { isCheck: true, isRequired: !options?.optional, optional: options?.optional };
  const at = { isSkippable: !!frame.run.options.partial };
  if (outcomeOf(frame.source, absenceOf(value) as Absence, field, at) === 'absent') return;
  frame.fail(key, resolve(frame, 'notOptional'), options?.label);
}

/** Tests a value against rules, and logs each failure. */
function applyRules(
  frame: Frame,
  key: Key,
  value: unknown,
  specs: readonly unknown[],
  options?: CheckOptions,
): void {
  for (let index = 0; index < specs.length; index++) {
    let rule: BuiltRule;
    let answer: ReturnType<BuiltRule['test']>;
    try {
      rule = resolve(frame, specs[index]);
      answer = rule.test(value);
    } catch (error) {
      if (!isUnreadableLimit(error)) throw error;
      // A message so far is most likely about the field that gave the limit, and says more than this one.
      if (!frame.log.errors?.length) frame.fail(key, INVALID, options?.label);
      continue;
    }
    if (answer === true) continue;
    if (isThenable(answer)) {
      applyLater(answer, rule, frame, key, value, specs.slice(index + 1), options);
      return;
    }
    if (answer) continue;
    frame.fail(key, rule, options?.label);
    if (options?.bail) return;
  }
}

function ruleFor(frame: Frame, spec: unknown, namesOnly?: boolean): BuiltRule {
  try {
    return resolve(frame, spec, undefined, namesOnly);
  } catch (error) {
    return standInAfter(error);
  }
}

function applyLater(
  answer: PromiseLike<unknown>,
  rule: BuiltRule,
  ...rest: Parameters<typeof applyRules>
): void {
  const [frame, key, , , options] = rest;
  frame.waitFor(
    answer.then((passed) => {
      if (!passed) frame.fail(key, rule, options?.label);
      if (passed || !options?.bail) applyRules(...rest);
    }),
  );
}
