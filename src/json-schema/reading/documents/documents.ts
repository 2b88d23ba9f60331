import { plainData } from '../../../inspector/internal.js';
import { SchemaError } from '../../../schema/internal.js';
import type { Segment } from '../../../support/path.js';
import { isPlainObject } from '../../../support/plain-object.js';
import type { JsonSchema } from '../../types.js';
import { forEachSchema } from '../../walk.js';
import type { Draft } from '../ajv/ajv.js';

/** A copy of one schema file. */
export interface SchemaDocument {
  readonly root: JsonSchema;
  /** The address it was given under, and `''` for the main one. */
  readonly uri: string;
  /** Absent when it names none. */
  readonly draft: Draft | undefined;
}

/** A place in the schema that was given under `uri`. */
export interface Site {
  readonly uri: string;
  readonly place: readonly Segment[];
}

/** A fault in a schema, or in the one under `uri` that it refers to. */
export class DocumentError extends SchemaError {
  constructor(
    readonly uri: string,
    segments: readonly Segment[],
    reason: string,
    /** The addresses of the schemas that were not given, each with the first reference to it. */
    readonly missing: ReadonlyMap<string, Site> = new Map(),
  ) {
    super(segments, uri ? `${reason} (in ${uri})` : reason);
  }
}

const DRAFTS: Readonly<Record<string, Draft>> = {
  'draft/2020-12/': '2020-12',
  'draft/2019-09/': '2019-09',
  'draft-07/': '07',
  'draft-06/': '07',
  'draft-04/': '07',
};
const MAX_DEPTH = 200;

export function toDocument(given: unknown, uri: string): SchemaDocument {
  const schema = plainData(given);
  if (typeof schema === 'boolean') return { root: { allOf: [schema] }, uri, draft: undefined };
  if (!isPlainObject(schema))
    throw new DocumentError(uri, [], 'expected a JSON Schema: an object or a Config');
  const { $schema, ...root } = copied(schema, uri, []) as JsonSchema;
  const name = draftNameIn($schema);
  const draft = draftOf($schema);
  if ($schema !== undefined && !draft && name !== '')
    throw new DocumentError(uri, ['$schema'], 'this draft is not known. Use 2020-12, 2019-09, 07, 06 or 04');
  if (name === 'draft-04/') forEachSchema(root, upgradeDraft4);
  return { root, uri, draft };
}

/** The draft by which a schema with this `$schema` is read. */
export function draftOf($schema: unknown): Draft | undefined {
  const name = draftNameIn($schema);
  return name && Object.hasOwn(DRAFTS, name) ? DRAFTS[name] : undefined;
}

function draftNameIn($schema: unknown): string | undefined {
  if (typeof $schema !== 'string') return undefined;
  return /^https?:\/\/json-schema\.org\/(.*)schema#?$/.exec($schema)?.[1];
}

function copied(value: unknown, uri: string, place: readonly Segment[]): unknown {
  if (place.length > MAX_DEPTH) throw new DocumentError(uri, place.slice(0, 4), 'it is circular. Use $ref');
  // A Config reads the bounds of a 64-bit integer as bigints.
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map((item, at) => copied(item, uri, [...place, at]));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(entries.map(([key, inner]) => [key, copied(inner, uri, [...place, key])]));
}

function upgradeDraft4(schema: JsonSchema): void {
  if (typeof schema.id === 'string') schema.$id ??= schema.id;
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (schema[flag] === true && bound in schema) schema[flag] = schema[bound];
    else if (typeof schema[flag] === 'boolean') delete schema[flag];
  }
}
