import { type Frame, pathTo, waitFor } from './frame.js';
import type { Entry } from './issue.js';
import { isThenable } from './maybe-async.js';
import { type Fault, word } from './messages.js';
import type { Key } from './path.js';
import { type BuiltRule, NO_PARAMS } from './rule.js';
import { resolve } from './rule-scope.js';

export type Severity = 'errors' | 'warnings';

export interface CheckOptions {
  /** An absent value logs nothing. */
  readonly optional?: boolean | undefined;
  /** Stop at the first rule that fails. */
  readonly bail?: boolean | undefined;
  /** Names the field in its messages, in place of "This field". */
  readonly label?: string | undefined;
}

/** Tests a value against rules, and logs each failure. */
export function applyRules(
  frame: Frame,
  key: Key,
  value: unknown,
  specs: readonly unknown[],
  options?: CheckOptions,
): void {
  for (let index = 0; index < specs.length; index++) {
    const rule = resolve(frame, specs[index]);
    const answer = rule.test(value);
    if (answer === true) continue;
    if (isThenable(answer)) {
      applyLater(answer, rule, frame, key, value, specs.slice(index + 1), options);
      return;
    }
    if (answer) continue;
    fail(frame, key, rule, options?.label);
    if (options?.bail) return;
  }
}

/** Logs that an absent value is required, unless it is excused. */
export function checkAbsent(
  frame: Frame,
  key: Key,
  value: unknown,
  specs: readonly unknown[],
  options?: CheckOptions | true,
): void {
  // A misspelt name throws even now. Nothing is built, as the arguments may be absent data too.
  for (const spec of specs) resolve(frame, spec, undefined, true);
  if (options === true || options?.optional || (value === undefined && frame.run._options.partial)) return;
  fail(frame, key, resolve(frame, 'notOptional'), options?.label);
}

function applyLater(
  answer: PromiseLike<unknown>,
  rule: BuiltRule,
  ...rest: Parameters<typeof applyRules>
): void {
  const [frame, key, , , options] = rest;
  waitFor(
    frame,
    answer.then((passed) => {
      if (!passed) fail(frame, key, rule, options?.label);
      if (passed || !options?.bail) applyRules(...rest);
    }),
  );
}

/** Logs a fault in the words of the validator, the locale or the rule, in that order. */
export function fail(frame: Frame, key: Key, fault: Fault, label?: string, severity?: Severity): void {
  const validator = frame._configured?.state.validator;
  const locale = frame.run._options.locale ?? validator?.locale;
  record(
    frame,
    key,
    word(fault, validator?._messageFor(frame, key, fault), locale, label),
    severity,
    fault.name,
    fault.params,
  );
}

/** Logs a message as it is. */
export function record(
  frame: Frame,
  key: Key,
  message: string,
  severity: Severity = 'errors',
  rule = 'custom',
  params = NO_PARAMS,
): void {
  const { run } = frame;
  if (severity === 'errors') markFailed(frame);
  run[severity] ??= [];
  const list = run[severity];
  if (list.length < run._issueLimit) {
    const entry: Entry = { frame, key, path: pathTo(frame, key), rule, params, message };
    frame._origin?._annotate(entry);
    list.push(entry);
  } else {
    run.truncated = true;
  }
}

export function markFailed(frame: Frame | undefined): void {
  for (; frame; frame = frame.parent) frame._failed = true;
}
