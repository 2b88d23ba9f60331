import { isPlainObject } from '../../../support/plain-object.js';
import type { JsonSchema } from '../../types.js';
import type { Draft } from '../ajv/ajv.js';

/** Holds the keywords that draft 07 ignores beside a `$ref`. They give no verdict, but may mark secrets. */
export const BESIDE_REFERENCE = 'besideReference';

/** The keywords that hold one schema or a list of them, and those that hold schemas by name. */
export const APPLICATORS: readonly string[] = [
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', BESIDE_REFERENCE],
  ...['prefixItems', 'items', 'contains', 'unevaluatedItems'],
  ...['additionalProperties', 'propertyNames', 'unevaluatedProperties'],
];
export const APPLICATORS_BY_NAME: readonly string[] = ['properties', 'patternProperties', 'dependentSchemas'];

const SINCE_2019 = [
  ...['unevaluatedItems', 'unevaluatedProperties', 'minContains', 'maxContains'],
  ...['dependentRequired', 'dependentSchemas', '$dynamicRef', '$recursiveRef'],
];

/** All that decides a verdict or words a message. */
const KEPT = new Set([
  ...APPLICATORS.filter((keyword) => keyword !== BESIDE_REFERENCE),
  ...APPLICATORS_BY_NAME,
  ...SINCE_2019,
  ...['$ref', 'type', 'enum', 'const', 'required', 'minProperties', 'maxProperties'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minLength', 'maxLength', 'pattern', 'format', 'minItems', 'maxItems', 'uniqueItems'],
  ...['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum'],
  ...['writeOnly', 'description', 'patternErrorMessage'],
]);

/** One schema of any draft in the keywords of 2020-12. The schemas inside it are left as they are. */
export function in2020(given: JsonSchema, draft: Draft): JsonSchema {
  const isKnown = (keyword: string): boolean =>
    KEPT.has(keyword) &&
    (draft !== '07' || !SINCE_2019.includes(keyword)) &&
    (draft === '2020-12' || keyword !== 'prefixItems');
  const schema = Object.fromEntries(Object.entries(given).filter(([keyword]) => isKnown(keyword)));
  if (Array.isArray(given.items)) {
    schema.prefixItems = given.items;
    if (given.additionalItems === undefined) delete schema.items;
    else schema.items = given.additionalItems;
  }
  // OpenAPI 3.0's way to allow null.
  if (given.nullable === true && given.type !== undefined) schema.nullable = true;
  if (isPlainObject(given.dependencies)) addDependencies(schema, given.dependencies);
  return schema;
}

function addDependencies(schema: JsonSchema, dependencies: JsonSchema): void {
  const entries = Object.entries(dependencies);
  const split = {
    dependentRequired: Object.fromEntries(entries.filter(([, needs]) => Array.isArray(needs))),
    dependentSchemas: Object.fromEntries(entries.filter(([, needs]) => !Array.isArray(needs))),
  };
  if (schema.dependentRequired || schema.dependentSchemas) addToAllOf(schema, split);
  else Object.assign(schema, split);
}

export function addToAllOf(schema: JsonSchema, part: JsonSchema): void {
  schema.allOf = [schema.allOf ?? [], part].flat();
}
