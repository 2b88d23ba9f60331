import { ignore, type Pending } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import { type Key, toPath } from '../../support/path.js';
import type { Definition } from '../lookup/chain.js';
import { type RuleScope, resolve } from '../lookup/rule-scope.js';
import type { RuleSet } from '../lookup/rule-set.js';
import { type EntryList, find } from '../reports/entry-list.js';
import type { Entry, Origin } from '../reports/issue.js';
import { type Fault, type Locale, word } from '../reports/messages.js';
import { type BuiltRule, NO_PARAMS, type Params, type Rule } from '../rule.js';
import type { Validator } from '../validator.js';
import type { SourceKind } from '../values/source.js';
import { KeptValue } from './kept-value.js';
import type { Log, Run } from './run.js';
import { enter } from './runner.js';
import type { Queue, State } from './state.js';
import { type Core, PROTOCOL, type Secrecy, type Severity, type Visit } from './visit.js';

type Inherited = Pick<Frame, 'depth' | 'log' | 'origin' | 'source' | 'checkedOnly' | 'configured'>;

/** One inspector at one path in one run. As a scope it holds the definitions made in `validate`. */
export class Frame implements Visit, RuleScope, Queue {
  readonly depth: number;
  ruleSet: RuleSet;
  definitions: Definition[] | undefined = undefined;
  /** The nearest frame, this one included, whose inspector has a validator. */
  configured: Frame | undefined;
  log: Log;
  input: unknown;
  origin: Origin | undefined;
  source: SourceKind;
  checkedOnly: boolean;
  /** What its value is built from, or edited with. */
  kept: KeptValue | undefined = undefined;
  /** `trim` or `checkedOnly` has changed its value, which a parent then takes in any mode. */
  isEdited = false;
  skipsCheck: Visit['skipsCheck'];
  failed = false;
  done = false;
  fetched: Set<string> | undefined;
  /** What must end before this frame does. */
  pending?: (() => unknown)[];
  tail?: Promise<unknown> | undefined;
  /** A child's own entries, once its report has been asked for them. */
  errors?: EntryList;
  warnings?: EntryList;
  private knownPath: string | undefined = undefined;

  constructor(
    readonly run: Run,
    readonly core: State,
    public value: unknown,
    readonly parent: Frame | undefined,
    readonly key: Key,
    above: Inherited,
  ) {
    // The item of a list is at the level of its list, whose own frame inspects nothing.
    this.depth = typeof key === 'number' ? above.depth : above.depth + 1;
    this.log = above.log;
    this.origin = above.origin;
    this.source = above.source;
    this.checkedOnly = above.checkedOnly;
    this.configured = above.configured;
    this.input = value;
    this.ruleSet = core.ruleSet;
  }

  static root(run: Run, core: State, data: unknown): Frame {
    const { form, checkedOnly } = run.options;
    const above: Inherited = {
      depth: 0,
      log: run,
      origin: undefined,
      source: form ? 'form' : 'typed',
      checkedOnly: !!checkedOnly,
      configured: undefined,
    };
    return new Frame(run, core, data, undefined, '', above).withValidator();
  }

  child(core: Core, key: Key, value: unknown): Frame {
    const child = new Frame(this.run, core as State, value, this, key, this);
    return core.validator === undefined && this.configured === undefined ? child : child.withValidator();
  }

  /** Applies the inspector's own validator, or else the nearest one above it. */
  private withValidator(): this {
    const { core, configured } = this;
    if (core.validator !== undefined) {
      this.configured = this;
      this.checkedOnly ||= this.run.options.checkedOnly ?? !!core.validator.checkedOnly;
    } else if (configured !== undefined) {
      this.ruleSet = (configured.core.validator as Validator).extend(core.builtIn);
    }
    return this;
  }

  get protocol(): number {
    return PROTOCOL;
  }

  set isForm(_: true) {
    this.source = 'form';
  }

  get truncated(): boolean {
    return this.log.truncated;
  }

  get knownRules(): ReadonlyMap<string, Rule> {
    return this.ruleSet.rules;
  }

  get locale(): Locale | undefined {
    return this.run.options.locale ?? this.configured?.core.validator?.locale;
  }

  get timeZone(): string | undefined {
    const { run, core, parent } = this;
    return run.options.timeZone ?? core.timeZone ?? core.validator?.timeZone ?? parent?.timeZone;
  }

  get secrecy(): Secrecy | undefined {
    return this.core.secrecy ?? this.parent?.secrecy;
  }

  /** Whether its value is made of its parts alone. */
  get buildsValue(): boolean {
    return this.checkedOnly && this.core.inspect === undefined;
  }

  get path(): string {
    this.knownPath ??= this.parent ? this.parent.pathTo(this.key) : '';
    return this.knownPath;
  }

  pathTo(key: Key): string {
    const base = this.path;
    const path = toPath(key);
    // Among segments, `''` is a key like any other.
    const isBeneath = path || (typeof key === 'object' && key.length);
    return base && isBeneath ? `${base}.${path}` : base || path;
  }

  /** A path beneath this frame, as seen from it. */
  relative(path: string): string {
    return this.path ? path.slice(this.path.length + 1) : path;
  }

  resolve(spec: unknown): BuiltRule {
    return resolve(this, spec);
  }

  fail(key: Key, given: Fault, label?: string, severity: Severity = 'errors'): void {
    if (!this.entriesWithRoom(severity)) return;
    const fault = this.secrecy?.screen(given, this, key) ?? given;
    const override = this.configured?.core.validator?.messageFor(this, key, fault);
    const message = word(fault, override, this.locale, label);
    this.record(key, message, severity, fault.name, fault.params, fault.messageKey ? label : message);
  }

  record(
    key: Key,
    message: string,
    severity: Severity = 'errors',
    rule = 'custom',
    params: Params = NO_PARAMS,
    ownWords?: string,
  ): void {
    const list = this.entriesWithRoom(severity);
    if (!list) return;
    if (severity === 'errors') this.markFailed();
    const entry: Entry = { visit: this, key, path: this.pathTo(key), rule, params, message, ownWords };
    this.origin?.annotate(entry);
    this.secrecy?.redact(entry);
    list.push(entry);
  }

  /** The list to add an entry to. At the limit there is none, and the entry counts as dropped. */
  entriesWithRoom(severity: Severity): EntryList | undefined {
    const { log } = this;
    log[severity] ??= [];
    if (log[severity].length < this.run.issueLimit) return log[severity];
    this.drop(severity);
    return undefined;
  }

  drop(severity: Severity): void {
    this.log.truncated = true;
    if (severity === 'errors') this.markFailed();
  }

  markFailed(): void {
    for (let frame: Frame | undefined = this; frame?.log === this.log; frame = frame.parent)
      frame.failed = true;
  }

  errorsAt(key: Key, deep?: boolean): readonly Entry[] {
    return find(this.log.errors ?? [], this.pathTo(key), deep);
  }

  keep(key: Key, value: unknown): void {
    this.kept ??= new KeptValue(this.buildsValue);
    this.kept.add(key, value, true);
  }

  /** Calls `work` once `validate` has ended, and keeps the frame open for it. Its failure fails the run. */
  defer(work: () => unknown): void {
    if (!this.run.mayWait) refuse('run() met a promise: use runAsync()');
    this.pending ??= [];
    this.pending.push(work);
  }

  waitFor(work: PromiseLike<unknown>): void {
    work.then(ignore, ignore);
    this.defer(() => work);
  }

  enter(): Pending {
    return enter(this);
  }
}
