import { EntryList } from './entry-list.js';
import type { Entry, Origin } from './issue.js';
import { ignore, isThenable } from './maybe-async.js';
import { type Fault, render } from './messages.js';
import { joinPath, type Key, toPath } from './path.js';
import { type BuiltRule, NO_PARAMS } from './rule.js';
import { RuleScope } from './rule-scope.js';
import type { Run } from './run.js';
import type { Queue, State } from './state.js';

export type Severity = 'errors' | 'warnings';

/** One inspector at one path in one run. As a scope it holds the definitions made in `validate`. */
export class Frame extends RuleScope implements Queue {
  readonly depth: number;
  /** The nearest frame, this one included, whose inspector has a validator. */
  readonly configured: Frame | undefined;
  origin: Origin | undefined;
  failed = false;
  done = false;
  /** What must end before this frame does. */
  pending: (() => unknown)[] | undefined;
  tail: Promise<unknown> | undefined;
  #path: string | undefined;

  constructor(
    readonly run: Run,
    readonly state: State,
    public value: unknown,
    readonly parent?: Frame,
    readonly key: Key = '',
  ) {
    const inherited = parent?.configured;
    super(
      state.validator ? state.ruleSet : (inherited?.state.validator?.extend(state.builtIn) ?? state.ruleSet),
      state,
    );
    this.configured = state.validator ? this : inherited;
    this.origin = parent?.origin;
    // A list item is at the level of its list, whose frame inspects nothing.
    this.depth = parent ? parent.depth + (typeof key === 'number' ? 0 : 1) : 1;
  }

  get path(): string {
    this.#path ??= this.parent ? joinPath(this.parent.path, toPath(this.key)) : '';
    return this.#path;
  }

  /** Tests a value against rules, from the one at `from` on, and logs each failure. */
  apply(key: Key, value: unknown, specs: readonly unknown[], bail?: boolean, label?: string, from = 0): void {
    for (let index = from; index < specs.length; index++) {
      const rule = this.resolve(specs[index]);
      const passed = rule.test(value);
      if (passed === true) continue;
      if (isThenable(passed)) {
        this.#applyLater(passed, rule, key, value, specs, bail, label, index + 1);
        return;
      }
      if (passed) continue;
      this.fail(key, rule, label);
      if (bail) return;
    }
  }

  /** Logs a fault in the words of the validator, the locale or the rule, in that order. */
  fail(key: Key, fault: Fault, label?: string, severity?: Severity): void {
    const { configured } = this;
    const validator = configured?.state.validator;
    const locale = this.run.locale ?? validator?.locale;
    const message =
      (configured && validator?.messageFor(configured.relative(joinPath(this.path, toPath(key))), fault)) ??
      (locale && Object.hasOwn(locale.messages, fault.messageKey)
        ? locale.messages[fault.messageKey]
        : undefined) ??
      fault.message;
    const text = render(message, fault.params, locale?.field(label) ?? label ?? 'This field');
    this.record(key, text, severity, fault.name, fault.params);
  }

  /** Logs a message as it is. */
  record(
    key: Key,
    message: string,
    severity: Severity = 'errors',
    rule = 'custom',
    params = NO_PARAMS,
  ): void {
    const { run } = this;
    if (severity === 'errors') this.markFailed();
    run[severity] ??= new EntryList();
    const { all } = run[severity];
    if (all.length >= run.issueLimit) {
      run.truncated = true;
      return;
    }
    const entry: Entry = { frame: this, key, path: joinPath(this.path, toPath(key)), rule, params, message };
    this.origin?.annotate(entry);
    all.push(entry);
  }

  markFailed(): void {
    for (let frame: Frame | undefined = this; frame && !frame.failed; frame = frame.parent)
      frame.failed = true;
  }

  /** A path beneath this frame, as seen from it. */
  relative(path: string): string {
    return this.path ? path.slice(this.path.length + 1) : path;
  }

  /** Keeps this frame open until the work has ended. Its failure fails the run. */
  waitFor(work: PromiseLike<unknown>): void {
    work.then(undefined, ignore);
    this.defer(() => work);
  }

  /** Calls `work` once `validate` has ended, and waits for it. */
  defer(work: () => unknown): void {
    if (!this.run.mayWait) throw new TypeError('run() met a promise: use runAsync() for asynchronous checks');
    this.pending ??= [];
    this.pending.push(work);
  }

  #applyLater(answer: PromiseLike<unknown>, rule: BuiltRule, ...rest: Parameters<Frame['apply']>): void {
    const [key, , , bail, label] = rest;
    this.waitFor(
      answer.then((passed) => {
        if (!passed) this.fail(key, rule, label);
        if (passed || !bail) this.apply(...rest);
      }),
    );
  }
}
