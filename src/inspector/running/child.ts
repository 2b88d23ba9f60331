import { notOptional } from '../../../rules/notOptional.js';
import { ignore, type Pending } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import { checkOptions } from '../../support/options.js';
import type { Key } from '../../support/path.js';
import { isGroup } from '../../support/plain-object.js';
import { NOT_A_LIST } from '../reports/messages.js';
import { type Report, VisitReport } from '../reports/report.js';
import { filledRows } from '../values/blank-rows.js';
import { asyncStorage, inTurn, NOT_RUNNING } from './async-scope.js';
import type { Core } from './core.js';
import { noteRows } from './rows.js';
import { enter, isOptional } from './runner.js';
import type { Visit } from './visit.js';

/** What `fetch` returns: a child bound to its name in the current run. Its reports have its own paths. */
export interface Child {
  /** Inspects the data. The messages appear under the child's name. */
  run(data: unknown): Report;
  /** Inspects each item, under `name.0`, `name.1` and so on. Anything but a list logs one message. */
  runEach(list: unknown, options?: EachOptions): Report;
  runAsync(data: unknown): Promise<Report>;
  /** Takes the items one after another, so messages keep their order and a long list floods no database. */
  runEachAsync(list: unknown, options?: EachOptions): Promise<Report>;
}

interface EachOptions {
  /** Leave out gaps and blank rows. Messages keep the indexes that were submitted. */
  readonly skipBlank?: boolean | undefined;
}

type Start = (visit: Visit) => Pending;

export class BoundChild implements Child {
  constructor(
    readonly parent: Visit,
    readonly core: Core,
    readonly key: Key,
  ) {}

  run(data: unknown): Report {
    return now(visitFor(this, data), enterOne);
  }

  runEach(list: unknown, options?: EachOptions): Report {
    return now(visitFor(this, list), startFor(options));
  }

  runAsync(data: unknown): Promise<Report> {
    return later(visitFor(this, data), enterOne);
  }

  runEachAsync(list: unknown, options?: EachOptions): Promise<Report> {
    return later(visitFor(this, list), startFor(options));
  }
}

function visitFor(child: BoundChild, data: unknown): Visit {
  // A child kept from an earlier run would log there, and leave the current run valid.
  if (child.parent.done) refuse(NOT_RUNNING);
  return child.parent.child(child.core, child.key, data);
}

function enterOne(visit: Visit): Pending {
  const pending = enter(visit);
  return pending === undefined ? handOver(visit) : pending.then(handOver.bind(undefined, visit));
}

function startFor(options: EachOptions | undefined): Start {
  if (options) checkOptions(options, ['skipBlank']);
  return options?.skipBlank ? enterFilled : enterEach;
}

function enterEach(list: Visit): Pending {
  const { value } = list;
  if (Array.isArray(value)) return enterItems(list, { items: value }, 0);
  if (value !== undefined || !isOptional(list))
    list.fail('', value === undefined || value === null ? notOptional() : NOT_A_LIST);
  return closeList(list);
}

function enterFilled(list: Visit): Pending {
  const { value, source } = list;
  // A form cannot tell a lone value from a list of one.
  const isLone = source === 'form' && value !== undefined && !isGroup(value);
  const rows = filledRows(isLone ? [value] : value, source);
  if (!rows) return enterEach(list);
  noteRows(list, '', rows.indexes);
  list.value = rows.items;
  return enterItems(list, rows, 0);
}

interface Items {
  readonly items: unknown[];
  readonly indexes?: readonly number[];
}

function enterItems(list: Visit, rows: Items, start: number): Pending {
  const { items, indexes } = rows;
  for (let at = start; at < items.length; at++) {
    const item = list.child(list.core, indexes?.[at] ?? at, items[at]);
    const pending = enter(item);
    if (pending !== undefined) return pending.then(resuming(list, rows, at, item));
    keepItem(list, items, at, item);
  }
  return closeList(list);
}

function resuming(list: Visit, rows: Items, at: number, item: Visit): () => Pending {
  return () => {
    keepItem(list, rows.items, at, item);
    return enterItems(list, rows, at + 1);
  };
}

/** Puts an item's value in its list's, which is copied at the first change. */
function keepItem(list: Visit, items: unknown[], at: number, item: Visit): void {
  if (!isWanted(item, list.parent as Visit) || item.value === items[at]) return;
  if (list.value === items) list.value = [...items];
  (list.value as unknown[])[at] = item.value;
  list.isEdited ||= item.isEdited;
}

function closeList(list: Visit): undefined {
  list.done = true;
  return handOver(list);
}

/** Otherwise the parent's value stays the data as it was given. */
function isWanted(child: Visit, parent: Visit): boolean {
  return child.isEdited || parent.checkedOnly || parent.core.schema !== undefined;
}

/** Puts a child's value under its name in its parent's. */
function handOver(child: Visit): undefined {
  const parent = child.parent as Visit;
  // A child that shares the work on its parent's data has no key there to replace.
  if (!isWanted(child, parent) || (child.input === parent.value && !parent.buildsValue)) return;
  parent.keep(parent.core.schema ? [child.key as string] : child.key, child.value);
  parent.isEdited ||= child.isEdited;
}

function now(visit: Visit, start: Start): Report {
  if (visit.run.mayWait && visit.core.isAsync) {
    later(visit, start);
  } else {
    const pending = start(visit);
    if (pending) visit.parent?.waitFor(pending);
  }
  return new VisitReport(visit) as Report;
}

/** Runs a child that the parent may or may not await. A failure that nobody awaited fails the run. */
function later(visit: Visit, start: Start): Promise<Report> {
  const parent = visit.parent as Visit;
  let awaited: true | undefined;
  let report: Promise<Report> | undefined;
  const work = async (): Promise<Report> => {
    await (asyncStorage ? start(visit) : inTurn(parent, start, visit));
    return new VisitReport(visit) as Report;
  };
  const begin = (isAwaited?: true): Promise<Report> => {
    awaited ||= isAwaited;
    report ??= work();
    return report;
  };
  parent.defer(() => (awaited ? begin().catch(ignore) : begin()));
  // Without AsyncLocalStorage a child starts only once its parent waits, so that the two never interleave.
  if (asyncStorage) begin().catch(ignore);
  return {
    // biome-ignore lint/suspicious/noThenProperty: a native promise cannot tell whether it was awaited
    then: (...handlers) => begin(true).then(...handlers),
    catch: (...handlers) => begin(true).catch(...handlers),
    finally: (...handlers) => begin(true).finally(...handlers),
  } as Promise<Report>;
}
