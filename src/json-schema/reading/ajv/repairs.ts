import type { Ajv, CodeKeywordDefinition, KeywordCxt } from 'ajv';
import { valueAt } from '../../pointer.js';
import type { JsonSchema } from '../../types.js';

/** Mends the keywords for which Ajv's generated code gives the wrong verdict. */
export function repairKeywords(ajv: Ajv, { _ }: typeof import('ajv')): void {
  const before = (keyword: string, prepare: (context: KeywordCxt) => void): void => {
    const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition;
    const { code } = definition;
    definition.code = (context, ruleType) => {
      prepare(context);
      code(context, ruleType);
    };
  };

  // An empty list would keep the verdict of the list before it.
  before('contains', (context) => {
    const result = context.result.bind(context);
    context.result = (isFound, ...actions) =>
      result(context.params.min === 0 ? isFound : _`${context.data}.length > 0 && ${isFound}`, ...actions);
  });

  // Code that stops at the first error skips keywords after a short tuple, and misses a required `''`.
  for (const keyword of ['if', 'not'])
    before(keyword, (context) => {
      const subschema = context.subschema.bind(context);
      context.subschema = (part, valid) => subschema({ ...part, allErrors: true }, valid);
    });
}

/** Ajv passes over a property or a pattern that is named `__proto__`, so this says it again in other words. */
export function restateProto(schema: JsonSchema): void {
  for (const [keyword, pattern] of [
    ['properties', '^(?:__proto__)$'],
    ['patternProperties', '(?:__proto__)'],
  ] as const) {
    const held = valueAt([keyword, '__proto__'], schema);
    if (held === undefined) continue;
    const same = valueAt(['patternProperties', pattern], schema);
    schema.patternProperties = {
      ...(schema.patternProperties as JsonSchema),
      [pattern]: same === undefined ? held : { allOf: [same, held] },
    };
  }
}
