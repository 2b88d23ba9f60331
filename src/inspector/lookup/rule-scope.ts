import { refuse } from '../../support/misuse.js';
import { ownMessage } from '../reports/messages.js';
import type { BuiltRule, Message, Rule } from '../rule.js';
import type { Definition } from './chain.js';
import type { RuleSet } from './rule-set.js';
import { UnknownNameError } from './unknown-name.js';

/** Gives rule names their meaning: a scope's own definitions, then its inspector's, then the rule set. */
export interface RuleScope {
  readonly ruleSet: RuleSet;
  /** One for each name. A list, since most runs define a rule or two, and a Map is slow to make. */
  definitions: Definition[] | undefined;
  readonly core?: RuleScope;
}

/** What names mean, for those who only ask. */
export interface RuleLookup {
  /** The rules that are known by name, without those of `define`. */
  readonly knownRules: ReadonlyMap<string, Rule>;
  /** The rule that a name, a `{ name: [args] }` or a rule value means. Throws if it means none. */
  resolve(spec: unknown): BuiltRule;
}

const FORMS = 'The rule must be a name, one { name: [args] } or a rule';

/**
 * The rule that a name, a `{ name: [args] }` or a rule value means. Inside the definition `within`, its
 * own name means the rule that it shadows. With `namesOnly`, nothing is built and the result is void.
 */
export function resolve(
  scope: RuleScope,
  spec: unknown,
  within?: Definition,
  namesOnly?: boolean,
): BuiltRule {
  return typeof spec === 'string'
    ? named(scope, spec, undefined, within, namesOnly)
    : built(scope, spec, within, namesOnly);
}

function built(scope: RuleScope, spec: unknown, within?: Definition, namesOnly?: boolean): BuiltRule {
  let rule: BuiltRule | undefined;
  let message: string | undefined;
  if (typeof spec === 'function') rule = 'variants' in spec ? spec() : undefined;
  else if ((spec as BuiltRule | undefined)?.messageKey !== undefined) rule = spec as BuiltRule;
  else {
    for (const name in spec as Record<string, unknown>) {
      const args = (spec as Record<string, unknown>)[name];
      if (name === 'message' && (typeof args === 'string' || args === undefined)) message = args;
      else rule = rule || !Array.isArray(args) ? refuse(FORMS) : named(scope, name, args, within, namesOnly);
    }
  }
  if (!rule) refuse(FORMS);
  if (!rule.link) return withMessage(rule, message);
  return withMessage(link(scope, rule.link, within), message ?? ownMessage(rule));
}

// Apart from `resolve`, so that only a rule that holds rules pays for the closure.
function link(scope: RuleScope, linker: NonNullable<BuiltRule['link']>, within?: Definition): BuiltRule {
  return linker((inner) => resolve(scope, inner, within));
}

function withMessage(rule: BuiltRule, message: Message | undefined): BuiltRule {
  return message ? { stockMessage: rule.message, ...rule, message } : rule;
}

function named(
  scope: RuleScope,
  name: string,
  args?: unknown[],
  within?: Definition,
  namesOnly?: boolean,
): BuiltRule {
  const { ruleSet, core } = scope;
  if (scope.definitions !== undefined || core?.definitions !== undefined) {
    const definition = defined(scope, name, within) ?? defined(core, name, within);
    if (definition !== undefined) return definition;
  }
  return (
    (namesOnly ? (ruleSet.rules.get(name) as BuiltRule | undefined) : ruleSet.build(name, args)) ??
    unknownRule(scope, name)
  );
}

function unknownRule(scope: RuleScope, name: string): never {
  const definitions = [scope, scope.core].flatMap(
    (each) => each?.definitions?.map((known) => known.name) ?? [],
  );
  throw new UnknownNameError('rule', name, [...definitions, ...scope.ruleSet.rules.keys()]);
}

function defined(scope: RuleScope | undefined, name: string, within?: Definition): Definition | undefined {
  const definitions = scope?.definitions;
  if (definitions === undefined) return undefined;
  for (let at = 0; at < definitions.length; at++) {
    const definition = definitions[at] as Definition;
    if (definition.name === name) return definition === within ? within.shadowed : definition;
  }
  return undefined;
}
