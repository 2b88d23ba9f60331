import type { Frame } from './frame.js';
import { LEAN_RULES } from './lean-rules.js';
import type { RuleScope } from './rule-scope.js';
import type { RuleSet } from './rule-set.js';
import type { Validator } from './validator.js';

/** Something that lets one piece of asynchronous work through at a time. */
export interface Queue {
  _tail?: Promise<unknown> | undefined;
}

/** All that the engine knows of one inspector. As a scope it holds the constructor's definitions. */
export interface State extends RuleScope, Queue {
  _inspect(frame: Frame): unknown;
  _builtIn: RuleSet;
  _ruleSet: RuleSet;
  validator: Validator | undefined;
  readonly children: Map<string, State>;
  /** The `validate` of `_latest` is on the call stack. A second field for that frame would cost a slow store. */
  _isRunning: boolean;
  /** Without AsyncLocalStorage: the frame whose turn it is. */
  _held?: Frame | undefined;
  _latest: Frame | undefined;
  _started: number;
  _inFlight: number;
  /** `validate` is an async function. */
  _isAsync: boolean;
  /** Another library's schema, which decides for itself what `undefined` and `null` mean. */
  readonly _isForeign: boolean;
}

export function newState(inspect: State['_inspect'], isForeign = false): State {
  return {
    _inspect: inspect,
    _builtIn: LEAN_RULES,
    _ruleSet: LEAN_RULES,
    _newest: undefined,
    _older: undefined,
    validator: undefined,
    children: new Map(),
    _isRunning: false,
    _latest: undefined,
    _started: 0,
    _inFlight: 0,
    _isAsync: false,
    _isForeign: isForeign,
  };
}

/** Makes the children forget their latest run, so that one which the next run skips has no messages. */
export function resetChildren(state: State): void {
  if (!state.children.size) return;
  for (const child of state.children.values()) {
    if (!child._latest || child._isRunning) continue;
    child._latest = undefined;
    resetChildren(child);
  }
}
