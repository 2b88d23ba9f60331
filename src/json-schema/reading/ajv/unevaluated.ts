import type { Ajv, CodeKeywordDefinition } from 'ajv';
import type { Segment } from '../../../support/path.js';
import { isPlainObject } from '../../../support/plain-object.js';
import type { JsonSchema } from '../../types.js';
import type { Targets } from '../documents/link.js';
import { toRegExp } from '../patterns.js';

type Data = Readonly<Record<Segment, unknown>>;

/**
 * Tells `unevaluatedProperties` and `unevaluatedItems` what is left for them, by asking Ajv which branches
 * the data passes. Ajv's own record counts a failed `if`, and keeps the keys of one item for the next.
 */
export class Unevaluated {
  /** Without these, each level of recursive data would double the work. */
  readonly #verdicts = new Map<JsonSchema, Map<unknown, boolean>>();
  readonly #patterns = new Map<string, RegExp>();

  constructor(
    readonly ajv: Ajv,
    readonly targets: Targets,
  ) {}

  /** Replaces the code of both keywords. */
  install({ _ }: typeof import('ajv')): void {
    for (const keyword of ['unevaluatedProperties', 'unevaluatedItems']) {
      const definition = this.ajv.getKeyword(keyword) as CodeKeywordDefinition;
      definition.error = {
        message: '',
        params: ({ params }) => _`{key: ${params.key}, left: ${params.left}}`,
      };
      definition.code = (context) => {
        const { gen, schema, parentSchema } = context;
        const find = gen.scopeValue('keyword', { ref: (data: Data) => this.#keysLeft(parentSchema, data) });
        const left = gen.const('left', _`${find}(${context.data})`);
        gen.forOf('key', left, (key) => {
          if (schema === false) context.error(false, { key, left });
          else context.subschema({ keyword, dataProp: gen.const('name', _`"" + ${key}`) }, gen.name('valid'));
        });
      };
    }
  }

  /** To be called after each run. */
  forget(): void {
    this.#verdicts.clear();
  }

  #keysLeft(start: JsonSchema, data: Data): Segment[] {
    const isList = Array.isArray(data);
    const applied = new Set([start]);
    let keys: Segment[] = isList ? [...data.keys()] : Object.keys(data);
    for (const schema of applied) {
      if (schema !== start && (isList ? 'unevaluatedItems' : 'unevaluatedProperties') in schema) return [];
      keys = keys.filter((key) => !this.#evaluates(schema, key, data));
      if (!keys.length) break;
      for (const next of this.#appliedBy(schema, data)) if (isPlainObject(next)) applied.add(next);
    }
    return keys;
  }

  #evaluates(schema: JsonSchema, key: Segment, data: Data): boolean {
    if (typeof key === 'number')
      return (
        'items' in schema ||
        key < ((schema.prefixItems ?? []) as unknown[]).length ||
        this.#passes(schema.contains, data[key])
      );
    return (
      'additionalProperties' in schema ||
      Object.hasOwn(schema.properties ?? {}, key) ||
      Object.keys(schema.patternProperties ?? {}).some((pattern) => this.#regExp(pattern).test(key))
    );
  }

  /** A part that must pass counts even if it fails: the data is refused anyway, and its keys are not to blame. */
  #appliedBy(schema: JsonSchema, data: Data): unknown[] {
    const branches = [schema.anyOf ?? [], schema.oneOf ?? []].flat();
    const dependents = Object.entries(Array.isArray(data) ? {} : (schema.dependentSchemas ?? {}));
    return [
      this.targets.get(schema.$ref),
      schema.allOf,
      branches.filter((branch) => this.#passes(branch, data)),
      'if' in schema && (this.#passes(schema.if, data) ? [schema.if, schema.then] : schema.else),
      dependents.flatMap(([key, dependent]) => (Object.hasOwn(data, key) ? [dependent] : [])),
    ].flat();
  }

  #passes(schema: unknown, data: unknown): boolean {
    if (!isPlainObject(schema)) return schema === true;
    const verdicts = this.#verdicts.get(schema) ?? new Map<unknown, boolean>();
    this.#verdicts.set(schema, verdicts);
    const verdict = verdicts.get(data) ?? this.ajv.compile(schema)(data);
    verdicts.set(data, verdict);
    return verdict;
  }

  #regExp(pattern: string): RegExp {
    const regExp = this.#patterns.get(pattern) ?? toRegExp(pattern);
    this.#patterns.set(pattern, regExp);
    return regExp;
  }
}
