import type { FieldType } from '../../schema/schema-types.js';
import type { Shape } from '../../schema/shape.js';
import type { JsonSchema } from '../types.js';
import { describeChild } from './children.js';
import type { Position } from './job.js';
import { describeList, describeTuple } from './lists.js';
import { describeObject } from './objects.js';
import { anyOf, orNull, withChoice } from './parts.js';
import { describeText } from './text.js';
import type { Writer } from './writer.js';

type Describer = (shape: Shape, position: Position, writer: Writer) => JsonSchema;

const DURATION =
  '^([+-]?[0-9.]+([Ee][+-]?[0-9]+)?|([0-9.]+ ?(m|ms|milliseconds?|(s|sec|second|min|minute|h|hr|hour|day|week)s?|d|w) ?)+)$';
const SIZE = '^[0-9.]+( ?([KMGTkmgt][Ii]?)?[Bb])?$';
const DATE = '^[0-9]{4}-[0-9]{2}-[0-9]{2}([Tt ][0-9]{2}:[0-9]{2}[0-9:.Zz+-]*)?$';

/** The compiler holds this table to `FieldType`. */
export const DESCRIBERS: Readonly<Record<FieldType, Describer>> = {
  string: describeText,
  number: (shape, position, writer) => writer.typed('number', shape, writer.rules(shape, position)),
  integer: (shape, position, writer) => writer.typed('integer', shape, writer.rules(shape, position)),
  boolean: (shape, position, writer) => writer.typed('boolean', shape, writer.rules(shape, position)),
  duration: /* @__PURE__ */ amount('number', DURATION),
  size: /* @__PURE__ */ amount('integer', SIZE),
  date: (shape, _, writer) =>
    writer.typed('string', shape, [writer.job.isApi ? { format: 'date-time' } : spelt(DATE, shape, writer)]),
  // JSON has no files, and `binary` is OpenAPI's word for one.
  file: (shape, position, writer) =>
    writer.job.isApi
      ? writer.typed('string', shape, [{ format: 'binary' }])
      : describeAny(shape, position, writer),
  enum: describeEnum,
  any: describeAny,
  list: describeList,
  tuple: describeTuple,
  map: describeObject,
  object: describeObject,
  union: describeUnion,
  child: describeChild,
};

/** A number, which the input may give as text with a unit. */
function amount(type: string, pattern: string): Describer {
  return (shape, position, writer) => {
    const number = writer.typed(type, shape, [...writer.rules(shape, position), { minimum: 0 }]);
    return writer.isInput
      ? { anyOf: [{ type: 'string', ...spelt(pattern, shape, writer) }, number] }
      : number;
  };
}

/** Text that will be trimmed may have more at both ends. */
function spelt(pattern: string, { trim }: Shape, { isInput, job }: Writer): JsonSchema {
  return { pattern: trim && isInput && !job.isApi ? pattern.slice(1, -1) : pattern };
}

function describeAny({ nullable, takesBlanks }: Shape, _: Position, { job }: Writer): JsonSchema {
  return nullable || takesBlanks || job.isApi ? {} : { not: { type: 'null' } };
}

function describeEnum(shape: Shape, { overridden }: Position, writer: Writer): JsonSchema {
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

function describeUnion(union: Shape, position: Position, writer: Writer): JsonSchema {
  const takesSpellings = union.by !== undefined && writer.isInput && !writer.job.isApi;
  const branches = (union.members ?? []).map((member) => {
    const branch = takesSpellings ? withTagSpellings(member, union.by as string) : member;
    return writer.field(branch.label === union.label ? { ...branch, label: undefined } : branch, position);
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
