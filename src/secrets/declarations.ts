// What schemas declare, and the one walk from an inspector to its children.
import type { Core, Reading } from '../inspector/internal.js';
import { type Key, toSegments } from '../support/path.js';

/** What a schema says of one value. Every `Shape` is one. */
export interface Declared {
  readonly type: string;
  readonly secret?: boolean;
  /** It is a secret, or inside one. */
  readonly isHidden?: boolean;
  readonly items?: Declared | undefined;
  readonly fields?: ReadonlyMap<string, Declared> | undefined;
  /** The items of a tuple, or the branches of a union. */
  readonly members?: readonly Declared[] | undefined;
  readonly child?: (() => { readonly core: Core }) | undefined;
  readonly transform?: unknown;
  readonly label?: string | undefined;
  readonly message?: string | undefined;
  readonly rules?: readonly unknown[];
  /** The text that a form's input needs for a value, where that is not the plain `text`. */
  readonly toInput?: ((value: unknown, text: string, reading: Reading) => string) | undefined;
}

/** Bounded, so that a huge key is cheap to test. */
export const INDEX = /^\d{1,16}$/;

const ANYTHING: Declared = { type: 'any' };

/** All that an inspector and its added children say of its data. */
export function declaredBy(core: Core): Declared[] {
  return [...(core.declared ?? [ANYTHING]), ...routesFrom(core)];
}

/** A quick test that spares most trees a search of their data. A deep tree may be a circle, and is searched. */
export function mayDeclareSecrets({ declared, schema, children }: Core, levelsLeft = 10): boolean {
  if (levelsLeft === 0 || (schema ? schema.mayHoldSecrets : declared)) return true;
  for (const child of children.values()) if (mayDeclareSecrets(child, levelsLeft - 1)) return true;
  return false;
}

/** The ways to an inspector's added children. `declaredAt` follows them, key by key, to their `child`. */
export function routesFrom({ children }: Core): Declared[] {
  return Array.from(children, ([name, child]) => {
    // The same object each time, by which a walk knows that it has come round in an inspector that holds itself.
    const route = child.routes?.get(name) ?? routeTo(child, name);
    child.routes = (child.routes ?? new Map<string, Declared>()).set(name, route);
    return route;
  });
}

/** Makes known that a child answers for a part of an inspector's data, though it was not added to that. */
export function declarePart(core: Core, path: Key, child: Core): void {
  core.declared = [...(core.declared ?? [ANYTHING]), routeTo(child, path)];
}

function routeTo(core: Core, path: Key): Declared {
  const one: Declared = { type: 'child', child: () => ({ core }) };
  return toSegments(path).reduceRight<Declared>(
    (inner, key) => ({ type: 'route', fields: new Map([[`${key}`, inner]]) }),
    // Under `runEach` an index stands between the name and the child's own keys.
    { ...one, items: one },
  );
}

export function declaredAt(declared: readonly Declared[], key: string): Declared[] {
  return declared.flatMap(({ type, items, fields, members }) => {
    if (fields) return fields.get(key) ?? [];
    if (type !== 'map' && !INDEX.test(key)) return [];
    return (type === 'tuple' ? members?.[+key] : items) ?? [];
  });
}

/** The declarations with the branches of each union and the schema of each child. `deep` adds all inside them. */
export function expanded(declared: readonly Declared[], deep?: boolean): Declared[] {
  const all = new Set(declared);
  // A function may make a new child each time.
  let childrenLeft = 100;
  for (const outer of all) {
    const opened = outer.child && childrenLeft-- > 0 ? declaredBy(outer.child().core) : [];
    for (const inner of deep || outer.type === 'union' ? [...opened, ...partsOf(outer)] : opened)
      all.add(inner);
  }
  return [...all];
}

/** A child's schema is not looked into. */
export function holdsSecret(declared: Declared): boolean {
  return !!declared.secret || partsOf(declared).some(holdsSecret);
}

function partsOf({ items, fields, members }: Declared): Declared[] {
  return items ? [items] : [...(fields?.values() ?? members ?? [])];
}
