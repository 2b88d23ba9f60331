import { notOptional } from '../../rules/notOptional.js';
import { asyncStorage, frameOf, inTurn } from './async-scope.js';
import { Frame } from './frame.js';
import { OPEN } from './issue.js';
import { isThenable, type Pending } from './maybe-async.js';
import { tooDeep } from './messages.js';
import { Run, type RunOptions } from './run.js';
import type { State } from './state.js';

export function rootFrame(
  state: State,
  data: unknown,
  options: RunOptions | undefined,
  mayWait: boolean,
): Frame {
  return new Frame(new Run(options, mayWait, state.validator?.limits), state, data);
}

/** Runs a whole tree. A promise is returned only if something in it was asynchronous. */
export function runRoot(frame: Frame): Pending {
  const { state, run } = frame;
  const turn = ++state.started;
  run.overlapped = state.inFlight > 0;
  state.resetChildren();
  const pending = enter(frame);
  if (!pending) {
    run.finished = true;
    return undefined;
  }
  state.inFlight++;
  return pending
    .then(() => {
      run.finished = true;
    })
    .finally(() => {
      state.inFlight--;
      state.latest = frame;
      run.overlapped ||= state.started !== turn;
    });
}

/** Runs one inspector on its frame's value, unless the value is absent or too deep. */
export function enter(frame: Frame): Pending {
  const { state, run, value, parent } = frame;
  state.latest = frame;
  if (isSkipped(frame)) return close(frame);
  if ((value === undefined || value === null) && !state.takesAbsent) {
    frame.fail('', notOptional());
    return close(frame);
  }
  if (run.halted || frame.depth > run.depthLimit) {
    if (!run.halted) frame.fail('', tooDeep(run.depthLimit));
    run.halted = true;
    frame.markFailed();
    return close(frame);
  }
  (value as { [OPEN]?: (frame: Frame) => void } | undefined)?.[OPEN]?.(frame);
  if (!run.mayWait) {
    const result = invoke(frame);
    if (isThenable(result)) frame.waitFor(result);
    return close(frame);
  }
  // An inspector inside itself already has the turn, and would wait for ever for another.
  const inside = parent && frameOf(state, typeof frame.key === 'number' ? parent.parent : parent);
  return asyncStorage() || inside ? invokeAndWait(frame) : queued(frame);
}

/** A partial run skips a key that is `undefined`. The root and the items of a list are not keys. */
export function isSkipped({ run, value, parent, key }: Frame): boolean {
  return value === undefined && run.partial && !!parent && typeof key !== 'number';
}

function queued(frame: Frame): Pending {
  return inTurn(frame.state, () => invokeAndWait(frame));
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
  const storage = asyncStorage();
  const outer = state.held;
  if (!storage) state.held = frame;
  const end = (): undefined => {
    state.held = outer;
    return close(frame);
  };
  let result: unknown;
  try {
    result = storage ? storage.run(frame, invoke, frame) : invoke(frame);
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
  return undefined;
}
