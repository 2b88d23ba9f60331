import type { Frame } from './frame.js';
import { RuleScope } from './rule-scope.js';
import type { RuleSet } from './rule-set.js';
import type { Validator } from './validator.js';

/** Something that lets one piece of asynchronous work through at a time. */
export interface Queue {
  tail: Promise<unknown> | undefined;
}

/** All that the engine knows of one inspector. As a scope it holds the constructor's definitions. */
export class State extends RuleScope implements Queue {
  readonly children = new Map<string, State>();
  validator: Validator | undefined;
  /** The frame whose `validate` is on the call stack. */
  current: Frame | undefined;
  /** Without AsyncLocalStorage: the frame whose turn it is. */
  held: Frame | undefined;
  tail: Promise<unknown> | undefined;
  latest: Frame | undefined;
  started = 0;
  inFlight = 0;
  /** `validate` is an async function. */
  isAsync = false;
  /** A foreign schema decides for itself what `undefined` and `null` mean. */
  takesAbsent = false;

  constructor(
    public builtIn: RuleSet,
    public inspect: (frame: Frame) => unknown,
  ) {
    super(builtIn);
  }

  /** Makes the children forget their latest run, so that one which the next run skips has no messages. */
  resetChildren(): void {
    for (const child of this.children.values()) {
      if (!child.latest) continue;
      child.latest = undefined;
      if (child.children.size) child.resetChildren();
    }
  }
}
