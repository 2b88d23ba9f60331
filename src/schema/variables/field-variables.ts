import { unicodePattern } from '../../../rules/support/caching.js';
import type { Core } from '../../inspector/internal.js';
import type { Segment } from '../../support/path.js';
import { nearest } from '../../support/suggest.js';
import type { EnvOption, Variables } from '../../support/variables.js';
import { type Environment, isSet, type VariableOptions, variableFor } from '../environment.js';
import { runnerOf } from '../schema-runner.js';
import type { Shape } from '../shape.js';

/** A field that a variable can set. */
export interface VariableField {
  readonly path: readonly string[];
  readonly shape: Shape;
  /** Its own `env`, and then the names that prefixes give it. */
  readonly names: readonly string[];
  /** The one of those that this inspector's prefix gives. */
  readonly prefixed: string | undefined;
  /** The fields around it, the outermost first. */
  readonly around: readonly Shape[];
  /** It has fields of its own, which have their own names. */
  readonly hasFields: boolean;
}

/** A prefix, and the length of the path at which it starts to count. */
type Naming = readonly [prefix: string, from: number];

/** A function may make a new child each time, so a tree of them need not end. */
const MAX_CHILDREN = 200;

/** Where the `SchemaInspector` of the main entry finds variables. */
export interface DeploymentOptions {
  /** The variables that fields read: a record, a `Config`, or `.env` files. Default `process.env`. */
  readonly env?: EnvOption | undefined;
  /** Gives every field a variable: with `APP_`, `APP_SERVER__MAX_AGE` sets `server.maxAge`. */
  readonly envPrefix?: string | undefined;
}

export const deploymentOptions: WeakMap<Core, DeploymentOptions> = /* @__PURE__ */ new WeakMap();

/** Which variable sets which field, for an inspector and the children of it that have schemas. */
export class FieldVariables implements VariableOptions {
  readonly fields: VariableField[] = [];
  readonly declared: ReadonlySet<string | undefined>;
  readonly env: Environment;
  readonly #prefix: string | undefined;
  #children = 0;

  /** `declaredAbove` are the names of the fields of the inspectors around this one. */
  constructor(
    core: Core,
    readonly variables: Variables,
    prefix = deploymentOptions.get(core)?.envPrefix,
    declaredAbove: Iterable<string | undefined> = [],
  ) {
    this.#prefix = prefix;
    this.#addInspector(core, [], [], [], []);
    this.declared = new Set([...declaredAbove, ...this.fields.flatMap(({ names }) => names)]);
    // A real variable beats every file, also when it is the `_FILE` one.
    const beaten = [...this.declared].filter(
      (name) =>
        variables.isFromFile(`${name}`) &&
        !this.declared.has(`${name}_FILE`) &&
        !variables.isFromFile(`${name}_FILE`) &&
        isSet(`${name}_FILE`, variables.values),
    );
    this.env = beaten.length
      ? { ...variables.values, ...Object.fromEntries(beaten.map((name) => [name, undefined])) }
      : variables.values;
  }

  readonly sourceOf = (name: string): ReturnType<Variables['sourceOf']> => this.variables.sourceOf(name);

  fieldAt(path: readonly Segment[]): VariableField | undefined {
    return this.fields.find((field) => field.path.length === path.length && isWithin(field, path));
  }

  /** The keys under a path that lead to a field with a variable. */
  keysBeneath(path: readonly Segment[]): string[] {
    return this.fields.flatMap((field) => (isWithin(field, path) && field.path[path.length]) || []);
  }

  /** The variables that would set a field: each of its names, and its `_FILE` unless that is another field's. */
  spellingsOf({ names }: Pick<VariableField, 'names'>): string[] {
    return names.flatMap((name) => (this.declared.has(`${name}_FILE`) ? name : [name, `${name}_FILE`]));
  }

  /** Whether a variable of this name is meant for the schema. */
  concerns(name: string): boolean {
    if (this.#prefix && name.startsWith(this.#prefix)) return true;
    return this.fields.some((field) => this.spellingsOf(field).includes(name));
  }

  /** Whether a variable gives the field at the path its value. */
  sets(path: readonly Segment[]): boolean {
    const field = this.fieldAt(path);
    return !!field?.names.some((name) => variableFor(name, this, field.shape));
  }

  /** What to set when the value at a path is missing: its variable, or else those of the fields it needs. */
  adviceAt(path: readonly Segment[]): string | undefined {
    const own = this.fieldAt(path);
    const isNeeded = (field: VariableField): boolean =>
      isWithin(field, path) && !field.hasFields && isRequired(field, path.length);
    const fields = own && (own.shape.env || !own.hasFields) ? [own] : this.fields.filter(isNeeded);
    return fields.length ? ` (set ${fields.map(({ names }) => names[0]).join(', ')})` : undefined;
  }

  /** The variables that have the prefix and set no field, each with the name that was most likely meant. */
  strays(): { readonly name: string; readonly meant: string | undefined }[] {
    const prefix = this.#prefix;
    if (!prefix) return [];
    const known = this.fields.flatMap((field) => this.spellingsOf(field));
    const names = this.fields.flatMap((field) => field.names);
    const meantBy = (name: string): string | undefined =>
      nearest(name, known) ??
      // Without the keys that lead to it, or with a key inside a list or a map.
      names.find((other) => other.endsWith(`__${name.slice(prefix.length)}`)) ??
      this.fields.find(({ hasFields, prefixed }) => !hasFields && name.startsWith(`${prefixed}__`))?.prefixed;
    return Object.keys(this.env)
      .filter((name) => name.startsWith(prefix) && isSet(name, this.env))
      .filter((name) => !known.includes(name) && !this.declared.has(name))
      .map((name) => ({ name, meant: meantBy(name) }));
  }

  #addInspector(
    core: Core,
    path: readonly string[],
    around: readonly Shape[],
    namings: readonly Naming[],
    trail: readonly Core[],
  ): void {
    if (trail.includes(core) || this.#children++ > MAX_CHILDREN) return;
    const prefix = trail.length ? deploymentOptions.get(core)?.envPrefix : undefined;
    const inner: readonly Naming[] = prefix ? [[prefix, path.length], ...namings] : namings;
    const { shape } = runnerOf(core) ?? {};
    if (shape) this.#addField(shape, path, around, inner, [...trail, core]);
    // What a hand-written inspector gives its children cannot be known.
    for (const [name, child] of shape ? core.children : [])
      this.#addInspector(child, [...path, name], around, inner, [...trail, core]);
  }

  #addField(
    shape: Shape,
    path: readonly string[],
    around: readonly Shape[],
    namings: readonly Naming[],
    trail: readonly Core[],
  ): void {
    const { env, fields, by, tag, members = [], type } = shape;
    const child = shape.child?.().core;
    const hasFields = !!(fields || tag || (child && runnerOf(child)));
    const prefixed = this.#prefix && nameOf([this.#prefix, 0], path);
    const names = [env, ...namings.map((naming) => nameOf(naming, path)), prefixed].filter(
      (name) => name !== undefined,
    );
    // The branches of a union, and a child's own schema, stand at the path of a field that is listed already.
    if (names.length && (env || !this.fieldAt(path)))
      this.fields.push({ path, shape, names, prefixed, around, hasFields });
    const within = [...around, shape];
    if (by && tag) this.#addField(tag, [...path, by], within, namings, trail);
    for (const [key, field] of fields ?? []) this.#addField(field, [...path, key], within, namings, trail);
    for (const [at, member] of members.entries()) {
      if (type === 'union') this.#addField(member, path, within, namings, trail);
      else if (member.env) this.#addField(member, [...path, `${at}`], within, [], trail);
    }
    if (child) this.#addInspector(child, path, within, namings, trail);
  }
}

/** Whether a run fails without the field. Only the fields around it from `depth` on are asked. */
export function isRequired({ shape, around }: VariableField, depth = 0): boolean {
  const mustBeThere = (field: Shape): boolean => !field.optional && field.default === undefined;
  // A branch of a union may not be the one that is taken.
  const isInBranch = around.some((outer) => outer.type === 'union' && outer.tag !== shape);
  return !isInBranch && [...around.slice(depth), shape].every(mustBeThere);
}

function isWithin(field: VariableField, path: readonly Segment[]): boolean {
  return path.every((key, at) => `${key}` === field.path[at]);
}

const WORD_BREAK = /* @__PURE__ */ unicodePattern(
  () => String.raw`(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|[^\p{L}\p{N}_]+`,
  'g',
);

/** `APP_` and `server.maxAge` give `APP_SERVER__MAX_AGE`. The data as a whole has no name. */
function nameOf([prefix, from]: Naming, path: readonly string[]): string | undefined {
  const words = (key: string): string => key.replace(WORD_BREAK(), '_').toUpperCase();
  return path.length > from ? prefix + path.slice(from).map(words).join('__') : undefined;
}
