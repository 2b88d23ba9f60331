import { notOptional } from '../../../rules/notOptional.js';
import { isFormData } from '../../support/form-input.js';
import { isThenable, type Pending } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import type { Key } from '../../support/path.js';
import { type Fault, NOT_AN_OBJECT, tooDeep } from '../reports/messages.js';
import { finalReport, type Report } from '../reports/report.js';
import { asyncStorage, frameOf, inTurn } from './async-scope.js';
import { Frame } from './frame.js';
import { KeptValue } from './kept-value.js';
import { newRun, type Run, type RunOptions } from './run.js';
import type { State } from './state.js';
import { type Core, OPEN } from './visit.js';

export function rootFrame(
  state: State,
  data: unknown,
  options: RunOptions | boolean | undefined,
  mayWait: boolean,
): Frame {
  const frame = Frame.root(newRun(options, mayWait, state.validator?.limits), state, data);
  if (frame.source === 'form' && isFormData(data)) {
    frame.value = state.readForm?.(data) ?? refuse('In /lean, give run() the result of parseForm()');
    frame.input = frame.value;
  }
  return frame;
}

/** Runs a whole tree. A promise is returned only if something in it was asynchronous. */
export function runRoot(frame: Frame): Pending {
  const { core: state, run } = frame;
  const turn = ++state.started;
  const isFirst = !state.inFlight;
  state.resetChildren();
  const pending = enter(frame);
  run.stoodAlone = isFirst && !pending;
  return pending && whileInFlight(frame, pending, isFirst, turn);
}

function whileInFlight(
  { core: state, run }: Frame,
  pending: Promise<unknown>,
  isFirst: boolean,
  turn: number,
): Pending {
  state.inFlight++;
  return pending
    .then(() => {
      run.stoodAlone = isFirst && state.started === turn;
    })
    .finally(() => state.inFlight--);
}

/**
 * The report of a run on data that could not be read. It stops before `validate`, and counts as the
 * latest run, so that the inspector does not go on answering for an earlier one.
 */
export function refusedReport(core: Core, key: Key, fault: Fault, options: RunOptions): Report {
  const frame = rootFrame(core as State, {}, options, false);
  frame.fail(key, fault);
  frame.run.halted = true;
  runRoot(frame);
  frame.value = undefined;
  frame.input = undefined;
  return finalReport(frame);
}

/** Runs one inspector on its frame's value, unless the value is absent or too deep. */
export function enter(frame: Frame): Pending {
  const { run, value } = frame;
  if (
    (value === undefined || value === null || run.halted || frame.depth > run.depthLimit) &&
    turnAway(frame)
  )
    return close(frame);
  if ((value as Partial<Openable> | undefined)?.[OPEN] !== undefined) open(frame, value as Openable);
  if (frame.buildsValue) frame.kept = new KeptValue(true);
  if (run.mayWait) return enterAsync(frame);
  const result = invoke(frame);
  if (result !== undefined && isThenable(result)) frame.waitFor(result);
  return close(frame);
}

interface Openable {
  [OPEN](visit: Frame): void;
}

function open(frame: Frame, data: Openable): void {
  data[OPEN](frame);
  frame.input = frame.value;
}

/** Logs why a frame is not inspected. False if it is to be inspected after all. */
function turnAway(frame: Frame): boolean {
  const { core: state, run, value } = frame;
  if (value === undefined || value === null) {
    if (value === undefined && isOptional(frame)) return true;
    if (state.isForeign) return false;
    frame.fail('', notOptional());
  } else {
    if (!run.halted) frame.fail('', tooDeep(run.depthLimit));
    run.halted = true;
    frame.markFailed();
  }
  return true;
}

function enterAsync(frame: Frame): Pending {
  const { core: state } = frame;
  // An inspector inside itself already has the turn, and would wait for ever for another.
  const needsTurn =
    !asyncStorage && !frameOf(state, typeof frame.key === 'number' ? frame.parent?.parent : frame.parent);
  return needsTurn ? inTurn(state, invokeAndWait, frame) : invokeAndWait(frame);
}

/** A partial run skips a key that is `undefined`. The root and the items of a list are not keys. */
export function isOptional(frame: Frame): unknown {
  return frame.run.options.partial && frame.parent && typeof frame.key !== 'number';
}

function invoke(frame: Frame): unknown {
  const { core: state } = frame;
  const outer = state.isRunning ? state.latest : undefined;
  state.latest = frame;
  state.isRunning = true;
  try {
    return state.inspect === undefined ? state.validate(frame.value) : state.inspect(frame);
  } finally {
    if (outer !== undefined) state.latest = outer;
    else state.isRunning = false;
  }
}

function invokeAndWait(frame: Frame): Pending {
  const { core: state } = frame;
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
async function settle(frame: Frame, result: unknown, next = 0): Promise<void> {
  try {
    await result;
  } finally {
    const work = frame.pending?.[next];
    if (work) await settle(frame, work(), next + 1);
  }
}

function close(frame: Frame): undefined {
  if (frame.kept !== undefined) {
    if (!frame.failed && frame.kept.misreads(frame.value)) frame.fail('', NOT_AN_OBJECT);
    frame.value = frame.kept.valueFor(frame.value);
    frame.isEdited ||= frame.buildsValue;
  }
  if (frame.parent === undefined && frame.run.secrets !== undefined) redactAgain(frame.run);
  frame.done = true;
  // An asynchronous inspector may have had other frames meanwhile, and one inside itself is not done yet.
  if (frame.core.latest !== frame && !frame.core.isRunning) frame.core.latest = frame;
}

/** A secret may have become known after a message was logged, as when a later field got it from a variable. */
function redactAgain({ errors = [], warnings = [] }: Run): void {
  for (const entry of [...errors, ...warnings]) (entry.visit as Frame).secrecy?.redact(entry);
}
