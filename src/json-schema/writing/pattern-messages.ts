import type { JsonSchema } from '../types.js';
import { forEachSchema } from '../walk.js';
import type { Job } from './job.js';

/**
 * Gives each pattern in `schema` that has none the sentence that editors show in its place. Only a layer's
 * schema gets them: by default, Ajv refuses to compile a schema with a keyword that it does not know.
 */
export function explainPatterns(schema: JsonSchema, { isLayer, isApi }: Job, message?: unknown): JsonSchema {
  if (!isLayer || isApi) return schema;
  const text = typeof message === 'string' ? message.replaceAll('{field}', 'This field') : '';
  // Only a run can fill the other placeholders.
  const sentence = text && !/\{\w+\}/.test(text) ? text : 'This field must be in the expected format';
  forEachSchema(schema, (part) => {
    if (typeof part.pattern === 'string') part.patternErrorMessage ??= sentence;
  });
  return schema;
}
