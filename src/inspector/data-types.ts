type Opaque = Date | RegExp | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;
type Leaf =
  string | number | boolean | bigint | symbol | null | undefined | Opaque | ((...args: never) => unknown);

/** `T` before it has been inspected: every part of it may be missing. */
export type Unchecked<T> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? (Unchecked<Item> | undefined)[]
    : T extends object
      ? { [K in keyof T]?: Unchecked<T[K]> | undefined }
      : T;

/** The dotted paths into `T`, six levels deep so that a recursive type ends. */
export type Path<T, Levels extends unknown[] = []> = Levels['length'] extends 6
  ? never
  : T extends Leaf
    ? never
    : T extends readonly (infer Item)[]
      ? `${number}` | `${number}.${Path<Item, [...Levels, 0]>}`
      : T extends object
        ? { [K in keyof T & string]: K | `${K}.${Path<T[K], [...Levels, 0]>}` }[keyof T & string]
        : never;

/** The paths of `T` autocomplete. Any other is allowed too, since `log` takes any key. */
export type Query<T> = Path<T> | (string & {}) | number | readonly (string | number)[];
