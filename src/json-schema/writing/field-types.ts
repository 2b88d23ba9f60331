import { type FieldType, type Shape, TYPES } from '../../schema/internal.js';
import type { JsonSchema } from '../types.js';
import { describeChild } from './children.js';
import type { FieldSite } from './job.js';
import { describeList, describeTuple } from './lists.js';
import { describeObject } from './objects.js';
import { anyOf, orNull, withChoice } from './parts.js';
import { explainPatterns } from './pattern-messages.js';
import { describeText, emptyTextIn } from './text.js';
import type { Writer } from './writer.js';

type Describer = (shape: Shape, site: FieldSite, writer: Writer) => JsonSchema;

/** The types that take more to describe than the facts in their definitions. */
const DESCRIBERS: Readonly<Partial<Record<FieldType, Describer>>> = {
  string: describeText,
  enum: describeEnum,
  list: describeList,
  tuple: describeTuple,
  map: describeObject,
  object: describeObject,
  union: describeUnion,
  child: describeChild,
};

/** What an editor says of text that does not match a type's pattern. */
const SPELLINGS: Readonly<Partial<Record<FieldType, string>>> = {
  date: '{field} must be a date such as 2030-01-31',
  duration: '{field} must be a duration such as 30s or 5m',
  size: '{field} must be a size such as 10MB or 512KiB',
};

export function describeType(shape: Shape, site: FieldSite, writer: Writer): JsonSchema {
  return (DESCRIBERS[shape.type] ?? describeByDefinition)(shape, site, writer);
}

function describeByDefinition(shape: Shape, site: FieldSite, writer: Writer): JsonSchema {
  const { json, pattern, format, isAmount } = TYPES[shape.type];
  const text = writer.job.isApi && format ? { format } : pattern && spelt(pattern, shape, writer);
  if (!json && !text) return describeAny(shape, site, writer);
  if (!json || json === 'string') return writer.typed('string', shape, text ? [text] : []);
  const value = writer.typed(json, shape, [
    ...writer.rules(shape, site),
    ...(isAmount ? [{ minimum: 0 }] : []),
  ]);
  return text && writer.isInput ? { anyOf: [{ type: 'string', ...text }, value] } : value;
}

/** Text that will be trimmed may have more at both ends. */
function spelt(pattern: string, { trim, type }: Shape, { isInput, job }: Writer): JsonSchema {
  const part = { pattern: trim && isInput && !job.isApi ? pattern.slice(1, -1) : pattern };
  return explainPatterns(part, job, SPELLINGS[type]);
}

function describeAny(shape: Shape, site: FieldSite, writer: Writer): JsonSchema {
  if (writer.job.isApi || shape.takesBlanks) return {};
  if (shape.exact && emptyTextIn(shape, site, writer) === 'refused')
    return { not: { enum: shape.nullable ? [''] : ['', null] } };
  return shape.nullable ? {} : { not: { type: 'null' } };
}

function describeEnum(shape: Shape, { overridden }: FieldSite, writer: Writer): JsonSchema {
  const { values = [], nullable, secret } = shape;
  const numeric = values.some((value) => typeof value === 'number' && !Number.isInteger(value));
  const typeOf = (value: unknown): string =>
    typeof value === 'number' && !numeric ? 'integer' : typeof value;
  const types = [...new Set(values.map(typeOf))];
  if (secret || overridden) return anyOf(types.map((type) => writer.typed(type, shape, [])));
  const choices = { enum: [...new Set(values)] };
  return types.length > 1
    ? withChoice(choices, nullable && [null])
    : writer.typed(types[0] as string, shape, [choices]);
}

function describeUnion(union: Shape, site: FieldSite, writer: Writer): JsonSchema {
  const takesSpellings = union.by !== undefined && !union.exact && writer.isInput && !writer.job.isApi;
  const mayLack = site.mayLack || union.optional || union.default !== undefined;
  const branches = (union.members ?? []).map((member) => {
    const branch = takesSpellings ? withTagSpellings(member, union.by as string) : member;
    return writer.field(branch.label === union.label ? { ...branch, label: undefined } : branch, {
      ...site,
      mayLack,
    });
  });
  return orNull({ anyOf: branches }, union.nullable);
}

/** The branch that is named `'1'` or `'true'` is picked by the number or the boolean too. */
function withTagSpellings(branch: Shape, by: string): Shape {
  const tag = branch.fields?.get(by) as Shape;
  const [name] = tag.values as [string];
  const others = [Number(name), true, false].filter((value) => `${value}` === name && !/NaN|Inf/.test(name));
  return { ...branch, fields: new Map(branch.fields).set(by, { ...tag, values: [name, ...others] }) };
}
