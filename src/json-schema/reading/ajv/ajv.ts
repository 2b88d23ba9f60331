import type { Ajv, CodeKeywordDefinition, KeywordCxt, ValidateFunction } from 'ajv';
import { multiple } from '../../../../rules/multiple.js';
import { isPlainObject } from '../../../support/plain-object.js';
import type { Finding } from '../findings/finding.js';
import { toRegExp } from '../patterns.js';
import { loadAjv } from './ajv-version.js';
import { repairKeywords } from './repairs.js';

export type Draft = Parameters<typeof loadAjv>[0];

type Library = typeof import('ajv');

/** For a list in which bigints were rounded for Ajv, the list as it was: rounding can make two items equal. */
export const unrounded: WeakMap<object, readonly unknown[]> = /* @__PURE__ */ new WeakMap();

/** An Ajv that takes schemas as they are published, prints nothing and changes no data. */
export function newAjv(draft: Draft): { ajv: Ajv; library: Library } {
  const loaded = loadAjv(draft);
  const ajv = new (loaded.library as unknown as typeof Ajv)({
    strict: false,
    strictNumbers: true,
    logger: false,
    allErrors: true,
    verbose: true,
    messages: false,
    ownProperties: true,
    validateSchema: false,
    addUsedSchema: false,
    // Large schemas compile about twice as fast without inlining and optimizing.
    inlineRefs: false,
    code: {
      regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: 'toRegExp' }),
      optimize: false,
    },
  });
  loaded.addFormats(ajv);
  // Its record of evaluated keys and items is often wrong, and `unevaluated.ts` does without.
  ajv.opts.unevaluated = false;
  for (const keyword of ['anyOf', 'oneOf', 'contains', 'propertyNames'])
    markBranches(ajv, keyword, loaded.library);
  appendErrorsOfReferences(ajv, loaded.library);
  replaceComparisons(ajv);
  repairKeywords(ajv, loaded.library);
  return { ajv, library: loaded.library };
}

export function errorsOf(validate: ValidateFunction, data: unknown): readonly Finding[] {
  const errors = validate(data) ? [] : (validate.errors as Finding[]);
  // They hold the data, which must not outlive its run.
  validate.errors = null;
  return errors;
}

/** How many errors the items of one list, or the values of one map, may have before the rest are skipped. */
export interface Allowance {
  readonly most: number;
  isSpent: boolean;
}

/** An error counts once for this many characters of its path, which all later work reads. */
const PATH_OF_ONE_ERROR = 10;

/** Ajv keeps an error for each branch that each item fails, and a small request could fill the heap with them. */
export function limitErrors(ajv: Ajv, { _, Name }: Library, allowance: () => Allowance): void {
  const [list, count] = [new Name('vErrors'), new Name('errors')];
  const hasRoom = (errors: number, found: readonly Partial<Finding>[]): boolean => {
    const weight = Math.max(1, (found.at(-1)?.instancePath?.length ?? 0) / PATH_OF_ONE_ERROR);
    const isSpent = errors * weight > allowance().most;
    allowance().isSpent ||= isSpent;
    return !isSpent;
  };
  for (const keyword of [
    'items',
    'unevaluatedItems',
    'additionalProperties',
    'patternProperties',
    'unevaluatedProperties',
  ]) {
    const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition;
    const { code } = definition;
    definition.code = (context, ruleType) => {
      const { gen } = context;
      const start = gen.const('start', count);
      const subschema = context.subschema.bind(context);
      context.subschema = (...args) => {
        gen.if(
          _`${count} === ${start} || ${gen.scopeValue('keyword', { ref: hasRoom })}(${count} - ${start}, ${list})`,
        );
        const inner = subschema(...args);
        gen.endIf();
        return inner;
      };
      code(context, ruleType);
    };
  }
}

/**
 * Ajv lists the errors of subschemas just before the keyword's own, with nothing to tell whose they are.
 * This adds `bounds` to the keyword's params: the count of errors before each subschema, and after the last.
 */
function markBranches(ajv: Ajv, keyword: string, { _, Name }: Library): void {
  const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition;
  const { code, error } = definition;
  const count = new Name('errors');
  const starts = new WeakMap<object, InstanceType<typeof Name>>();
  definition.code = (context: KeywordCxt, ruleType) => {
    const list = context.gen.const('starts', _`[]`);
    const subschema = context.subschema.bind(context);
    starts.set(context, list);
    context.subschema = (...args) => {
      context.gen.code(_`${list}.push(${count})`);
      return subschema(...args);
    };
    code(context, ruleType);
  };
  definition.error = {
    message: '',
    params(context) {
      const own = typeof error?.params === 'function' ? error.params(context) : _`{}`;
      return _`{...${own}, bounds: ${starts.get(context)}.splice(0).concat(${count})}`;
    },
  };
}

/** Ajv copies all earlier errors for each `$ref` that fails, which is quadratic. This hides them meanwhile. */
function appendErrorsOfReferences(ajv: Ajv, { _, Name }: Library): void {
  const definition = ajv.getKeyword('$ref') as CodeKeywordDefinition;
  const { code } = definition;
  const [list, count] = [new Name('vErrors'), new Name('errors')];
  definition.code = (context, ruleType) => {
    const { gen } = context;
    const earlier = gen.const('earlier', list);
    gen.assign(list, null).assign(count, 0);
    code(context, ruleType);
    gen.if(earlier, () => {
      gen.forOf('error', _`${list} || []`, (error) => gen.code(_`${earlier}.push(${error})`));
      gen.assign(list, earlier).assign(count, _`${earlier}.length`);
    });
  };
}

/** Ajv's own throw on data with a key named `valueOf`, take quadratic time, and refuse 19.99 in steps of 0.01. */
function replaceComparisons(ajv: Ajv): void {
  const replace = <Setting, Value>(
    keyword: string,
    type: ('array' | 'number')[],
    compile: (setting: Setting) => (value: Value) => boolean,
  ): void => {
    ajv.removeKeyword(keyword).addKeyword({ keyword, type, compile, errors: false });
  };
  const among = (choices: unknown[]): ((value: unknown) => boolean) => {
    const scalars = new Set(choices);
    const others = new Set(choices.filter((choice) => Object(choice) === choice).map(spelt));
    return (value) => scalars.has(value) || (others.size > 0 && others.has(spelt(value)));
  };
  replace('enum', [], among);
  replace('const', [], (only) => among([only]));
  replace('multipleOf', ['number'], (step: number) => multiple(step).test as (value: number) => boolean);
  replace(
    'uniqueItems',
    ['array'],
    (isAsked) => (list: unknown[]) => !isAsked || isUnique(list) || isUnique(unrounded.get(list)),
  );
}

function isUnique(list: readonly unknown[] | undefined): boolean {
  return !!list && new Set(list.map(spelt)).size === list.length;
}

/** Text that two JSON values share only if they are equal. */
function spelt(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spelt)}]`;
  if (!isPlainObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${spelt(value[key])}`)}}`;
}
