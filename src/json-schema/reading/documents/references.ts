import { isPlainObject } from '../../../support/plain-object.js';
import { segmentsAt, valueAt } from '../../pointer.js';
import type { JsonSchema } from '../../types.js';
import { forEachSchema } from '../../walk.js';
import type { Draft } from '../ajv/ajv.js';
import { DocumentError, draftOf, type SchemaDocument, type Site } from './documents.js';

/** Where a schema stands, and how it is read there. */
export interface Home extends Site {
  /** What a `$ref` here is relative to. */
  readonly base: string;
  readonly draft: Draft;
}

export interface Target {
  readonly schema: JsonSchema | boolean;
  readonly home: Home;
}

/** The name under which `$recursiveAnchor` counts as a `$dynamicAnchor`. */
export const RECURSIVE_ANCHOR = '';

/** Knows the parts of some schemas by their addresses. */
export class References {
  readonly #homes = new Map<unknown, Home>();
  readonly #named = new Map<string, JsonSchema>();
  /** The addresses that two different schemas of one file claim, with the place of the second. */
  readonly #disputed = new Map<string, Site>();
  readonly #dynamicAnchors = new Map<string, Map<string, Target>>();

  constructor(readonly resolve: (base: string, reference: string) => string) {}

  /** A later document takes over the addresses of an earlier one. */
  add({ root, uri }: SchemaDocument, rootDraft: Draft): Target {
    const top: Home = { base: this.address('', uri), draft: rootDraft, uri, place: [] };
    this.#named.set(top.base, root);
    forEachSchema(root, (schema, place, parent) => {
      const outer = this.#homes.get(parent) ?? top;
      const id = typeof schema.$id === 'string' ? this.address(outer.base, schema.$id) : undefined;
      const draft = (id !== undefined && draftOf(schema.$schema)) || outer.draft;
      const isIdIgnored = parent && draft === '07' && typeof schema.$ref === 'string';
      const base = isIdIgnored ? outer.base : (id?.split('#')[0] ?? outer.base);
      const home = { base, draft, uri, place };
      this.#homes.set(schema, home);
      if (id !== undefined && (!parent || id !== outer.base)) this.#name(id, schema, home);
      this.#addAnchors(schema, home, !parent || base !== outer.base);
    });
    return { schema: root, home: this.homeOf(root) ?? top };
  }

  homeOf(schema: unknown): Home | undefined {
    return this.#homes.get(schema);
  }

  /** Whether there is a schema with this address, which has no fragment. */
  has(resource: string): boolean {
    return this.#named.has(resource);
  }

  dynamicAnchorsOf(resource: string): ReadonlyMap<string, Target> | undefined {
    return this.#dynamicAnchors.get(resource);
  }

  address(base: string, reference: string): string {
    return this.resolve(base, reference).replace(/#\/?$/, '');
  }

  targetAt(address: string): Target | undefined {
    const [resource = '', fragment = ''] = address.split('#');
    const isPointer = fragment.startsWith('/');
    const name = isPointer ? resource : address;
    const rival = this.#disputed.get(name);
    if (rival) throw new DocumentError(rival.uri, rival.place, `another schema has the address ${name} too`);
    let schema: unknown = this.#named.get(name);
    let home = this.homeOf(schema);
    for (const key of isPointer ? segmentsAt(decodeURIComponent(fragment), schema) : []) {
      schema = valueAt([key], schema);
      home = this.homeOf(schema) ?? (home && { ...home, place: [...home.place, key] });
    }
    return home && (isPlainObject(schema) || typeof schema === 'boolean') ? { schema, home } : undefined;
  }

  #addAnchors(schema: JsonSchema, home: Home, isResource: boolean): void {
    const { $anchor, $dynamicAnchor, $recursiveAnchor } = schema;
    for (const anchor of [$anchor, $dynamicAnchor])
      if (typeof anchor === 'string') this.#name(`${home.base}#${anchor}`, schema, home);
    const dynamic = $recursiveAnchor === true && isResource ? RECURSIVE_ANCHOR : $dynamicAnchor;
    if (typeof dynamic !== 'string' || home.draft === '07') return;
    const anchors = this.#dynamicAnchors.get(home.base) ?? new Map<string, Target>();
    this.#dynamicAnchors.set(home.base, anchors.set(dynamic, { schema, home }));
  }

  #name(address: string, schema: JsonSchema, home: Home): void {
    const earlier = this.#named.get(address);
    const isRival = earlier !== schema && this.homeOf(earlier)?.uri === home.uri;
    if (isRival && JSON.stringify(earlier) !== JSON.stringify(schema)) this.#disputed.set(address, home);
    this.#named.set(address, schema);
  }
}
