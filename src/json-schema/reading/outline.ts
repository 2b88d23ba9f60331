import type { Segment } from '../../support/path.js';
import { isPlainObject } from '../../support/plain-object.js';
import type { JsonSchema } from '../types.js';
import { BESIDE_REFERENCE } from './documents/dialects.js';
import type { Targets } from './documents/link.js';
import { toRegExp } from './patterns.js';

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];

/** Makes outlines. Equal ones are made once, so that data under a recursive schema adds none. */
export class Outlines {
  readonly #ids = new Map<JsonSchema, number>();
  /** By their one schema, or by the ids of several. */
  readonly #known = new Map<unknown, Outline>();

  constructor(readonly targets: Targets) {}

  of(...schemas: unknown[]): Outline {
    const known = schemas.length === 1 && isPlainObject(schemas[0]) && this.#known.get(schemas[0]);
    if (known) return known;
    const starts = [...new Set(schemas.filter(isPlainObject))];
    for (const schema of starts) if (!this.#ids.has(schema)) this.#ids.set(schema, this.#ids.size);
    const key = starts.length === 1 ? starts[0] : starts.map((schema) => this.#ids.get(schema)).join();
    const outline = this.#known.get(key) ?? new Outline(this.#withBranches(starts), this);
    this.#known.set(key, outline);
    return outline;
  }

  #withBranches(starts: readonly JsonSchema[]): JsonSchema[] {
    const all = new Set(starts);
    for (const schema of all) {
      const dependents = Object.values(schema.dependentSchemas ?? {});
      const { allOf, anyOf, oneOf } = schema;
      const branches = [allOf, anyOf, oneOf, schema.if, schema.then, schema.else, dependents];
      for (const next of [this.targets.get(schema.$ref), schema[BESIDE_REFERENCE], ...branches].flat())
        if (isPlainObject(next)) all.add(next);
    }
    return [...all];
  }
}

/** Every schema that may apply to one value, whichever branches the data takes. */
export class Outline {
  /** The keys that any of them lists. */
  readonly keys: ReadonlySet<string>;
  readonly isSecret: boolean;
  readonly #patterns: [RegExp, unknown][];
  readonly #longestTuple: number;
  /** By listed key, by index up to the longest tuple, and under `undefined` for any other key. */
  readonly #inner = new Map<Segment | undefined, Outline>();
  #choices: readonly unknown[] | undefined;
  #holdsSecret: boolean | undefined;

  constructor(
    readonly schemas: readonly JsonSchema[],
    readonly outlines: Outlines,
  ) {
    this.keys = new Set(schemas.flatMap(({ properties }) => Object.keys(properties ?? {})));
    this.isSecret = schemas.some(isSecretSchema);
    this.#patterns = schemas
      .flatMap(({ patternProperties }) => Object.entries(patternProperties ?? {}))
      .map(([pattern, schema]) => [toRegExp(pattern), schema]);
    this.#longestTuple = schemas.reduce((most, schema) => Math.max(most, tupleOf(schema).length), 0);
  }

  /** Whether any of them names the key, outright or by a pattern. */
  lists(key: string): boolean {
    return this.keys.has(key) || this.#patterns.some(([pattern]) => pattern.test(key));
  }

  /** The outline of a key's value, or for a number that of an item. */
  at(key: Segment): Outline {
    const isItem = typeof key === 'number';
    const matched = isItem ? [] : this.#patterns.filter(([pattern]) => pattern.test(key));
    const slot = isItem ? Math.min(key, this.#longestTuple) : this.keys.has(key) ? key : undefined;
    const isShared = slot !== undefined || !matched.length;
    const known = isShared && this.#inner.get(slot);
    if (known) return known;
    const inner = this.schemas.flatMap((schema) => {
      if (isItem) return [tupleOf(schema)[key] ?? schema.items ?? schema.unevaluatedItems, schema.contains];
      const { properties = {}, patternProperties = {} } = schema as Record<string, JsonSchema>;
      if (Object.hasOwn(properties, key)) return [properties[key]];
      if (matched.some(([, held]) => Object.values(patternProperties).includes(held))) return [];
      return [schema.additionalProperties ?? (slot === undefined && schema.unevaluatedProperties)];
    });
    const outline = this.outlines.of(...inner, ...matched.map(([, schema]) => schema));
    if (isShared) this.#inner.set(slot, outline);
    return outline;
  }

  /** Whether the value, or one that is listed just inside it, is a secret. */
  get holdsSecret(): boolean {
    this.#holdsSecret ??= this.isSecret || [0, '', ...this.keys].some((key) => this.at(key).isSecret);
    return this.#holdsSecret;
  }

  /** Whether any of them sets a limit to a number. */
  get hasBounds(): boolean {
    return this.schemas.some((schema) => BOUNDS.some((bound) => bound in schema));
  }

  /** The values that `const` and `enum` name. */
  get choices(): readonly unknown[] {
    this.#choices ??= this.schemas.flatMap((schema) =>
      'const' in schema ? [schema.const] : (schema.enum ?? []),
    );
    return this.#choices;
  }
}

export function isSecretSchema({ writeOnly, format }: JsonSchema): boolean {
  return writeOnly === true || format === 'password';
}

function tupleOf({ prefixItems }: JsonSchema): readonly unknown[] {
  return Array.isArray(prefixItems) ? prefixItems : [];
}
