export { JsonSchemaInspector, type JsonSchemaOptions } from './schema/json-schema/json-schema-inspector.js';
export { type ToJsonSchemaOptions, toJsonSchema } from './schema/json-schema/to-json-schema.js';
export type { JsonSchema, JsonSchemaTarget } from './schema/json-schema/types.js';
