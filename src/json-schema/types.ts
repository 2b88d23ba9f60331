/** A JSON Schema, or a part of one. */
export type JsonSchema = Record<string, unknown>;

/** Each target's `$schema`. */
export const TARGETS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
} as const;

/** A dialect that `toJsonSchema` can write. */
export type JsonSchemaTarget = keyof typeof TARGETS;

/** The options of Standard JSON Schema (https://standardschema.dev). */
export interface ConverterOptions {
  readonly target: JsonSchemaTarget | (string & {});
  /** `style` and `partial` are as for `toJsonSchema`, and `env` stands in for the variables of the inspector. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The `jsonSchema` property of Standard JSON Schema. */
export interface JsonSchemaConverter {
  /** Describes the data that the inspector takes. */
  readonly input: (options: ConverterOptions) => JsonSchema;
  /** Describes the report's value, which is converted and has its defaults. */
  readonly output: (options: ConverterOptions) => JsonSchema;
}
