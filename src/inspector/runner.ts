import { notOptional } from '../../rules/notOptional.js';
import { asyncStorage, frameOf, inTurn } from './async-scope.js';
import { type Frame, newFrame, waitFor } from './frame.js';
import { OPEN } from './issue.js';
import { fail, markFailed } from './logging.js';
import { isThenable, type Pending } from './maybe-async.js';
import { tooDeep } from './messages.js';
import { newRun, type RunOptions } from './run.js';
import { resetChildren, type State } from './state.js';

export function rootFrame(
  state: State,
  data: unknown,
  options: RunOptions | boolean | undefined,
  mayWait: boolean,
): Frame {
  return newFrame(
    newRun(options === true ? { throw: true } : options || {}, mayWait, state.validator?.limits),
    state,
    data,
  );
}

/** Runs a whole tree. A promise is returned only if something in it was asynchronous. */
export function runRoot(frame: Frame): Pending {
  const { state, run } = frame;
  const turn = ++state.started;
  const isFirst = !state.inFlight;
  resetChildren(state);
  const pending = enter(frame);
  run.stoodAlone = isFirst && !pending;
  return pending && track(frame, pending, isFirst ? turn : 0);
}

async function track({ state, run }: Frame, pending: Pending, turn: number): Promise<void> {
  state.inFlight++;
  try {
    await pending;
    run.stoodAlone = state.started === turn;
  } finally {
    state.inFlight--;
  }
}

/** Runs one inspector on its frame's value, unless the value is absent or too deep. */
export function enter(frame: Frame): Pending {
  const { state, run, value, parent } = frame;
  if (value === undefined && isOptional(frame)) return close(frame);
  if ((value === undefined || value === null) && !state.isForeign) {
    fail(frame, '', notOptional());
    return close(frame);
  }
  if (run.halted || frame.depth > run.depthLimit) {
    if (!run.halted) fail(frame, '', tooDeep(run.depthLimit));
    run.halted = true;
    markFailed(frame);
    return close(frame);
  }
  state.latest = frame;
  (value as { [OPEN]?: (frame: Frame) => void } | undefined)?.[OPEN]?.(frame);
  if (!run.mayWait) {
    const result = invoke(frame);
    if (isThenable(result)) waitFor(frame, result);
    return close(frame);
  }
  // An inspector inside itself already has the turn, and would wait for ever for another.
  const isInside = frameOf(state, typeof frame.key === 'number' ? parent?.parent : parent);
  return asyncStorage || isInside ? invokeAndWait(frame) : inTurn(state, invokeAndWait, frame);
}

/** A partial run skips a key that is `undefined`. The root and the items of a list are not keys. */
export function isOptional({ run, parent, key }: Frame): unknown {
  return run.options.partial && parent && typeof key !== 'number';
}

function invoke(frame: Frame): unknown {
  const { state } = frame;
  const outer = state.current;
  state.current = frame;
  try {
    return state.inspect(frame);
  } finally {
    state.current = outer;
  }
}

function invokeAndWait(frame: Frame): Pending {
  const { state } = frame;
  const outer = state.held;
  const end = (): undefined => {
    state.held = outer;
    return close(frame);
  };
  let result: unknown;
  if (!asyncStorage) state.held = frame;
  try {
    result = asyncStorage ? asyncStorage.run(frame, invoke, frame) : invoke(frame);
  } catch (error) {
    if (!frame.pending) {
      end();
      throw error;
    }
    result = Promise.reject(error);
  }
  return isThenable(result) || frame.pending ? settle(frame, result).finally(end) : end();
}

/** Waits for everything, even after a failure, so that nothing of this run is left to touch the next. */
async function settle(frame: Frame, result: unknown): Promise<void> {
  const errors: unknown[] = [];
  frame.pending = [() => result, ...(frame.pending ?? [])];
  for (const work of frame.pending) {
    try {
      await work();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

function close(frame: Frame): undefined {
  frame.done = true;
  // Set again, since an inspector that is its own child has had other frames meanwhile.
  frame.state.latest = frame;
}
