import type { Query } from './data-types.js';
import { EntryList } from './entry-list.js';
import type { Frame, Severity } from './frame.js';
import { type Entry, type Issue, toIssue } from './issue.js';
import { type Key, toPath } from './path.js';
import { formatEntry } from './terminal.js';

export interface QueryOptions {
  /** `false` leaves out the messages beneath the path. */
  readonly deep?: boolean | undefined;
}

/** Finds messages: a list for a path, or without one an object of lists by path. */
export interface MessageQuery<T> {
  (path: Query<T>, options?: QueryOptions): string[];
  (): Record<string, string[]>;
}

/** A report as JSON. It never holds the data. */
export interface ReportJson {
  readonly valid: boolean;
  readonly issues: readonly Issue[];
  /** Present when there are any. */
  readonly warnings?: readonly Issue[];
  /** Present when issues were dropped at the limit. */
  readonly truncated?: true;
}

/** What a report answers, and an inspector for its latest run. */
export interface Queries<T> {
  /** The messages at a path and beneath it. `items[0].sku` and `items[0][sku]` mean `items.0.sku`. */
  readonly getMessages: MessageQuery<T>;
  /** Another name for `getMessages`. */
  readonly messages: MessageQuery<T>;
  /** As `getMessages`, for warnings. */
  readonly getWarnings: MessageQuery<T>;
  hasMessages(path?: Query<T>, options?: QueryOptions): boolean;
  countMessages(path?: Query<T>, options?: QueryOptions): number;
  readonly issues: readonly Issue[];
  /** Warnings, in the form of issues. They never make a report invalid. */
  readonly warnings: readonly Issue[];
  /** There were more issues than the limit allows a report to keep. */
  readonly truncated: boolean;
  /** Text for a terminal, an issue a line. */
  format(): string;
  toJSON(): ReportJson;
}

export interface ValidReport<T = unknown> extends Queries<T> {
  readonly valid: true;
  /** The data. A `SchemaInspector`'s is converted and has its defaults. */
  readonly value: T;
}

export interface InvalidReport<T = unknown> extends Queries<T> {
  readonly valid: false;
  readonly value: unknown;
}

/** The immutable outcome of one run. `value` is typed once `valid` is known to be true. */
export type Report<T = unknown> = ValidReport<T> | InvalidReport<T>;

const NONE = /* @__PURE__ */ new EntryList();

/** The report on a frame and all beneath it. */
export class FrameReport {
  readonly #frame: Frame;
  readonly #live: boolean | undefined;
  #cache: Partial<Record<Severity | `${Severity}View`, unknown>> | undefined;

  /** A `live` report reads a frame that is still running. */
  constructor(frame: Frame, live?: boolean) {
    this.#frame = frame;
    this.#live = live;
  }

  get valid(): boolean {
    return !this.#ended().failed;
  }

  get value(): unknown {
    return this.#ended().value;
  }

  get truncated(): boolean {
    return this.#frame.run.truncated;
  }

  get issues(): readonly Issue[] {
    return this.#issues('errors');
  }

  get warnings(): readonly Issue[] {
    return this.#issues('warnings');
  }

  getMessages(path?: Key, options?: QueryOptions): string[] | Record<string, string[]> {
    return collect(this.#list('errors'), path, options);
  }

  messages(path?: Key, options?: QueryOptions): string[] | Record<string, string[]> {
    return this.getMessages(path, options);
  }

  getWarnings(path?: Key, options?: QueryOptions): string[] | Record<string, string[]> {
    return collect(this.#list('warnings'), path, options);
  }

  hasMessages(path?: Key, options?: QueryOptions): boolean {
    return this.countMessages(path, options) > 0;
  }

  countMessages(path?: Key, options?: QueryOptions): number {
    return find(this.#list('errors'), path, options).length;
  }

  format(): string {
    const lines = [
      ...this.#list('errors').all.map((entry) => formatEntry(entry, '')),
      ...this.#list('warnings').all.map((entry) => formatEntry(entry, 'Warning: ')),
    ];
    if (this.truncated) lines.push(`Truncated at the limit of ${this.#frame.run.issueLimit} issues`);
    return lines.join('\n');
  }

  toJSON(): ReportJson {
    const { valid, issues, warnings, truncated } = this;
    return { valid, issues, ...(warnings.length > 0 && { warnings }), ...(truncated && { truncated }) };
  }

  #ended(): Frame {
    if (!this.#frame.done && !this.#live)
      throw new TypeError('This child has not finished: await its runAsync()');
    return this.#frame;
  }

  #issues(severity: Severity): readonly Issue[] {
    this.#cache ??= {};
    this.#cache[severity] ??= Object.freeze(
      this.#list(severity).all.map((entry) => toIssue(entry, this.#frame)),
    );
    return this.#cache[severity] as readonly Issue[];
  }

  #list(severity: Severity): EntryList {
    const frame = this.#ended();
    if (!frame.parent) return frame.run[severity] ?? NONE;
    this.#cache ??= {};
    this.#cache[`${severity}View`] ??= entriesOf(frame, severity);
    return this.#cache[`${severity}View`] as EntryList;
  }
}

/** The class of every report, for `instanceof`. Only a run makes one. */
export const Report: abstract new (...args: never) => Queries<unknown> & Pick<Report, 'valid' | 'value'> =
  FrameReport as never;

/** Makes the queries own, bound properties: Handlebars calls no inherited method, and passes no `this`. */
export function bindQueries(
  target: Pick<FrameReport, 'getMessages' | 'messages' | 'getWarnings' | 'hasMessages' | 'countMessages'>,
): void {
  target.getMessages = target.getMessages.bind(target);
  target.messages = target.getMessages;
  target.getWarnings = target.getWarnings.bind(target);
  target.hasMessages = target.hasMessages.bind(target);
  target.countMessages = target.countMessages.bind(target);
}

/** The report that a caller of `run` gets. */
export function finalReport<T>(frame: Frame): Report<T> {
  const report = new FrameReport(frame);
  bindQueries(report);
  return Object.freeze(report) as unknown as Report<T>;
}

/** The entries beneath a frame, with paths as seen from it. */
function entriesOf(frame: Frame, severity: Severity): EntryList {
  const entries = frame.run[severity]?.find(frame.path) ?? [];
  const isOwn = (inner?: Frame): boolean => !!inner && (inner === frame || isOwn(inner.parent));
  return new EntryList(
    entries
      .filter((entry) => isOwn(entry.frame))
      .map((entry) => ({ ...entry, path: frame.relative(entry.path) })),
  );
}

/** Handlebars passes its own options in place of a missing path, hence the test of the type. */
export function isKey(path: unknown): path is Key {
  return typeof path === 'string' || typeof path === 'number' || Array.isArray(path);
}

function find(list: EntryList, path: unknown, options?: QueryOptions): readonly Entry[] {
  if (!isKey(path)) return list.all;
  const dotted = toPath(path);
  const found = list.find(dotted, options?.deep);
  // A key from the data may hold brackets of its own.
  return found.length || dotted === path || typeof path !== 'string' ? found : list.find(path, options?.deep);
}

function collect(
  list: EntryList,
  path: unknown,
  options?: QueryOptions,
): string[] | Record<string, string[]> {
  if (isKey(path)) return find(list, path, options).map((entry) => entry.message);
  const byPath = new Map<string, string[]>();
  for (const { path, message } of list.all) {
    if (!byPath.get(path)?.push(message)) byPath.set(path, [message]);
  }
  return Object.fromEntries(byPath);
}
