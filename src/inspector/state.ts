import type { Frame } from './frame.js';
import { LEAN_RULES } from './lean-rules.js';
import type { RuleScope } from './rule-scope.js';
import type { RuleSet } from './rule-set.js';
import type { Validator } from './validator.js';

/** Something that lets one piece of asynchronous work through at a time. */
export interface Queue {
  tail?: Promise<unknown> | undefined;
}

/** All that the engine knows of one inspector. As a scope it holds the constructor's definitions. */
export interface State extends RuleScope, Queue {
  inspect(frame: Frame): unknown;
  builtIn: RuleSet;
  ruleSet: RuleSet;
  validator: Validator | undefined;
  readonly children: Map<string, State>;
  /** The frame whose `validate` is on the call stack. */
  current: Frame | undefined;
  /** Without AsyncLocalStorage: the frame whose turn it is. */
  held?: Frame | undefined;
  latest: Frame | undefined;
  started: number;
  inFlight: number;
  /** `validate` is an async function. */
  isAsync: boolean;
  /** Another library's schema, which decides for itself what `undefined` and `null` mean. */
  readonly isForeign: boolean;
}

export function newState(inspect: State['inspect'], isForeign = false): State {
  return {
    inspect,
    builtIn: LEAN_RULES,
    ruleSet: LEAN_RULES,
    newest: undefined,
    older: undefined,
    validator: undefined,
    children: new Map(),
    current: undefined,
    latest: undefined,
    started: 0,
    inFlight: 0,
    isAsync: false,
    isForeign,
  };
}

/** Makes the children forget their latest run, so that one which the next run skips has no messages. */
export function resetChildren({ children }: State): void {
  if (!children.size) return;
  for (const child of children.values()) {
    if (!child.latest) continue;
    child.latest = undefined;
    resetChildren(child);
  }
}
