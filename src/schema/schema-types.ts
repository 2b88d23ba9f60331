import type { KnownRules } from '../inspector/full-inspector.js';
import type { RuleSpec } from '../inspector/rule.js';

export type FieldType =
  'string' | 'number' | 'integer' | 'boolean' | 'duration' | 'list' | 'map' | 'object' | 'any';

/** One value. It is required unless it has `default` or `optional`. */
export interface Field {
  readonly type: FieldType;
  /** What a `list` or a `map` holds. */
  readonly items?: Schema;
  /** The keys of an `object`. */
  readonly fields?: Group;
  /** Converted and checked like any other value. `null` also makes the field nullable. */
  readonly default?: unknown;
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** Applied to the converted value. */
  readonly rules?: readonly RuleSpec<KnownRules>[];
  /** Logged in place of any other message about this field. */
  readonly message?: string;
  readonly description?: string;
  /** Warns when the field is given, in these words if it is text. */
  readonly deprecated?: boolean | string;
  /** A variable that beats the data. With `_FILE` added, it names a file that holds the value. */
  readonly env?: string;
  /** Keeps the value out of every message and excerpt. */
  readonly secret?: boolean;
}

/** Fields and groups by key. A missing group counts as an empty one. */
export interface Group {
  readonly [key: string]: Schema;
}

/** Plain data that describes a value: an object whose `type` is a string is a field, any other a group. */
export type Schema = Field | Group;

/** The type of the value that a schema gives. */
export type Infer<S> = Schema extends S
  ? Record<string, unknown>
  : S extends { readonly type: infer Type extends string }
    ? Converted<S, Type> | (S extends { readonly nullable: true } | { readonly default: null } ? null : never)
    : InferGroup<S>;

type Converted<S, Type> = Type extends 'string'
  ? string
  : Type extends 'number' | 'integer' | 'duration'
    ? number
    : Type extends 'boolean'
      ? boolean
      : Type extends 'list'
        ? Item<S>[]
        : Type extends 'map'
          ? Record<string, Item<S>>
          : Type extends 'object'
            ? S extends { readonly fields: infer Fields }
              ? InferGroup<Fields>
              : Record<string, unknown>
            : unknown;

type Item<S> = S extends { readonly items: infer Items }
  ? Infer<Items> | (MayLack<Items> extends true ? undefined : never)
  : unknown;

type MayLack<S> = S extends { readonly type: string; readonly optional: true }
  ? S extends { readonly default: NonNullable<unknown> | null }
    ? false
    : true
  : false;

type InferGroup<G> = Flatten<
  { -readonly [K in keyof G as MayLack<G[K]> extends true ? never : K]: Infer<G[K]> } & {
    -readonly [K in keyof G as MayLack<G[K]> extends true ? K : never]?: Infer<G[K]>;
  }
>;

type Flatten<T> = { [K in keyof T]: T[K] } & {};
