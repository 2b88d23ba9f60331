import type { Definition } from './chain.js';
import { refuse } from './misuse.js';
import type { BuiltRule } from './rule.js';
import type { RuleSet } from './rule-set.js';

/** Gives rule names their meaning: a scope's own definitions, then its inspector's, then the rule set. */
export interface RuleScope {
  readonly _ruleSet: RuleSet;
  /** Kept out of the Map, since most runs define one rule at most and a Map is slow to make. */
  _newest: Definition | undefined;
  _older: Map<string, Definition> | undefined;
  readonly state?: RuleScope;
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
  if (typeof spec === 'function') rule = 'variants' in spec ? spec() : undefined;
  else if ((spec as BuiltRule | undefined)?.messageKey !== undefined) rule = spec as BuiltRule;
  else {
    for (const name in spec as Record<string, unknown>) {
      const args = (spec as Record<string, unknown>)[name];
      rule = rule || !Array.isArray(args) ? refuse(FORMS) : named(scope, name, args, within, namesOnly);
    }
  }
  if (!rule) refuse(FORMS);
  return rule.link ? link(scope, rule.link, within) : rule;
}

// Apart from `resolve`, so that only a rule that holds rules pays for the closure.
function link(scope: RuleScope, linker: NonNullable<BuiltRule['link']>, within?: Definition): BuiltRule {
  return linker((inner) => resolve(scope, inner, within));
}

function named(
  scope: RuleScope,
  name: string,
  args?: unknown[],
  within?: Definition,
  namesOnly?: boolean,
): BuiltRule {
  const { _ruleSet: ruleSet, state } = scope;
  if (scope._newest !== undefined || state?._newest !== undefined) {
    const definition = defined(scope, name, within) ?? (state && defined(state, name, within));
    if (definition !== undefined) return definition;
  }
  return (
    (namesOnly ? (ruleSet._rules.get(name) as BuiltRule | undefined) : ruleSet._build(name, args)) ??
    unknownRule(scope, name)
  );
}

function unknownRule(scope: RuleScope, name: string): never {
  const definitions = [scope, scope.state].flatMap((each) => [
    each?._newest?.name ?? '',
    ...(each?._older?.keys() ?? []),
  ]);
  return scope._ruleSet._refuse('rule', name, [...definitions, ...scope._ruleSet._rules.keys()]);
}

function defined(scope: RuleScope, name: string, within?: Definition): Definition | undefined {
  const definition =
    scope._newest?.name === name && scope._newest !== within ? scope._newest : scope._older?.get(name);
  return definition === within ? undefined : definition;
}
