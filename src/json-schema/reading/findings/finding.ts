import type { Params } from '../../../inspector/internal.js';
import type { JsonSchema } from '../../types.js';

/** One keyword that a value fails, in the form of Ajv's errors. */
export interface Finding {
  readonly keyword: string;
  /** A JSON Pointer to the value. */
  readonly instancePath: string;
  readonly params: Params;
  /** What the keyword is set to. */
  readonly schema?: unknown;
  readonly parentSchema?: JsonSchema | undefined;
  readonly data?: unknown;
}

export function jsonTypeOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** The values that a failed `const` or `enum` takes. */
export function choicesOf({ keyword, schema }: Finding): readonly unknown[] | undefined {
  return keyword === 'const' ? [schema] : keyword === 'enum' ? (schema as unknown[]) : undefined;
}

/** The types that would have done, if the value has none of them. */
export function wantedTypes(finding: Finding): readonly string[] | undefined {
  if (finding.keyword === 'false schema') return [];
  if (finding.keyword === 'type') return [finding.schema].flat() as string[];
  return lacksTypeOfChoices(finding) ? choicesOf(finding)?.map(jsonTypeOf) : undefined;
}

/** Whether a `const` or an `enum` has no choice of the value's type. */
function lacksTypeOfChoices(finding: Finding): boolean {
  const type = jsonTypeOf(finding.data);
  return !!choicesOf(finding)?.every((choice) => jsonTypeOf(choice) !== type);
}

/** A partial run lets these pass. */
export function isAboutMissingKeys({ keyword }: Finding): boolean {
  return ['required', 'requiredKeys', 'dependencies', 'dependentRequired', 'minProperties'].includes(keyword);
}
