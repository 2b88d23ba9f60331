import { type Chain, Definition } from './chain.js';
import { type BuiltRule, isBuiltRule, type Message } from './rule.js';
import type { RuleSet } from './rule-set.js';
import { unknownName } from './suggest.js';

/** Gives rule names their meaning: this scope's definitions, then the outer one's, then the rule set. */
export class RuleScope {
  defined: Map<string, Definition> | undefined;

  constructor(
    public ruleSet: RuleSet,
    readonly outer?: RuleScope,
  ) {}

  define(name: string, message: Message): Chain {
    if (!name || !message) throw new TypeError('define needs a name and a message');
    const definition = new Definition(name, message);
    this.defined ??= new Map();
    this.defined.set(name, definition);
    return new this.ruleSet.Chain(definition, this);
  }

  /** `within` is a definition being chained: there its own name means the rule that it shadows. */
  resolve(spec: unknown, within?: Definition): BuiltRule {
    let rule: BuiltRule;
    if (typeof spec === 'string') {
      rule = this.#definition(spec, within) ?? this.ruleSet.bare(spec) ?? this.#unknown(spec);
    } else {
      const value: unknown = isRule(spec) ? spec() : spec;
      rule = isBuiltRule(value) ? value : this.#build(value, within);
    }
    return rule.link ? this.#link(rule.link, within) : rule;
  }

  /** Throws for an unknown name without building the rule, whose arguments may be absent data. */
  verify(spec: unknown): void {
    if (isRule(spec) || isBuiltRule(spec)) return;
    const name = typeof spec === 'string' ? spec : nameOf(spec);
    if (!this.#definition(name) && !this.ruleSet.rules.has(name)) this.#unknown(name);
  }

  #link(link: NonNullable<BuiltRule['link']>, within?: Definition): BuiltRule {
    return link((inner) => this.resolve(inner, within));
  }

  #definition(name: string, within?: Definition): Definition | undefined {
    const own = this.defined?.get(name);
    if (own && own !== within) return own;
    const outer = this.outer?.defined?.get(name);
    return outer === within ? undefined : outer;
  }

  #build(spec: unknown, within?: Definition): BuiltRule {
    const name = nameOf(spec);
    const args = (spec as Record<string, unknown>)[name];
    if (!Array.isArray(args))
      throw new TypeError(`Give "${name}" its arguments as a list: { ${name}: [...] }`);
    const definition = this.#definition(name, within);
    if (!definition) return (this.ruleSet.rules.get(name) ?? this.#unknown(name))(...args);
    if (args.length) throw new TypeError(`The rule "${name}" takes no arguments`);
    return definition;
  }

  #unknown(name: string): never {
    const known = [this.defined, this.outer?.defined, this.ruleSet.rules];
    throw new TypeError(
      unknownName(
        'rule',
        name,
        known.flatMap((names) => [...(names?.keys() ?? [])]),
      ),
    );
  }
}

function nameOf(spec: unknown): string {
  const names = spec && typeof spec === 'object' ? Object.keys(spec) : [];
  if (names.length !== 1) throw new TypeError('A rule is a name, one { name: [args] }, or a rule value');
  return names[0] as string;
}

function isRule(spec: unknown): spec is () => BuiltRule {
  return typeof spec === 'function' && 'variants' in spec;
}
