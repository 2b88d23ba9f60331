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
import { isSpared } from './asked.js';
import { type CheckOptions, readCheckOptions } from './check-options.js';
import { checkedValue, preparedValue, REQUIRED } from './checked-value.js';
import type { KeptValue } from './kept-value.js';
import type { Visit } from './visit.js';

/** What `Inspector.check` does. */
export function check(
  visit: Visit,
  key: Key,
  value: unknown,
  specs: readonly unknown[],
  optional?: boolean | CheckOptions,
): void {
  if (!Array.isArray(specs)) refuse('The rules must be a list');
  // Most checks have nothing to prepare, and pay for none of it.
  const isPlain =
    !optional && !visit.checkedOnly && visit.source !== 'form' && visit.skipsCheck === undefined;
  if (isPlain && absenceOf(value) === undefined) applyRules(visit, key, value, specs);
  else prepareAndCheck(visit, key, value, specs, readCheckOptions(optional));
}

function prepareAndCheck(
  visit: Visit,
  key: Key,
  given: unknown,
  specs: readonly unknown[],
  options: CheckOptions,
): void {
  const prepared = preparedValue(visit, key, given, options);
  if (visit.skipsCheck?.(key, prepared)) return;
  const value = checkedValue(visit, key, prepared, options);
  const isRefused = typeof value === 'object' && value instanceof Refusal;
  const kept = isRefused ? undefined : value;
  if (visit.buildsValue) (visit.kept as KeptValue).addChecked(key, kept, given);
  else {
    // Without a type, what is absent stays in the data as it is.
    const edited = kept === undefined && !options.type ? prepared : kept;
    if (!Object.is(edited, given)) {
      visit.keep(key, edited);
      visit.isEdited = true;
    }
  }
  if (isRefused || absenceOf(value)) {
    // A misspelt name throws even now. Nothing is built, as the arguments may be absent data too.
    for (const spec of specs) ruleFor(visit, spec, true);
    if (isRefused)
      fail(visit, key, value === REQUIRED ? resolve(visit, 'notOptional') : value.fault, options);
  } else if (visit.buildsValue && typeof value === 'object' && isUnexpectedGroup(visit, value, specs))
    fail(visit, key, NOT_SINGLE, options);
  else applyRules(visit, key, value, specs, options);
}

/** A list or an object that no rule asks for, such as `token[not]=x` where text belongs. */
function isUnexpectedGroup(visit: Visit, value: unknown, specs: readonly unknown[]): boolean {
  return (
    (Array.isArray(value) || isPlainObject(value)) && !specs.some((spec) => ruleFor(visit, spec).isForGroups)
  );
}

/** Logs a fault, and says whether the check ends there. Its own message stands for all its rules. */
function fail(visit: Visit, key: Key, fault: Fault, options?: CheckOptions): boolean {
  visit.fail(key, reworded(fault, options?.message), options?.label);
  return !!(options?.bail || options?.message);
}

/** Tests a value against rules, and logs each failure. */
function applyRules(
  visit: Visit,
  key: Key,
  value: unknown,
  specs: readonly unknown[],
  options?: CheckOptions,
): void {
  for (let index = 0; index < specs.length; index++) {
    let rule: BuiltRule;
    let answer: ReturnType<BuiltRule['test']>;
    try {
      rule = resolve(visit, specs[index]);
      answer = isSpared(visit, rule, key) || rule.test(value);
    } catch (error) {
      if (!isUnreadableLimit(error)) throw error;
      // A message so far is most likely about the field that gave the limit, and says more than this one.
      if (!visit.log.errors?.length && fail(visit, key, INVALID, options)) return;
      continue;
    }
    if (answer === true) continue;
    if (isThenable(answer)) {
      applyLater(answer, rule, visit, key, value, specs.slice(index + 1), options);
      return;
    }
    if (!answer && fail(visit, key, rule, options)) return;
  }
}

function ruleFor(visit: Visit, spec: unknown, namesOnly?: boolean): BuiltRule {
  try {
    return resolve(visit, spec, undefined, namesOnly);
  } catch (error) {
    return standInAfter(error);
  }
}

function applyLater(
  answer: PromiseLike<unknown>,
  rule: BuiltRule,
  ...rest: Parameters<typeof applyRules>
): void {
  const [visit, key, , , options] = rest;
  visit.waitFor(
    answer.then((passed) => {
      if (passed || !fail(visit, key, rule, options)) applyRules(...rest);
    }),
  );
}
