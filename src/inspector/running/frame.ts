import { ignore, type Pending } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import type { Key, Segment } from '../../support/path.js';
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
import { append, hasRoom, type Log, MOST_UNASKED } from './log.js';
import { joined, noteRows, submittedKey } from './rows.js';
import type { Run } from './run.js';
import { enter } from './runner.js';
import type { Queue, State } from './state.js';
import { type Core, PROTOCOL, type Secrecy, type Severity, type Visit } from './visit.js';

type Inherited = Pick<
  Frame,
  'depth' | 'log' | 'origin' | 'source' | 'checkedOnly' | 'configured' | 'denseLists'
>;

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
  /** How many of the run's lists had lost their blank rows before its data was made. */
  denseLists: number;
  sparedRules = 0;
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
  segments?: Segment[];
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
    this.denseLists = above.denseLists;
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
      denseLists: 0,
    };
    return new Frame(run, core, data, undefined, '', above).withValidator();
  }

  child(core: Core, key: Key, value: unknown): Frame {
    const child = new Frame(this.run, core as State, value, this, this.submitted(key), this);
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
    this.knownPath ??= this.parent ? joined(this.parent.path, this.key) : '';
    return this.knownPath;
  }

  pathTo(key: Key): string {
    return joined(this.path, this.submitted(key));
  }

  private submitted(key: Key): Key {
    return this.denseLists ? submittedKey(this, key) : key;
  }

  noteRows(key: Key, indexes: readonly number[]): void {
    noteRows(this, key, indexes);
  }

  takeDenseKeys(): void {
    this.denseLists = this.run.rows?.size ?? 0;
  }

  isAsked(key: Key): boolean {
    return this.run.selection?.relationTo(this.pathTo(key)) !== 'outside';
  }

  spares(rule: BuiltRule, key: Key): boolean {
    // In a trial, the rule's answer chooses a branch.
    if (!rule.isAsync || this.log !== this.run || this.isAsked(key)) return false;
    for (let frame: Frame | undefined = this; frame; frame = frame.parent) frame.sparedRules++;
    return true;
  }

  askedValue(): unknown {
    const { selection, rows } = this.run;
    if (!selection || !this.isAsked('') || this.errorsAt('').some(({ isAsked }) => isAsked)) return undefined;
    return selection.pick(this.value, this.path, rows, false);
  }

  /** A path beneath this frame, as seen from it. */
  relative(path: string): string {
    return this.path ? path.slice(this.path.length + 1) : path;
  }

  resolve(spec: unknown): BuiltRule {
    return resolve(this, spec);
  }

  fail(key: Key, given: Fault, label?: string, severity: Severity = 'errors'): void {
    if (!this.admits(severity, this.concerns(key, given.name))) return;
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
    const isAsked = this.concerns(key, rule);
    if (!this.admits(severity, isAsked)) return;
    if (severity === 'errors') this.markFailed();
    const path = this.pathTo(key);
    const entry: Entry = {
      visit: this,
      key: this.submitted(key),
      path,
      isAsked,
      rule,
      params,
      message,
      ownWords,
    };
    this.origin?.annotate(entry);
    this.secrecy?.redact(entry);
    append(this.log, severity, entry);
  }

  /** Whether an issue belongs in the report. The depth limit ends the run, and so concerns every path. */
  private concerns(key: Key, rule: string): boolean {
    return this.run.selection === undefined || rule === 'depthLimit' || this.isAsked(key);
  }

  /** Whether there is room for an issue. If not, it counts as dropped. */
  admits(severity: Severity, isAsked: boolean): boolean {
    if (hasRoom(this.log, this.run.issueLimit, severity, isAsked)) return true;
    this.drop(severity, isAsked);
    return false;
  }

  drop(severity: Severity, isAsked = true): void {
    this.log.truncated ||= isAsked;
    if (severity === 'warnings') return;
    if (isAsked) this.log.lacksErrors = true;
    this.markFailed();
  }

  /** Past a limit the message may have been dropped, and a guarded lookup must still not run. */
  hasErrorsAt(key: Key, deep?: boolean): boolean {
    const { log, run } = this;
    const isUnsure =
      log.truncated ||
      (log.unasked >= MOST_UNASKED && run.selection?.relationTo(this.pathTo(key)) !== 'within');
    return isUnsure ? this.failed : this.errorsAt(key, deep).length > 0;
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
