import { notOptional } from '../../rules/notOptional.js';
import { asyncStorage, frameOf, inTurn } from './async-scope.js';
import { type Frame, newFrame, waitFor } from './frame.js';
import { OPEN } from './issue.js';
import { fail, markFailed } from './logging.js';
import { isThenable, type Pending } from './maybe-async.js';
import { tooDeep } from './messages.js';
import { newRun, type RunOptions } from './run.js';
import { resetChildren, type State } from './state.js';

const NO_OPTIONS: RunOptions = {};

export function rootFrame(
  state: State,
  data: unknown,
  options: RunOptions | boolean | undefined,
  mayWait: boolean,
): Frame {
  return newFrame(
    newRun(options === true ? { throw: true } : options || NO_OPTIONS, mayWait, state.validator?.limits),
    state,
    data,
  );
}

/** Runs a whole tree. A promise is returned only if something in it was asynchronous. */
export function runRoot(frame: Frame): Pending {
  const { state, run } = frame;
  const turn = ++state._started;
  const isFirst = !state._inFlight;
  resetChildren(state);
  const pending = enter(frame);
  run._stoodAlone = isFirst && !pending;
  if (!pending) return undefined;
  state._inFlight++;
  return pending
    .then(() => {
      run._stoodAlone = isFirst && state._started === turn;
    })
    .finally(() => state._inFlight--);
}

/** Runs one inspector on its frame's value, unless the value is absent or too deep. */
export function enter(frame: Frame): Pending {
  const { run, value } = frame;
  if (
    (value === undefined || value === null || run._halted || frame.depth > run._depthLimit) &&
    turnAway(frame)
  )
    return close(frame);
  (value as { [OPEN]?: (frame: Frame) => void } | undefined)?.[OPEN]?.(frame);
  if (run._mayWait) return enterAsync(frame);
  const result = invoke(frame);
  if (result && isThenable(result)) waitFor(frame, result);
  return close(frame);
}

/** Logs why a frame is not inspected. False if it is to be inspected after all. */
function turnAway(frame: Frame): boolean {
  const { state, run, value } = frame;
  if (value === undefined || value === null) {
    if (value === undefined && isOptional(frame)) return true;
    if (state._isForeign) return false;
    fail(frame, '', notOptional());
  } else {
    if (!run._halted) fail(frame, '', tooDeep(run._depthLimit));
    run._halted = true;
    markFailed(frame);
  }
  return true;
}

function enterAsync(frame: Frame): Pending {
  const { state } = frame;
  // An inspector inside itself already has the turn, and would wait for ever for another.
  const needsTurn =
    !asyncStorage && !frameOf(state, typeof frame.key === 'number' ? frame.parent?.parent : frame.parent);
  return needsTurn ? inTurn(state, invokeAndWait, frame) : invokeAndWait(frame);
}

/** A partial run skips a key that is `undefined`. The root and the items of a list are not keys. */
export function isOptional(frame: Frame): unknown {
  return frame.run._options.partial && frame.parent && typeof frame.key !== 'number';
}

function invoke(frame: Frame): unknown {
  const { state } = frame;
  const outer = state._isRunning && state._latest;
  state._latest = frame;
  state._isRunning = true;
  try {
    return state._inspect(frame);
  } finally {
    if (outer) state._latest = outer;
    else state._isRunning = false;
  }
}

function invokeAndWait(frame: Frame): Pending {
  const { state } = frame;
  const outer = state._held;
  const end = (): undefined => {
    state._held = outer;
    return close(frame);
  };
  let result: unknown;
  if (!asyncStorage) state._held = frame;
  try {
    result = asyncStorage ? asyncStorage.run(frame, invoke, frame) : invoke(frame);
  } catch (error) {
    if (!frame._pending) {
      end();
      throw error;
    }
    result = Promise.reject(error);
  }
  return isThenable(result) || frame._pending ? settle(frame, result).finally(end) : end();
}

/** Waits for everything, even after a failure, so that nothing of this run is left to touch the next. */
async function settle(frame: Frame, result: unknown, next = 0): Promise<void> {
  try {
    await result;
  } finally {
    const work = frame._pending?.[next];
    if (work) await settle(frame, work(), next + 1);
  }
}

function close(frame: Frame): undefined {
  frame._done = true;
  // An asynchronous inspector may have had other frames meanwhile, and one inside itself is not done yet.
  if (frame.state._latest !== frame && !frame.state._isRunning) frame.state._latest = frame;
}
