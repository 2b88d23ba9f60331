import type { EntryList } from './entry-list.js';
import type { Origin } from './issue.js';
import { ignore } from './maybe-async.js';
import { refuse } from './misuse.js';
import { type Key, toPath } from './path.js';
import type { RuleScope } from './rule-scope.js';
import type { RuleSet } from './rule-set.js';
import type { Run } from './run.js';
import type { Queue, State } from './state.js';

/** One inspector at one path in one run. As a scope it holds the definitions made in `validate`. */
export interface Frame extends RuleScope, Queue {
  _ruleSet: RuleSet;
  readonly run: Run;
  readonly state: State;
  readonly parent: Frame | undefined;
  /** A number only for the item of a list. */
  readonly key: Key;
  readonly depth: number;
  /** The nearest frame, this one included, whose inspector has a validator. */
  _configured: Frame | undefined;
  value: unknown;
  _origin: Origin | undefined;
  _failed: boolean;
  _done: boolean;
  /** What must end before this frame does. */
  _pending?: (() => unknown)[];
  /** A child's own entries, once its report has been asked for them. */
  errors?: EntryList;
  warnings?: EntryList;
  /** Set by `pathOf`. */
  path: string | undefined;
}

export function newFrame(run: Run, state: State, value: unknown, parent?: Frame, key: Key = ''): Frame {
  const configured = parent?._configured;
  const frame: Frame = {
    run,
    state,
    parent,
    key,
    // The item of a list is at the level of its list, whose own frame inspects nothing.
    depth: (parent?.depth ?? 0) + (typeof key === 'number' ? 0 : 1),
    _configured: configured,
    _ruleSet: state._ruleSet,
    _newest: undefined,
    _older: undefined,
    value,
    _origin: parent?._origin,
    _failed: false,
    _done: false,
    path: undefined,
  };
  (state.validator ?? configured?.state.validator)?._configure(frame);
  return frame;
}

export function pathOf(frame: Frame): string {
  frame.path ??= frame.parent ? pathTo(frame.parent, frame.key) : '';
  return frame.path;
}

/** The path, from the root, of a key in a frame. */
export function pathTo(frame: Frame, key: Key): string {
  const base = pathOf(frame);
  const path = toPath(key);
  return base && path ? `${base}.${path}` : base || path;
}

/** A path beneath a frame, as seen from it. */
export function relativeTo(frame: Frame, path: string): string {
  return pathOf(frame) ? path.slice(pathOf(frame).length + 1) : path;
}

/** Calls `work` once `validate` has ended, and keeps the frame open for it. Its failure fails the run. */
export function defer(frame: Frame, work: () => unknown): void {
  if (!frame.run._mayWait) refuse('run() met a promise: use runAsync()');
  frame._pending ??= [];
  frame._pending.push(work);
}

/** As `defer`, for work that has begun. */
export function waitFor(frame: Frame, work: PromiseLike<unknown>): void {
  work.then(ignore, ignore);
  defer(frame, () => work);
}
