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
import { denseKey } from './rows.js';
import { newRun, type Run, type RunOptions } from './run.js';
import type { Selection } from './selection.js';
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

/**
 * Runs a whole tree, and gives what `finish` makes of it. That is a promise if something in the tree was
 * asynchronous, or if the caller is to await it anyway: until then, another run overlaps with this one.
 */
export function runRoot<Result>(
  frame: Frame,
  finish: (frame: Frame) => Result,
  isAwaited = false,
): Result | Promise<Result> {
  const { core: state, run } = frame;
  const isFirst = !state.inFlight;
  state.started++;
  state.resetChildren();
  const pending = enter(frame);
  if (pending || isAwaited) return whileInFlight(frame, pending, isFirst, finish);
  run.stoodAlone = isFirst;
  return finish(frame);
}

async function whileInFlight<Result>(
  frame: Frame,
  pending: Pending,
  isFirst: boolean,
  finish: (frame: Frame) => Result,
): Promise<Result> {
  const { core: state, run } = frame;
  const turn = state.started;
  state.inFlight++;
  try {
    await pending;
    run.stoodAlone = isFirst && state.started === turn;
  } finally {
    state.inFlight--;
  }
  return finish(frame);
}

/**
 * The report of a run on data that could not be read. It stops before `validate`, and counts as the
 * latest run, so that the inspector does not go on answering for an earlier one.
 */
export function refusedReport(core: Core, key: Key, fault: Fault, options: RunOptions): Promise<Report> {
  const frame = rootFrame(core as State, {}, { ...options, only: undefined }, false);
  frame.fail(key, fault);
  frame.run.halted = true;
  const finish = (): Report => {
    frame.value = undefined;
    frame.input = undefined;
    return finalReport(frame);
  };
  return runRoot(frame, finish, true) as Promise<Report>;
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
    if (frame.run.rows !== undefined) frame.kept.move((key) => denseKey(frame, key));
    frame.value = frame.kept.valueFor(frame.value);
    frame.isEdited ||= frame.buildsValue;
  }
  if (frame.parent === undefined) {
    if (frame.run.selection !== undefined) keepAsked(frame, frame.run.selection);
    if (frame.run.secrets !== undefined) redactAgain(frame.run);
  }
  frame.done = true;
  // An asynchronous inspector may have had other frames meanwhile, and one inside itself is not done yet.
  if (frame.core.latest !== frame && !frame.core.isRunning) frame.core.latest = frame;
}

/** Narrows a run that has ended to what `only` asks for. */
function keepAsked(root: Frame, selection: Selection): void {
  const { run } = root;
  run.errors = run.errors?.filter(({ isAsked }) => isAsked);
  run.unasked = 0;
  root.failed = !!(run.errors?.length || run.lacksErrors);
  root.value = selection.pick(root.value, '', run.rows, true);
}

/** A secret may have become known after a message was logged, as when a later field got it from a variable. */
function redactAgain({ errors = [], warnings = [] }: Run): void {
  for (const entry of [...errors, ...warnings]) (entry.visit as Frame).secrecy?.redact(entry);
}
