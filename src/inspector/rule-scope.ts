import type { Definition } from './chain.js';
import { refuse } from './misuse.js';
import { Built, type BuiltRule } from './rule.js';
import type { RuleSet } from './rule-set.js';
import { unknownName } from './suggest.js';

/** Gives rule names their meaning: a scope's own definitions, then its inspector's, then the rule set. */
export interface RuleScope {
  readonly ruleSet: RuleSet;
  /** Kept out of the Map, since most runs define one rule at most and a Map is slow to make. */
  newest: Definition | undefined;
  older: Map<string, Definition> | undefined;
  readonly state?: RuleScope;
}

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
  let rule: BuiltRule;
  if (typeof spec === 'string') rule = named(scope, spec, undefined, within, namesOnly);
  else if (spec instanceof Built) rule = spec;
  else if (typeof spec === 'function' && 'variants' in spec) rule = spec();
  else {
    let name = '';
    let args: unknown;
    let count = 0;
    for (const key in spec as Record<string, unknown>) {
      name = key;
      args = (spec as Record<string, unknown>)[key];
      count++;
    }
    if (count !== 1 || !Array.isArray(args)) refuse('A rule is a name, one { name: [args] } or a rule value');
    rule = named(scope, name, args, within, namesOnly);
  }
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
  const { ruleSet, state } = scope;
  return (
    (scope.newest && defined(scope, name, within)) ??
    (state?.newest && defined(state, name, within)) ??
    (namesOnly ? (ruleSet.rules.get(name) as BuiltRule | undefined) : ruleSet.build(name, args)) ??
    refuse(unknownName('rule', name, [...namesIn(scope), ...namesIn(state), ...ruleSet.rules.keys()]))
  );
}

function defined({ newest, older }: RuleScope, name: string, within?: Definition): Definition | undefined {
  const definition = newest?.name === name && newest !== within ? newest : older?.get(name);
  return definition === within ? undefined : definition;
}

function namesIn(scope?: RuleScope): string[] {
  return scope?.newest ? [scope.newest.name, ...(scope.older?.keys() ?? [])] : [];
}
