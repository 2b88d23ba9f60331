import { type AsyncStorage, newAsyncStorage } from '../../platform/index.js';
import type { Pending } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import type { Core, Queue } from './core.js';
import type { Visit } from './visit.js';

/** Tells code after an `await` which visit it is part of. It costs nothing until an async run uses it. */
export const asyncStorage: AsyncStorage<Visit> | undefined = /* @__PURE__ */ newAsyncStorage();

/** The nearest visit of the given inspector, from `visit` upwards. */
export function visitOf(core: Core, visit: Visit | undefined): Visit | undefined {
  while (visit && visit.core !== core) visit = visit.parent;
  return visit;
}

/** The visit of this inspector that the calling code is certainly part of. */
export function callingVisit(core: Core): Visit | undefined {
  const visit = core.isRunning ? core.latest : visitOf(core, asyncStorage?.getStore());
  return visit?.done ? undefined : visit;
}

/** As `callingVisit`, but without AsyncLocalStorage any caller is taken for the one whose turn it is. */
export function likelyVisit(core: Core): Visit | undefined {
  return core.isRunning ? core.latest : (callingVisit(core) ?? core.held);
}

export const NOT_RUNNING = 'No run is in progress: use this in validate()';

/** The visit that `check` and its kin write to. */
export function activeVisit(core: Core): Visit {
  return likelyVisit(core) ?? refuse(NOT_RUNNING);
}

/** Starts the visit when all earlier work in the queue has ended: at once, if there is none. */
export function inTurn(queue: Queue, start: (visit: Visit) => Pending, visit: Visit): Pending {
  const result = queue.tail ? queue.tail.then(() => start(visit)) : start(visit);
  const release = (): void => {
    if (queue.tail === tail) queue.tail = undefined;
  };
  const tail = result?.then(release, release);
  queue.tail = tail;
  return result;
}
