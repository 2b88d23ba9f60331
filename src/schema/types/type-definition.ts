import type { Expectation } from '../../inspector/internal.js';
import type { FieldReader } from '../field-reader.js';
import { Refusal } from '../refusal.js';
import type { Shape, TypeSettings } from '../shape.js';
import type { Slot } from '../slot.js';

/** All that is particular to one field type. What every field goes through is in `Slot`. */
export interface TypeDefinition {
  /** The options that it has beyond those of every field. */
  readonly options?: readonly string[];
  /** Checks and reads those options. */
  read?(reader: FieldReader): TypeSettings;
  /** Gives the converted value, a `Refusal`, or a `Later` of either. */
  convert(value: unknown, slot: Slot): unknown;
  /** For a type of single values: the part of `convert` that needs nothing but the value, and has no effects. */
  readonly parse?: ((value: unknown, shape: Shape) => unknown) | undefined;
  /** `''` is one of its values. */
  readonly holds?: Expectation['holds'];
  /** For a list or a map: what an empty XML element stands for. */
  readonly empty?: () => unknown;
  /** How a variable's text is taken apart, if it is: as JSON, or also at its commas. */
  readonly inVariable?: 'json' | 'list';
}

interface ScalarDefinition extends Pick<TypeDefinition, 'options' | 'read' | 'holds'> {
  parse(value: unknown, shape: Shape): unknown;
  /** Another reading of a value that `parse` refused, from how it was written in its file or form. */
  respell?(value: unknown, slot: Slot): unknown;
}

/** Defines a type of single values. */
export function scalarType({ respell, ...definition }: ScalarDefinition): TypeDefinition {
  const { parse } = definition;
  const convert = (value: unknown, slot: Slot): unknown => {
    const parsed = parse(value, slot.plan);
    return respell && parsed instanceof Refusal ? parse(respell(value, slot), slot.plan) : parsed;
  };
  return { ...definition, convert };
}
