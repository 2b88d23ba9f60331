import { Doubt, type Expectation, type Reading, Refusal } from '../../inspector/internal.js';
import type { FieldReader } from '../reading/field-reader.js';
import type { Shape, TypeSettings } from '../reading/shape.js';
import type { Slot } from '../running/slot.js';

/** All that is particular to one field type. What every field goes through is in `Slot`. */
export interface TypeDefinition {
  /** The options that it has beyond those of every field. */
  readonly options?: readonly string[];
  /** Checks and reads those options. */
  read?(reader: FieldReader): TypeSettings;
  /** Gives the converted value, a `Refusal`, or a `Later` of either. */
  convert(value: unknown, slot: Slot): unknown;
  /** For a type of single values: the part of `convert` that needs nothing but the value, and has no effects. */
  readonly parse?: ((value: unknown, shape: Shape, reading?: Reading) => unknown) | undefined;
  /** What its rules get, if the type alone says. */
  readonly kind?: 'string' | 'number' | 'boolean' | 'date' | 'file' | 'list' | 'object';
  /** Whether a value is of the type as it stands. Compiled code then skips `parse`, and `init` proposes the type. */
  readonly isReady?: (value: unknown) => boolean;
  /** For a type of single values: the type that they have in JSON Schema. */
  readonly json?: 'string' | 'number' | 'integer' | 'boolean';
  /** A converted value as a JSON scalar, if it is none already. Values that give the same one are equal. */
  toJson?(value: unknown): unknown;
  /** JSON has no such type, so even an exact field converts text to it. All such text matches this. */
  readonly pattern?: string;
  /** The `format` of its text in an API document. */
  readonly format?: string;
  /** It is a number with a unit: never negative, no secret, and best shown as it was written. */
  readonly isAmount?: boolean;
  /** `''` is one of its values. */
  readonly holds?: Expectation['holds'];
  /** For a list or a map: what an empty XML element stands for. */
  readonly empty?: () => unknown;
  /** How a variable's text is taken apart, if it is: as JSON, or also at its commas. */
  readonly inVariable?: 'json' | 'list';
}

interface ScalarDefinition extends Omit<TypeDefinition, 'convert' | 'empty' | 'inVariable'> {
  parse(value: unknown, shape: Shape, reading?: Reading): unknown;
  /** Another reading of a value that `parse` refused, from how it was written in its file or form. */
  reread?(value: unknown, slot: Slot): unknown;
  /** A better refusal than that of `parse`, for the words that are too costly to find on every try. */
  explain?(value: unknown, slot: Slot): Refusal;
}

/** Defines a type of single values. */
export function scalarType({ reread, explain, ...definition }: ScalarDefinition): TypeDefinition {
  const read = (value: unknown, slot: Slot): unknown => {
    const { plan, reading } = slot;
    const { parse = definition.parse } = plan;
    const parsed = parse(value, plan, reading);
    if (Object.is(parsed, value)) return parsed;
    // No type takes `undefined`, so that gives its refusal.
    if (plan.refusesConversion && slot.isTyped(value))
      return parsed instanceof Refusal ? parsed : parse(undefined, plan, reading);
    if (parsed instanceof Doubt) return slot.doubt(parsed);
    const other = reread && parsed instanceof Refusal ? reread(value, slot) : value;
    return other === value ? parsed : parse(other, plan, reading);
  };
  const convert = (value: unknown, slot: Slot): unknown => {
    const result = read(value, slot);
    return explain && result instanceof Refusal ? explain(value, slot) : result;
  };
  return { ...definition, convert };
}
