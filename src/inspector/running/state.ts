import type { FormFields } from '../../support/form-tree.js';
import type { Segment } from '../../support/path.js';
import type { Definition } from '../lookup/chain.js';
import { LEAN_RULES } from '../lookup/lean-rules.js';
import { type RuleScope, resolve } from '../lookup/rule-scope.js';
import type { RuleSet } from '../lookup/rule-set.js';
import type { Validator } from '../validator.js';
import { activeFrame } from './async-scope.js';
import type { Frame } from './frame.js';
import type { Core, RuleLookup, Secrecy } from './visit.js';

/** Something that lets one piece of asynchronous work through at a time. */
export interface Queue {
  tail?: Promise<unknown> | undefined;
}

/** All that the engine knows of one inspector. As a scope it holds the constructor's definitions. */
export class State implements Core, RuleScope, Queue {
  /** The rules of its entry, and those with the validator's added. */
  builtIn: RuleSet = LEAN_RULES;
  ruleSet: RuleSet = LEAN_RULES;
  definitions: Definition[] | undefined = undefined;
  revision = 0;
  validator: Validator | undefined = undefined;
  readonly children = new Map<string, State>();
  inspect: Core['inspect'] = undefined;
  takesChildValues = false;
  timeZone: string | undefined = undefined;
  secrecy: Secrecy | undefined = undefined;
  declare declared: Core['declared'];
  declare routes: Core['routes'];
  /** Nests the fields of a `FormData`. The lean entry has no room for it. */
  readForm: ((form: FormFields) => unknown) | undefined;
  isAsync = false;
  latest: Frame | undefined = undefined;
  /** The `validate` of `latest` is on the call stack. */
  isRunning = false;
  /** Without AsyncLocalStorage: the frame whose turn it is. */
  held?: Frame | undefined;
  tail?: Promise<unknown> | undefined;
  /** How many runs have started on it as the root, and how many of those are still waiting. */
  started = 0;
  inFlight = 0;

  constructor(
    readonly validate: (data: unknown) => unknown,
    readonly isForeign = false,
  ) {}

  current(): Frame {
    return activeFrame(this);
  }

  lookup(inherited?: Validator): RuleLookup {
    const ruleSet = (this.validator ?? inherited)?.extend(this.builtIn) ?? this.ruleSet;
    const scope: RuleScope = { ruleSet, definitions: this.definitions };
    return { knownRules: ruleSet.rules, resolve: (spec) => resolve(scope, spec) };
  }

  isSecretAt(path: readonly Segment[], visit?: Frame): boolean {
    // A plain inspector of `/lean` has no room to answer, so it borrows from any inspector that has.
    const states = new Set<State>([this]);
    for (const { secrecy = visit?.secrecy, children } of states) {
      if (secrecy) return secrecy.isSecretAt(this, path, visit);
      for (const child of children.values()) states.add(child);
    }
    return false;
  }

  /** Makes the children forget their latest run, so that one which the next run skips has no messages. */
  resetChildren(): void {
    if (!this.children.size) return;
    for (const child of this.children.values()) {
      if (!child.latest || child.isRunning) continue;
      child.latest = undefined;
      child.resetChildren();
    }
  }
}
