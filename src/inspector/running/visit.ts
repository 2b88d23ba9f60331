import type { Declared, MEMO, Memo } from '../../secrets/secrets.js';
import type { Pending } from '../../support/maybe-async.js';
import type { Key, Segment } from '../../support/path.js';
import type { SuggestionBudget } from '../../support/suggest.js';
import type { Entry, Origin } from '../reports/issue.js';
import type { Fault } from '../reports/messages.js';
import type { BuiltRule, Params, Rule } from '../rule.js';
import type { Validator } from '../validator.js';
import type { Reading, SourceKind } from '../values/source.js';
import type { RunOptions } from './run.js';
import type { Selection } from './selection.js';

/**
 * The method by which data such as a `Config` sets a visit's `value` and `origin`. It is a registered
 * symbol, so that the data and the inspector may come from two installed copies of the package.
 */
export const OPEN: unique symbol = /* @__PURE__ */ Symbol.for('checkpoint');

/**
 * The version of `Visit`, `Origin` and `Entry`, by which two copies know that they understand each other.
 * Raise it when one of those changes. Every version keeps `protocol`, `value` and `record` as they are.
 */
export const PROTOCOL = 1;

export type Severity = 'errors' | 'warnings';

/** What all the visits of one call to `run` or `runAsync` share. */
export interface RunFacts extends SuggestionBudget {
  readonly options: RunOptions;
  /** False under `run`, where a promise is a mistake. */
  readonly mayWait: boolean;
  readonly depthLimit: number;
  readonly issueLimit: number;
  /** What the option `only` asks for. */
  readonly selection: Selection | undefined;
  /** The values that must stay out of all output. A list or an object stands for every value in it. */
  secrets: unknown[] | undefined;
  [MEMO]?: Memo;
}

/** Gives rule names their meaning. */
export interface RuleLookup {
  /** The rules that are known by name, without those of `define`. */
  readonly knownRules: ReadonlyMap<string, Rule>;
  /** The rule that a name, a `{ name: [args] }` or a rule value means. Throws if it means none. */
  resolve(spec: unknown): BuiltRule;
}

/** One inspector at work on one value, as the rest of the package sees it. Keys start at that value. */
export interface Visit extends RuleLookup, Reading {
  readonly protocol: number;
  readonly run: RunFacts;
  readonly core: Core;
  readonly parent: Visit | undefined;
  /** Where it stands in its parent. A number only for the item of a list. */
  readonly key: Key;
  /** The segments that lead to it, kept once asked for, since thousands of entries may lie beneath a deep one. */
  segments?: Segment[];
  readonly depth: number;
  /** The data, and in the end the report's value. */
  value: unknown;
  /** The data as it was submitted, for `getInput`. */
  input: unknown;
  origin: Origin | undefined;
  /** Masks in a value what variables that look secret gave to the data. A `Config` sets it. */
  withoutVariables?: (value: unknown) => unknown;
  /** The fields whose variables `${NAME}` put a secret into. */
  secretPaths?: (readonly Segment[])[];
  /** Who wrote the data as a whole. Children inherit this, and `checkedOnly`. */
  source: SourceKind;
  /** How data says that its source is a form, in a way that every installed copy understands. */
  set isForm(isForm: true);
  checkedOnly: boolean;
  readonly failed: boolean;
  readonly done: boolean;
  /** Issues were dropped. */
  readonly truncated: boolean;
  /** Once it is set, `fetch` adds the name of each child that it hands out. */
  fetched: Set<string> | undefined;
  /** Once it is set, `check` does nothing where this says so. */
  skipsCheck: ((key: Key, value: unknown) => boolean) | undefined;
  /** The errors at a key and, unless `deep` is false, beneath it. */
  errorsAt(key: Key, deep?: boolean): readonly Entry[];
  /** Puts a value in the report's, once the visit has ended. `undefined` leaves the key out. */
  keep(key: Key, value: unknown): void;
  /** The dotted path of a key, from the root. */
  pathTo(key: Key): string;
  /** Logs a fault in the words of the validator, the locale or the rule, in that order. */
  fail(key: Key, fault: Fault, label?: string, severity?: Severity): void;
  /** Logs a message as it is. */
  record(key: Key, message: string, severity?: Severity, rule?: string, params?: Params): void;
  /** Counts an issue that there is no room for. */
  drop(severity: Severity, isAsked?: boolean): void;
  /** False if `only` leaves out the key and all beneath it. */
  isAsked(key: Key): boolean;
  /** Whether a rule is a lookup that `only` spares. `sparedRules` counts those, with the children's. */
  spares(rule: BuiltRule, key: Key): boolean;
  readonly sparedRules: number;
  /** The part of a failed visit's value that `only` asks for, if that part is valid. */
  askedValue(): unknown;
  /** Notes the submitted indexes of a list whose blank rows were left out. */
  noteRows(key: Key, indexes: readonly number[]): void;
  /** From here on, keys are those of the value, in which the lists noted so far are dense. */
  takeDenseKeys(): void;
  /** Keeps the visit open until the work has ended. Throws under `run`. */
  waitFor(work: PromiseLike<unknown>): void;
  /** A visit of another inspector to a part of the data. It starts with `enter`. */
  child(core: Core, key: Key, value: unknown): Visit;
  enter(): Pending;
}

/** Keeps secrets out of a run's output. A visit uses that of the nearest inspector that has one. */
export interface Secrecy {
  isSecretAt(core: Core, path: readonly Segment[], visit?: Visit): boolean;
  /** The fault to word in place of one whose params would give a secret away. */
  screen(fault: Fault, visit: Visit, key: Key): Fault;
  /** Masks the secrets in an entry, once it has its place. */
  redact(entry: Entry): void;
  /** The value of a visit that has ended, for `toMasked`. */
  masked(visit: Visit): unknown;
}

/** The engine's side of an inspector. */
export interface Core {
  /** Takes the place of `validate`. A visit's value is then its to set, and `checkedOnly` builds none. */
  inspect: ((visit: Visit) => unknown) | undefined;
  /** The value of a fetched child takes its key's place, in every mode. */
  takesChildValues: boolean;
  /** Its own option, which also serves its children. */
  timeZone: string | undefined;
  secrecy: Secrecy | undefined;
  /** What it says of its data besides its added children: its schema, or the parts that it hands out. */
  declared: readonly Declared[] | undefined;
  /** The ways by which its parents reach it, by the name that each added it under. */
  routes: Map<string, Declared> | undefined;
  /** Whether a single value at a path would be a declared secret. With its visit, the parents have a say too. */
  isSecretAt(path: readonly Segment[], visit?: Visit): boolean;
  readonly children: ReadonlyMap<string, Core>;
  readonly validator: Validator | undefined;
  /** `validate` is an async function. */
  readonly isAsync: boolean;
  /** Another library's schema, which decides for itself what `undefined` and `null` mean. */
  readonly isForeign: boolean;
  /** How often `define` has been called outside a run, which may change what a name means. */
  readonly revision: number;
  /** The visit that the calling code is part of. Throws outside `validate`. */
  current(): Visit;
  /** What names mean outside a run, under its own validator or else that of a parent. */
  lookup(inherited?: Validator): RuleLookup;
}
