import { every } from './maybe-async.js';
import {
  type BuiltRule,
  isBuiltRule,
  type Message,
  NO_PARAMS,
  type RuleArgs,
  type RuleSpec,
} from './rule.js';
import type { RuleScope } from './rule-scope.js';

/** What `define` returns: a method for each rule. A value must pass every link. */
export type RuleChain<Rules> = {
  readonly [Name in keyof Rules]: (...args: RuleArgs<Rules[Name]>) => RuleChain<Rules>;
} & {
  /** Adds a rule value, or anything else that `check` takes as a rule. */
  rule(rule: RuleSpec<Rules>): RuleChain<Rules>;
};

/** A rule made by `define`. */
export class Definition implements BuiltRule {
  // No locale has this key: the user chose the words.
  readonly messageKey = '';
  readonly params = NO_PARAMS;
  links: BuiltRule[] | undefined;

  constructor(
    readonly name: string,
    readonly message: Message,
  ) {}

  test(value: unknown): boolean | PromiseLike<boolean> {
    const { links } = this;
    if (!links) throw new TypeError(`define("${this.name}") has no rule chained to it`);
    return links.length === 1
      ? (links[0] as BuiltRule).test(value)
      : every(links, (link) => link.test(value));
  }
}

export class Chain {
  readonly #definition: Definition;
  readonly #scope: RuleScope;

  constructor(definition: Definition, scope: RuleScope) {
    this.#definition = definition;
    this.#scope = scope;
  }

  rule(spec: unknown): this {
    const definition = this.#definition;
    const link = isBuiltRule(spec) && !spec.link ? spec : this.#scope.resolve(spec, definition);
    if (definition.links) definition.links.push(link);
    else definition.links = [link];
    return this;
  }
}
