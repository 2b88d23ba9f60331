import type { notOptional } from '../../rules/notOptional.js';
import { activeFrame, likelyFrame } from './async-scope.js';
import type { RuleChain } from './chain.js';
import { BoundChild, type Child } from './child.js';
import type { Query, Unchecked } from './data-types.js';
import { find } from './entry-list.js';
import { type Frame, pathTo } from './frame.js';
import type { Issue } from './issue.js';
import { latestReport } from './latest.js';
import { applyRules, type CheckOptions, checkAbsent, fail, record, type Severity } from './logging.js';
import { INVALID } from './messages.js';
import { refuse } from './misuse.js';
import type { Key } from './path.js';
import { bindQueries, FrameReport, isKey, type Report } from './report.js';
import type { QueryOptions, ReportJson, ValidReport } from './report-types.js';
import type { CustomRules, RuleSpec } from './rule.js';
import type { RunOptions } from './run.js';
import { rootFrame, runRoot } from './runner.js';
import { inspectWith, type StandardProps, type StandardSchema, standardProps } from './standard-schema.js';
import { newState, type State } from './state.js';
import { ValidationException } from './validation-exception.js';
import type { Validator } from './validator.js';

/** The report that a run with these options gives: a partial one promises less, a throwing one more. */
export type RunResult<T, Options> = Options extends true
  ? ValidReport<T>
  : Options extends { throw: true }
    ? ValidReport<Inspected<T, Options>>
    : Report<Inspected<T, Options>>;

type Inspected<T, Options> = Options extends { partial: true } ? Unchecked<T> : T;

/** Every rule that an inspector from the lean entry knows by name. */
export interface LeanRules extends CustomRules {
  notOptional: typeof notOptional;
}

/** @internal The engine's side of an inspector, for the package's own subclasses. */
export let stateOf: (inspector: StandardSchema) => State;

/** Holds the checks for one kind of data. Subclass it and write `validate`. */
export abstract class Inspector<T = unknown, Context = unknown, Rules = LeanRules, Input = T> {
  readonly #state: State = newState((frame) => this.validate(frame.value as Unchecked<T>));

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
    const frame = rootFrame(this.#state, data, options, false);
    runRoot(frame);
    return conclude(frame);
  }

  /** As `run`, for a tree with asynchronous checks. Calls may overlap: each has its own report. */
  async runAsync<const Options extends RunOptions<Context> | boolean = false>(
    data: unknown,
    options?: Options,
  ): Promise<RunResult<T, Options>> {
    const frame = rootFrame(this.#state, data, options, true);
    await runRoot(frame);
    return conclude<RunResult<T, Options>>(frame);
  }

  /** Adds a child: an inspector, even this one, or any Standard Schema. */
  add(name: string, child: StandardSchema): this {
    if (!child?.['~standard']) refuse('The child must be an inspector');
    const isOurs = #state in child;
    const state = isOurs ? child.#state : newState((frame) => inspectWith(child, frame), true);
    state._isAsync = isOurs && child.validate?.constructor.name === 'AsyncFunction';
    this.#state.children.set(name, state);
    return this;
  }

  /** Names a rule with its own message: for this run inside `validate`, otherwise for good. */
  define(name: string, message: string): RuleChain<Rules> {
    const scope = likelyFrame(this.#state) ?? this.#state;
    return new scope._ruleSet._Chain(scope, name, message) as unknown as RuleChain<Rules>;
  }

  /** Swaps the extra rules, messages and limits, also for children that have no validator of their own. */
  setValidator(validator: Validator): this {
    const state = this.#state;
    state._ruleSet = validator._extend(state._builtIn);
    state.validator = validator;
    return this;
  }

  /**
   * Logs the message of each rule that the value fails. An absent value (`undefined`, `null`, `''`)
   * logs only that it is required, or nothing when optional.
   */
  protected check(
    key: Query<T>,
    value: unknown,
    rules: readonly RuleSpec<Rules>[] = [],
    optional?: boolean | CheckOptions,
  ): this {
    const frame = activeFrame(this.#state);
    // A boolean has none of the options, so it need not be turned into an object on every check.
    const options = optional as CheckOptions | undefined;
    if (!Array.isArray(rules)) refuse('The rules must be a list');
    if (value === undefined || value === null || value === '') checkAbsent(frame, key, value, rules, options);
    else applyRules(frame, key, value, rules, options);
    return this;
  }

  /** Logs a message of your own. `true` logs a general "not valid". */
  protected log(key: Query<T>, message: string | true): this {
    return this.#record(key, message);
  }

  /** As `log`, but the report stays valid. */
  protected warn(key: Query<T>, message: string | true): this {
    return this.#record(key, message, 'warnings');
  }

  /** The child added under this name, ready to run. */
  protected fetch(name: string): Child {
    const state = this.#state;
    const child = state.children.get(name) ?? state._ruleSet._refuse('child', name, state.children.keys());
    return new BoundChild(activeFrame(state), child, name);
  }

  /** The `context` option of the current run. */
  protected get context(): Context {
    return activeFrame(this.#state).run._options.context as Context;
  }

  /** Whether the latest run, or inside `validate` the current one, has messages at or beneath the path. */
  hasMessages(path?: Query<T>, options?: QueryOptions): boolean {
    const frame = likelyFrame(this.#state);
    if (!frame) return this.countMessages(path, options) > 0;
    // Past the limit the message may have been dropped, and a guarded lookup must still not run.
    return frame.run.truncated || !isKey(path)
      ? frame._failed
      : find(frame.run.errors ?? [], pathTo(frame, path), options?.deep).length > 0;
  }

  /** How many messages the latest run has at or beneath the path. */
  countMessages(path?: Query<T>, options?: QueryOptions): number {
    return this.#latest().countMessages(path, options);
  }

  /** The latest run's messages at a path and beneath it. */
  getMessages(path: Query<T>, options?: QueryOptions): string[];
  /** All the latest run's messages, by path. */
  getMessages(): Record<string, string[]>;
  getMessages(path?: Key, options?: QueryOptions): unknown {
    return this.#latest().getMessages(path, options);
  }

  /** Another name for `getMessages`. */
  declare readonly messages: this['getMessages'];

  /** The latest run's warnings at a path and beneath it. */
  getWarnings(path: Query<T>, options?: QueryOptions): string[];
  /** All the latest run's warnings, by path. */
  getWarnings(): Record<string, string[]>;
  getWarnings(path?: Key, options?: QueryOptions): unknown {
    return this.#latest().getWarnings(path, options);
  }

  /** Whether the latest run passed. False before the first, since nothing has been inspected. */
  get valid(): boolean {
    return this.#latest().valid;
  }

  /** The latest run's data. A report's `value` has its type. */
  get value(): unknown {
    return this.#latest().value;
  }

  /** The latest run's issues. */
  get issues(): readonly Issue[] {
    return this.#latest().issues;
  }

  /** The latest run as text for a terminal. */
  format(): string {
    return this.#latest().format();
  }

  /** The latest run's `valid` and `issues`, never the data or the inspector's own fields. */
  toJSON(): ReportJson {
    return this.#latest().toJSON();
  }

  /** Standard Schema 1.1, by which frameworks call an inspector. */
  get '~standard'(): StandardProps<Input, T> {
    return standardProps(this.#state);
  }

  #latest(): FrameReport {
    return latestReport(this.#state);
  }

  #record(key: Key, message: string | true, severity?: Severity): this {
    const frame = activeFrame(this.#state);
    if (typeof message === 'string') record(frame, key, message, severity);
    else fail(frame, key, INVALID, undefined, severity);
    return this;
  }
}

function conclude<Result>(frame: Frame): Result {
  const report: unknown = Object.freeze(bindQueries(new FrameReport(frame)));
  if (frame._failed && frame.run._options.throw) throw new ValidationException(report as Report);
  return report as Result;
}
