import { notOptional } from '../../rules/notOptional.js';
import { asyncStorage, inTurn } from './async-scope.js';
import { Frame } from './frame.js';
import { every, ignore, type Pending } from './maybe-async.js';
import { NOT_A_LIST } from './messages.js';
import type { Key } from './path.js';
import { FrameReport, type Report } from './report.js';
import { enter, isSkipped } from './runner.js';
import type { State } from './state.js';

/** What `fetch` returns: a child bound to its name in the current run. Its reports have its own paths. */
export interface Child {
  /** Inspects the data. The messages appear under the child's name. */
  run(data: unknown): Report;
  /** Inspects each item, under `name.0`, `name.1` and so on. Anything but a list logs one message. */
  runEach(list: unknown): Report;
  runAsync(data: unknown): Promise<Report>;
  /** Takes the items one after another, so messages keep their order and a long list floods no database. */
  runEachAsync(list: unknown): Promise<Report>;
}

export class BoundChild implements Child {
  readonly #parent: Frame;
  readonly #state: State;
  readonly #key: Key;

  constructor(parent: Frame, state: State, key: Key) {
    this.#parent = parent;
    this.#state = state;
    this.#key = key;
  }

  run(data: unknown): Report {
    return this.#now(data, enter);
  }

  runEach(list: unknown): Report {
    return this.#now(list, enterEach);
  }

  runAsync(data: unknown): Promise<Report> {
    return later(this.#frame(data), enter);
  }

  runEachAsync(list: unknown): Promise<Report> {
    return later(this.#frame(list), enterEach);
  }

  #frame(data: unknown): Frame {
    return new Frame(this.#parent.run, this.#state, data, this.#parent, this.#key);
  }

  #now(data: unknown, start: (frame: Frame) => Pending): Report {
    const frame = this.#frame(data);
    if (this.#state.isAsync && frame.run.mayWait) {
      later(frame, start);
    } else {
      const pending = start(frame);
      if (pending) this.#parent.waitFor(pending);
    }
    return new FrameReport(frame) as Report;
  }
}

function enterEach(list: Frame): Pending {
  const { run, state, value } = list;
  let result: boolean | Promise<boolean> = true;
  if (Array.isArray(value)) {
    result = every(
      value,
      (item, index) => enter(new Frame(run, state, item, list, index))?.then(() => true) ?? true,
    );
  } else if (!isSkipped(list)) {
    list.fail('', value === undefined || value === null ? notOptional() : NOT_A_LIST);
  }
  const close = (): undefined => {
    list.done = true;
  };
  return typeof result === 'boolean' ? close() : result.then(close);
}

/** Runs a child that the parent may or may not await. A failure that nobody awaited fails the run. */
function later(frame: Frame, start: (frame: Frame) => Pending): Promise<Report> {
  const parent = frame.parent as Frame;
  let awaited = false;
  let report: Promise<Report> | undefined;
  const work = async (): Promise<Report> => {
    await (asyncStorage() ? start(frame) : inTurn(parent, () => start(frame)));
    return new FrameReport(frame) as Report;
  };
  const begin = (): Promise<Report> => {
    report ??= work();
    return report;
  };
  const take = (): Promise<Report> => {
    awaited = true;
    return begin();
  };
  parent.defer(() => (awaited ? begin().catch(ignore) : begin()));
  // Without AsyncLocalStorage a child starts only once its parent waits, so that the two never interleave.
  if (asyncStorage()) begin().catch(ignore);
  return {
    // biome-ignore lint/suspicious/noThenProperty: a native promise cannot tell whether it was awaited
    then: (resolved, rejected) => take().then(resolved, rejected),
    catch: (rejected) => take().catch(rejected),
    finally: (ended) => take().finally(ended),
  } as Promise<Report>;
}
