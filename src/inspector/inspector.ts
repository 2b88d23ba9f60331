import { notOptional } from '../../rules/notOptional.js';
import { activeFrame, callingFrame } from './async-scope.js';
import type { RuleChain } from './chain.js';
import { BoundChild, type Child } from './child.js';
import type { Query, Unchecked } from './data-types.js';
import type { Frame, Severity } from './frame.js';
import type { Issue } from './issue.js';
import { latestReport } from './latest.js';
import { INVALID } from './messages.js';
import { joinPath, type Key, toPath } from './path.js';
import {
  bindQueries,
  finalReport,
  isKey,
  type QueryOptions,
  type Report,
  type ReportJson,
  type ValidReport,
} from './report.js';
import type { CustomRules, RuleSpec } from './rule.js';
import { RuleSet } from './rule-set.js';
import type { RunOptions } from './run.js';
import { rootFrame, runRoot } from './runner.js';
import { inspectWith, type StandardProps, type StandardSchema, standardProps } from './standard-schema.js';
import { State } from './state.js';
import { unknownName } from './suggest.js';
import { ValidationException } from './validation-exception.js';
import type { Validator } from './validator.js';

export interface CheckOptions {
  /** An absent value logs nothing. */
  readonly optional?: boolean | undefined;
  /** Stop at the first rule that fails. */
  readonly bail?: boolean | undefined;
  /** Names the field in its messages, in place of "This field". */
  readonly label?: string | undefined;
}

/** The report that a run with these options gives: a partial one promises less, a throwing one more. */
export type RunResult<T, Options> = Options extends true
  ? ValidReport<T>
  : Options extends { throw: true }
    ? ValidReport<Inspected<T, Options>>
    : Report<Inspected<T, Options>>;

type Inspected<T, Options> = Options extends { partial: true } ? Unchecked<T> : T;

export interface LeanRules extends CustomRules {
  notOptional: typeof notOptional;
}

const LEAN_RULES = new RuleSet([notOptional]);

/** @internal The engine's side of an inspector, for the package's own subclasses. */
export let stateOf: (inspector: StandardSchema) => State;

/** Holds the checks for one kind of data. Subclass it and write `validate`. */
export abstract class Inspector<T = unknown, Context = unknown, Rules = LeanRules> {
  readonly #state: State = new State(LEAN_RULES, (frame) => this.validate(frame.value as Unchecked<T>));

  static {
    stateOf = (inspector) => (inspector as Inspector).#state;
  }

  constructor() {
    bindQueries(this as never);
  }

  /** Your checks. `data` is never `undefined` or `null`. An `async` one needs `runAsync`. */
  protected abstract validate(data: Unchecked<T>): unknown;

  /** Inspects the data and returns the report. `true` for options means `{ throw: true }`. */
  run<const Options extends RunOptions<Context> | boolean = false>(
    data: unknown,
    options?: Options,
  ): RunResult<T, Options> {
    const frame = rootFrame(this.#state, data, toOptions(options), false);
    runRoot(frame);
    return conclude(frame);
  }

  /** As `run`, for a tree with asynchronous checks. Calls may overlap: each has its own report. */
  async runAsync<const Options extends RunOptions<Context> | boolean = false>(
    data: unknown,
    options?: Options,
  ): Promise<RunResult<T, Options>> {
    const frame = rootFrame(this.#state, data, toOptions(options), true);
    await runRoot(frame);
    return conclude<RunResult<T, Options>>(frame);
  }

  /** Adds a child: an inspector, even this one, or any Standard Schema. */
  add(name: string, child: StandardSchema): this {
    if (!child?.['~standard'])
      throw new TypeError(`The child "${name}" must be an inspector or a Standard Schema`);
    const isOurs = #state in child;
    const state = isOurs ? child.#state : new State(LEAN_RULES, (frame) => inspectWith(child, frame));
    state.takesAbsent ||= !isOurs;
    state.isAsync = isOurs && child.validate?.constructor.name === 'AsyncFunction';
    this.#state.children.set(`${name}`, state);
    return this;
  }

  /** Names a rule with its own message: for this run inside `validate`, otherwise for good. */
  define(name: string, message: string): RuleChain<Rules> {
    const state = this.#state;
    return (callingFrame(state) ?? state.held ?? state).define(name, message) as unknown as RuleChain<Rules>;
  }

  /** Swaps the extra rules, messages and limits, also for children that have no validator of their own. */
  setValidator(validator: Validator): this {
    const state = this.#state;
    state.ruleSet = validator.extend(state.builtIn);
    state.validator = validator;
    return this;
  }

  /**
   * Logs the message of each rule that the value fails. An absent value (`undefined`, `null`, `''`)
   * logs only that it is required, or nothing when optional.
   */
  protected check(
    key: Key,
    value: unknown,
    rules: readonly RuleSpec<Rules>[] = [],
    optional?: boolean | CheckOptions,
  ): this {
    const frame = activeFrame(this.#state);
    const options = typeof optional === 'object' ? optional : undefined;
    if (!Array.isArray(rules)) throw new TypeError(`The rules for "${key}" must be a list`);
    if (value !== undefined && value !== null && value !== '') {
      frame.apply(key, value, rules, options?.bail, options?.label);
      return this;
    }
    for (const rule of rules) frame.verify(rule);
    const excused = (options ? options.optional : optional) || (value === undefined && frame.run.partial);
    if (!excused) frame.fail(key, frame.resolve('notOptional'), options?.label);
    return this;
  }

  /** Logs a message of your own. `true` logs a general "not valid". */
  protected log(key: Key, message: string | true): this {
    return this.#record(key, message, 'errors');
  }

  /** As `log`, but the report stays valid. */
  protected warn(key: Key, message: string | true): this {
    return this.#record(key, message, 'warnings');
  }

  /** The child added under this name, ready to run. */
  protected fetch(name: string): Child {
    const { children } = this.#state;
    const child = children.get(name);
    if (!child) throw new TypeError(unknownName('child', name, children.keys()));
    return new BoundChild(activeFrame(this.#state), child, name);
  }

  /** The `context` option of the current run. */
  protected get context(): Context {
    return activeFrame(this.#state).run.options?.context as Context;
  }

  /** Whether the latest run, or inside `validate` the current one, has messages at or beneath the path. */
  hasMessages(path?: Query<T>, options?: QueryOptions): boolean {
    const frame = callingFrame(this.#state) ?? this.#state.held;
    if (!frame) return latestReport(this.#state).hasMessages(path, options);
    if (!isKey(path)) return frame.failed;
    // Past the limit the message may have been dropped, and a guarded lookup must still not run.
    const { errors, truncated } = frame.run;
    return (
      (truncated && frame.failed) || !!errors?.find(joinPath(frame.path, toPath(path)), options?.deep).length
    );
  }

  /** How many messages the latest run has at or beneath the path. */
  countMessages(path?: Query<T>, options?: QueryOptions): number {
    return latestReport(this.#state, this.#state.held).countMessages(path, options);
  }

  /** The latest run's messages at a path and beneath it. */
  getMessages(path: Query<T>, options?: QueryOptions): string[];
  /** All the latest run's messages, by path. */
  getMessages(): Record<string, string[]>;
  getMessages(path?: Key, options?: QueryOptions): unknown {
    return latestReport(this.#state).getMessages(path, options);
  }

  /** Another name for `getMessages`. */
  declare readonly messages: this['getMessages'];

  /** The latest run's warnings at a path and beneath it. */
  getWarnings(path: Query<T>, options?: QueryOptions): string[];
  /** All the latest run's warnings, by path. */
  getWarnings(): Record<string, string[]>;
  getWarnings(path?: Key, options?: QueryOptions): unknown {
    return latestReport(this.#state).getWarnings(path, options);
  }

  /** Whether the latest run passed. False before the first, since nothing has been inspected. */
  get valid(): boolean {
    return latestReport(this.#state).valid;
  }

  /** The latest run's data. A report's `value` has its type. */
  get value(): unknown {
    return latestReport(this.#state).value;
  }

  /** The latest run's issues. */
  get issues(): readonly Issue[] {
    return latestReport(this.#state).issues;
  }

  /** The latest run as text for a terminal. */
  format(): string {
    return latestReport(this.#state).format();
  }

  /** The latest run's `valid` and `issues`, never the data or the inspector's own fields. */
  toJSON(): ReportJson {
    return latestReport(this.#state).toJSON();
  }

  /** Standard Schema 1.1, by which frameworks call an inspector. */
  get '~standard'(): StandardProps<T> {
    return standardProps(this.#state);
  }

  #record(key: Key, message: string | true, severity: Severity): this {
    const frame = activeFrame(this.#state);
    if (typeof message === 'string') frame.record(key, message, severity);
    else frame.fail(key, INVALID, undefined, severity);
    return this;
  }
}

function toOptions(options: RunOptions | boolean | undefined): RunOptions | undefined {
  return options === true ? { throw: true } : options || undefined;
}

function conclude<Result>(frame: Frame): Result {
  const report = finalReport(frame);
  if (frame.failed && frame.run.options?.throw) throw new ValidationException(report);
  return report as Result;
}
