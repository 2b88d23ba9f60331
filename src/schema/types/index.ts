import type { FieldType } from '../typing/schema-types.js';
import { ANY } from './any.js';
import { BOOLEAN } from './boolean.js';
import { CHILD } from './child.js';
import { DATE } from './date.js';
import { DURATION } from './duration.js';
import { ENUM } from './enum.js';
import { FILE } from './file.js';
import { INTEGER } from './integer.js';
import { LIST } from './list.js';
import { MAP } from './map.js';
import { NUMBER } from './number.js';
import { OBJECT } from './object.js';
import { SIZE } from './size.js';
import { STRING } from './string.js';
import { TUPLE } from './tuple.js';
import type { TypeDefinition } from './type-definition.js';
import { UNION } from './union.js';

/** The compiler holds this table to `FieldType`. Of the types that fit a value, `init` proposes the first. */
export const TYPES: Readonly<Record<FieldType, TypeDefinition>> = {
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  duration: DURATION,
  size: SIZE,
  date: DATE,
  file: FILE,
  enum: ENUM,
  any: ANY,
  list: LIST,
  map: MAP,
  object: OBJECT,
  tuple: TUPLE,
  union: UNION,
  child: CHILD,
};
