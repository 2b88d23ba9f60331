import { isPlainObject } from '../../../rules/support/objects.js';
import { isThenable } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import type { Key } from '../../support/path.js';
import { resolve } from '../lookup/rule-scope.js';
import { isUnreadableLimit, standInAfter } from '../lookup/unreadable-limit.js';
import { type Fault, INVALID, NOT_SINGLE, reworded } from '../reports/messages.js';
import type { BuiltRule } from '../rule.js';
import { absenceOf } from '../values/absence.js';
import { Refusal } from '../values/refusal.js';
import { type CheckOptions, readCheckOptions } from './check-options.js';
import { checkedValue, preparedValue, REQUIRED } from './checked-value.js';
import type { Frame } from './frame.js';
import type { KeptValue } from './kept-value.js';

export type { CheckOptions };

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
  const isPlain =
    !optional && !frame.checkedOnly && frame.source !== 'form' && frame.skipsCheck === undefined;
  if (isPlain && absenceOf(value) === undefined) applyRules(frame, key, value, specs);
  else prepareAndCheck(frame, key, value, specs, readCheckOptions(optional));
}

function prepareAndCheck(
  frame: Frame,
  key: Key,
  given: unknown,
  specs: readonly unknown[],
  options: CheckOptions,
): void {
  const prepared = preparedValue(frame, key, given, options);
  if (frame.skipsCheck?.(key, prepared)) return;
  const value = checkedValue(frame, key, prepared, options);
  const isRefused = typeof value === 'object' && value instanceof Refusal;
  const kept = isRefused ? undefined : value;
  if (frame.buildsValue) (frame.kept as KeptValue).addChecked(key, kept, given);
  else {
    // Without a type, what is absent stays in the data as it is.
    const edited = kept === undefined && !options.type ? prepared : kept;
    if (!Object.is(edited, given)) {
      frame.keep(key, edited);
      frame.isEdited = true;
    }
  }
  if (isRefused || absenceOf(value)) {
    // A misspelt name throws even now. Nothing is built, as the arguments may be absent data too.
    for (const spec of specs) ruleFor(frame, spec, true);
    if (isRefused)
      fail(frame, key, value === REQUIRED ? resolve(frame, 'notOptional') : value.fault, options);
  } else if (frame.buildsValue && typeof value === 'object' && isUnexpectedGroup(frame, value, specs))
    fail(frame, key, NOT_SINGLE, options);
  else applyRules(frame, key, value, specs, options);
}

/** A list or an object that no rule asks for, such as `token[not]=x` where text belongs. */
function isUnexpectedGroup(frame: Frame, value: unknown, specs: readonly unknown[]): boolean {
  return (
    (Array.isArray(value) || isPlainObject(value)) && !specs.some((spec) => ruleFor(frame, spec).isForGroups)
  );
}

/** Logs a fault, and says whether the check ends there. Its own message stands for all its rules. */
function fail(frame: Frame, key: Key, fault: Fault, options?: CheckOptions): boolean {
  frame.fail(key, reworded(fault, options?.message), options?.label);
  return !!(options?.bail || options?.message);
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
      answer = (rule.isAsync && frame.spares(rule, key)) || rule.test(value);
    } catch (error) {
      if (!isUnreadableLimit(error)) throw error;
      // A message so far is most likely about the field that gave the limit, and says more than this one.
      if (!frame.log.errors?.length && fail(frame, key, INVALID, options)) return;
      continue;
    }
    if (answer === true) continue;
    if (isThenable(answer)) {
      applyLater(answer, rule, frame, key, value, specs.slice(index + 1), options);
      return;
    }
    if (!answer && fail(frame, key, rule, options)) return;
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
      if (passed || !fail(frame, key, rule, options)) applyRules(...rest);
    }),
  );
}
