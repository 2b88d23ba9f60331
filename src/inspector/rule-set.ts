import { Chain } from './chain.js';
import type { BuiltRule, Rule } from './rule.js';

/** The rules that an inspector knows by name, and the class of chain that has a method for each. */
export class RuleSet {
  readonly rules = new Map<string, Rule<string, unknown[]>>();
  readonly Chain: typeof Chain = class extends Chain {};
  readonly #bare = new Map<string, BuiltRule>();

  constructor(rules: Iterable<Rule>) {
    for (const rule of rules as Iterable<Rule<string, unknown[]>>) {
      this.rules.set(rule.name, rule);
      Reflect.set(this.Chain.prototype, rule.name, function (this: Chain, ...args: unknown[]): Chain {
        return this.rule(rule(...args));
      });
    }
  }

  /** The named rule without arguments, built once. */
  bare(name: string): BuiltRule | undefined {
    let built = this.#bare.get(name);
    if (!built) {
      built = this.rules.get(name)?.();
      if (built) this.#bare.set(name, built);
    }
    return built;
  }
}
