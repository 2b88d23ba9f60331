import type { BuiltRule, KnownRules } from '../inspector/internal.js';
import { refuse } from '../support/misuse.js';
import type { FieldType } from './schema-types.js';
import type { Shape } from './shape.js';

export type Kind = 'string' | 'number' | 'boolean' | 'date' | 'file' | 'list' | 'object';

/** The kind of value that a field's rules get. Empty where the type alone does not say. */
export const KINDS = {
  string: 'string',
  number: 'number',
  integer: 'number',
  duration: 'number',
  size: 'number',
  boolean: 'boolean',
  date: 'date',
  file: 'file',
  list: 'list',
  tuple: 'list',
  map: 'object',
  object: 'object',
  enum: '',
  union: '',
  any: '',
  child: '',
} as const satisfies Record<FieldType, Kind | ''>;

type Fit = readonly [
  suits: readonly Kind[],
  mayPassToo: readonly Kind[],
  rules: readonly (keyof KnownRules)[],
];

/**
 * The kinds that a built-in rule is meant for, which `TypedSchema` allows, and those that can pass it all the
 * same, as `'5'` passes `min`. A rule that is not here takes any kind.
 */
// biome-ignore format: a row a line
export const FITS = [
  [['string'], [], ['stringType', 'alpha', 'lowercase', 'uppercase', 'slug', 'email', 'phone', 'url', 'domain', 'ip']],
  [['string'], [], ['macAddress', 'uuid', 'json', 'base64', 'hexRgbColor', 'version', 'currencyCode', 'languageCode', 'iban']],
  [['string'], ['number'], ['alnum', 'digit', 'noWhitespace', 'printable', 'regex', 'startsWith', 'endsWith', 'time']],
  [['string', 'number'], [], ['postalCode', 'countryCode', 'creditCard', 'luhn', 'isbn', 'imei']],
  [['number', 'string'], [], ['port', 'decimal', 'intVal', 'floatVal', 'numericVal']],
  [['number'], ['string'], ['min', 'max', 'between', 'greaterThan', 'lessThan', 'positive', 'negative', 'multiple', 'even', 'odd']],
  [['number'], [], ['intType', 'number']],
  [['boolean'], [], ['boolType']],
  [['boolean', 'string', 'number'], [], ['boolVal', 'trueVal', 'falseVal']],
  [['date', 'string'], ['number'], ['date', 'dateTime', 'before', 'after', 'onOrBefore', 'onOrAfter', 'minAge', 'maxAge']],
  [['file'], [], ['fileSize', 'mimetype', 'extension']],
  [['string', 'list'], [], ['length']],
  [['string', 'list'], ['number'], ['contains']],
  [['list'], [], ['arrayType', 'unique', 'subset', 'each']],
  [['object'], ['date', 'file'], ['objectType']],
  [['object', 'list'], ['date', 'file'], ['key']],
] as const satisfies readonly Fit[];

/** Rules that say the same of different kinds. */
const COUNTERPARTS: readonly (readonly string[])[] = [
  ['between', 'length', 'fileSize'],
  ['min', 'length', 'fileSize', 'onOrAfter'],
  ['max', 'length', 'fileSize', 'onOrBefore'],
  ['greaterThan', 'length', 'fileSize', 'after'],
  ['lessThan', 'length', 'fileSize', 'before'],
  ['subset', 'in'],
];

function fitOf(name: string): Fit | undefined {
  return FITS.find((fit: Fit) => fit[2].includes(name as never));
}

function kindsOf({ type, values, members = [] }: Shape): string[] {
  if (type === 'union') return members.flatMap((branch) => (branch.transform ? '' : kindsOf(branch)));
  return values?.map((value) => typeof value) ?? [KINDS[type]];
}

/** Throws if the field is exact, and the rule is a built-in one that no value of it can pass. */
export function checkFit(shape: Shape, spec: unknown, resolve: (spec: unknown) => BuiltRule): void {
  if (!shape.exact) return;
  // Only a built-in rule has its name as its key in a locale, and only until it is reworded.
  const isReworded = typeof (spec as BuiltRule).message === 'string' && typeof spec === 'object';
  const { name, messageKey } = resolve(isReworded ? { ...spec, message: undefined } : spec);
  const [key, variant = name] = messageKey.split('.');
  const fit = key === name && fitOf(name);
  const kinds = kindsOf(shape) as Kind[];
  if (!fit || kinds.some((kind) => !kind || fit[0].includes(kind) || fit[1].includes(kind))) return;
  const kind = kinds[0] as Kind;
  // The variant comes first, so that `length` with one bound leads to `min` or to `max`.
  const meant =
    [variant, name]
      .flatMap((word) => COUNTERPARTS.filter((names) => names.includes(word)).flat())
      .find((other) => fitOf(other)?.[0].includes(kind) ?? true) ??
    (kind === 'list' && 'each');
  const advice = meant ? `"${meant}"` : `the type "${fit[0][0]}"`;
  refuse(`No value of this ${shape.type} can pass the rule "${name}". Did you mean ${advice}?`);
}
