import type { Frame } from './frame.js';
import type { Pending } from './maybe-async.js';
import { refuse } from './misuse.js';
import type { Queue, State } from './state.js';

interface Storage {
  run<Result>(frame: Frame, work: (frame: Frame) => Result, argument: Frame): Result;
  getStore(): Frame | undefined;
}

interface Host {
  process?: { getBuiltinModule?(id: string): { AsyncLocalStorage: new () => Storage } | undefined };
}

const hooks = /* @__PURE__ */ (globalThis as Host).process?.getBuiltinModule?.('node:async_hooks');

/** Asked for at run time, so that a browser imports nothing. It costs nothing until an async run uses it. */
export const asyncStorage: Storage | undefined = hooks && /* @__PURE__ */ new hooks.AsyncLocalStorage();

/** The nearest frame of the given inspector, from `frame` upwards. */
export function frameOf(state: State, frame: Frame | undefined): Frame | undefined {
  while (frame && frame.state !== state) frame = frame.parent;
  return frame;
}

/** The frame of this inspector that the calling code is certainly part of. */
export function callingFrame(state: State): Frame | undefined {
  const frame = state._isRunning ? state._latest : frameOf(state, asyncStorage?.getStore());
  return frame?._done ? undefined : frame;
}

/** As `callingFrame`, but without AsyncLocalStorage any caller is taken for the one whose turn it is. */
export function likelyFrame(state: State): Frame | undefined {
  return state._isRunning ? state._latest : (callingFrame(state) ?? state._held);
}

export const NOT_RUNNING = 'No run is in progress: use this in validate()';

/** The frame that `check` and its kin write to. */
export function activeFrame(state: State): Frame {
  return likelyFrame(state) ?? refuse(NOT_RUNNING);
}

/** Starts the frame when all earlier work in the queue has ended: at once, if there is none. */
export function inTurn(queue: Queue, start: (frame: Frame) => Pending, frame: Frame): Pending {
  const result = queue._tail ? queue._tail.then(() => start(frame)) : start(frame);
  const release = (): void => {
    if (queue._tail === tail) queue._tail = undefined;
  };
  const tail = result?.then(release, release);
  queue._tail = tail;
  return result;
}
