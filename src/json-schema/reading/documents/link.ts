import { isPlainObject } from '../../../support/plain-object.js';
import type { JsonSchema } from '../../types.js';
import { restateProto } from '../ajv/repairs.js';
import { toRegExp } from '../patterns.js';
import { APPLICATORS, APPLICATORS_BY_NAME, addToAllOf, BESIDE_REFERENCE, in2020 } from './dialects.js';
import { DocumentError, type Site } from './documents.js';
import { type Home, RECURSIVE_ANCHOR, type References, type Target } from './references.js';

/** What each `$ref` of a linked schema leads to. */
export type Targets = ReadonlyMap<unknown, JsonSchema | boolean>;

/** The schemas that a root uses, in the keywords of 2020-12. Their only references are keys of `targets`. */
export interface Linked {
  readonly root: string;
  readonly targets: Targets;
}

/** For each dynamic anchor, the outermost schema that has it on the way to some place. */
type Scope = ReadonlyMap<string, Target>;

/** A schema is copied for each scope that reaches it, and scopes can multiply. */
const MOST_COPIES = 200;

/**
 * Settles every reference, since Ajv goes astray at dynamic ones and nested `$id`s, and knows one draft at
 * a time. `supply` may add a schema that is missing to the references. Unused definitions are never read.
 */
export function link(root: Target, references: References, supply: (resource: string) => void): Linked {
  return new Linker(references, supply).link(root);
}

class Linker {
  readonly #queue: [key: string, target: Target, scope: Scope][] = [];
  /** The keys of a schema's copies, by their scopes. */
  readonly #keys = new Map<unknown, Map<string, string>>();
  readonly #targets = new Map<unknown, JsonSchema | boolean>();
  readonly #sites = new Map<JsonSchema, Site>();
  readonly #missing = new Map<string, Site>();

  constructor(
    readonly references: References,
    readonly supply: (resource: string) => void,
  ) {}

  link(start: Target): Linked {
    const root = this.#keyOf(start, new Map());
    for (const [key, { schema, home }, scope] of this.#queue)
      this.#targets.set(key, this.#copy(schema, home, scope) as JsonSchema | boolean);
    this.#refuseMissing();
    this.#refuseLoops();
    return { root, targets: this.#targets };
  }

  #keyOf(target: Target, outer: Scope): string {
    const scope = this.#entered(target.home, outer);
    const id = Array.from(scope, ([anchor, { home }]) => `${home.base}#${anchor}`)
      .sort()
      .join(' ');
    const keys = this.#keys.get(target.schema) ?? new Map<string, string>();
    const known = keys.get(id);
    if (known) return known;
    if (keys.size >= MOST_COPIES)
      throw new DocumentError(target.home.uri, target.home.place, 'too many dynamic anchors lead to it');
    const key = `linked:${this.#queue.length}`;
    this.#keys.set(target.schema, keys.set(id, key));
    this.#queue.push([key, target, scope]);
    return key;
  }

  #entered({ base }: Home, scope: Scope): Scope {
    const anchors = this.references.dynamicAnchorsOf(base);
    return anchors ? new Map([...anchors, ...scope]) : scope;
  }

  #copy(given: unknown, outerHome: Home, outerScope: Scope): unknown {
    if (Array.isArray(given)) return given.map((item) => this.#copy(item, outerHome, outerScope));
    if (!isPlainObject(given)) return given;
    const home = this.references.homeOf(given) ?? outerHome;
    const scope = home.base === outerHome.base ? outerScope : this.#entered(home, outerScope);
    const { $ref, $dynamicRef, $recursiveRef, ...own } = in2020(given, home.draft);
    verifyPatterns(own, home);
    for (const [keyword, held] of Object.entries(own)) {
      if (APPLICATORS.includes(keyword)) own[keyword] = this.#copy(held, home, scope);
      else if (APPLICATORS_BY_NAME.includes(keyword) && isPlainObject(held))
        own[keyword] = Object.fromEntries(
          Object.entries(held).map(([name, part]) => [name, this.#copy(part, home, scope)]),
        );
    }
    restateProto(own);
    const schema: JsonSchema = home.draft === '07' && $ref !== undefined ? { [BESIDE_REFERENCE]: own } : own;
    for (const [keyword, reference] of Object.entries({ $ref, $dynamicRef, $recursiveRef })) {
      const target = reference === undefined ? undefined : this.#follow(keyword, reference, home, scope);
      if (target && schema.$ref) addToAllOf(schema, { $ref: this.#keyOf(target, scope) });
      else if (target) schema.$ref = this.#keyOf(target, scope);
    }
    this.#sites.set(schema, home);
    return schema;
  }

  /** Notes a schema that was not given, so that all of those can be named at once. */
  #follow(keyword: string, reference: unknown, home: Home, scope: Scope): Target | undefined {
    const { references } = this;
    const { uri } = home;
    const place = [...home.place, keyword];
    if (typeof reference !== 'string') throw new DocumentError(uri, place, 'it must be text');
    if (/%(?![\da-f]{2})/i.test(reference))
      throw new DocumentError(uri, place, 'write a % in an address as %25');
    const address = references.address(home.base, reference);
    const [resource = '', anchor = RECURSIVE_ANCHOR] = address.split('#');
    if (!references.has(resource)) this.supply(resource);
    const target = references.targetAt(address);
    if (target) {
      const anchored = keyword === '$ref' ? undefined : references.dynamicAnchorsOf(target.home.base);
      return (anchored?.get(anchor)?.schema === target.schema && scope.get(anchor)) || target;
    }
    if (references.has(resource)) throw new DocumentError(uri, place, `nothing is at ${address}`);
    if (!this.#missing.has(resource)) this.#missing.set(resource, { uri, place });
    return undefined;
  }

  #refuseMissing(): void {
    const [first] = this.#missing.values();
    if (!first) return;
    const addresses = [...this.#missing.keys()].join(', ');
    const copies = this.#missing.size > 1 ? 'a copy of each' : 'a copy';
    const reason = `it refers to ${addresses}, and nothing is ever fetched. Give ${copies} in the option schemas`;
    throw new DocumentError(first.uri, first.place, reason, this.#missing);
  }

  /** Throws for a schema that always applies itself to the same value, on which a run would never end. */
  #refuseLoops(): void {
    const cleared = new Set<JsonSchema>();
    const visit = (schema: unknown, trail: readonly JsonSchema[]): void => {
      if (!isPlainObject(schema) || cleared.has(schema)) return;
      if (trail.includes(schema)) {
        const { uri = '', place = [] } = this.#sites.get(trail.at(-1) as JsonSchema) ?? {};
        throw new DocumentError(uri, place, 'its $ref leads back to it without end');
      }
      for (const next of [this.#targets.get(schema.$ref), schema.allOf].flat())
        visit(next, [...trail, schema]);
      cleared.add(schema);
    };
    for (const schema of this.#targets.values()) visit(schema, []);
  }
}

function verifyPatterns({ pattern, patternProperties }: JsonSchema, { uri, place }: Site): void {
  const verify = (text: string, ...at: string[]): void => {
    try {
      toRegExp(text);
    } catch {
      throw new DocumentError(
        uri,
        [...place, ...at],
        'expected a regular expression that JavaScript can read',
      );
    }
  };
  if (typeof pattern === 'string') verify(pattern, 'pattern');
  if (isPlainObject(patternProperties))
    for (const key of Object.keys(patternProperties)) verify(key, 'patternProperties', key);
}
