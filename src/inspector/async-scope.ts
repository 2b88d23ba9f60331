import type { Frame } from './frame.js';
import type { Pending } from './maybe-async.js';
import type { Queue, State } from './state.js';

interface Storage {
  run<Result>(frame: Frame, work: (frame: Frame) => Result, argument: Frame): Result;
  getStore(): Frame | undefined;
}

interface Host {
  process?: { getBuiltinModule?(id: string): { AsyncLocalStorage: new () => Storage } | undefined };
}

let storage: Storage | false | undefined;

/** AsyncLocalStorage, where the platform has it. Asked for at run time so that browsers import nothing. */
export function asyncStorage(): Storage | false {
  if (storage === undefined) {
    const hooks = (globalThis as Host).process?.getBuiltinModule?.('node:async_hooks');
    storage = !!hooks && new hooks.AsyncLocalStorage();
  }
  return storage;
}

/** The nearest frame of the given inspector, from `frame` upwards. */
export function frameOf(state: State, frame: Frame | undefined): Frame | undefined {
  while (frame && frame.state !== state) frame = frame.parent;
  return frame;
}

/** The frame of this inspector that the calling code is certainly part of. */
export function callingFrame(state: State): Frame | undefined {
  if (state.current || !storage) return state.current;
  const frame = frameOf(state, storage.getStore());
  return frame?.done ? undefined : frame;
}

/** The frame that `check` and its kin write to. */
export function activeFrame(state: State): Frame {
  const frame = state.current ?? callingFrame(state) ?? state.held;
  if (!frame)
    throw new TypeError('No run is in progress: call this inside validate(), and await what it starts');
  return frame;
}

/** Does the work when all earlier work in the queue has ended: at once, if there is none. */
export function inTurn(queue: Queue, work: () => Pending): Pending {
  const result = queue.tail ? queue.tail.then(work) : work();
  const release = (): void => {
    if (queue.tail === tail) queue.tail = undefined;
  };
  const tail = result?.then(release, release);
  if (tail) queue.tail = tail;
  return result;
}
