import { Refusal, tidied } from '../../inspector/internal.js';
import { type Shape, someShape } from '../../schema/shape.js';
import { holdsSecret, looksSecret } from '../../secrets/secrets.js';
import { isPlainObject } from '../../support/plain-object.js';

/** Their text is no secret, whatever the field is called. */
const PUBLIC: readonly unknown[] = ['duration', 'size', 'date', 'enum'] satisfies Shape['type'][];

/**
 * A field's default as correctly typed JSON. It is `undefined` if it may be a secret, if JSON cannot hold
 * it, or if only a run could tell what becomes of it.
 */
export function defaultOf(shape: Shape, isInput: boolean): unknown {
  if (holdsSecret(shape)) return undefined;
  let isFit = true;
  const typed = (value: unknown, at: Shape | undefined, name: string | number): unknown => {
    if (at && value !== null && needsRun(at, isInput)) isFit = false;
    const members = at?.type === 'tuple' ? at.members : undefined;
    if (Array.isArray(value))
      return Array.from(value, (item, index) => typed(item, at?.items ?? members?.[index], name));
    if (isPlainObject(value)) {
      const entries = Object.entries(value).filter(([, item]) => item !== undefined);
      return Object.fromEntries(
        entries.map(([key, item]) => [key, typed(item, at?.items ?? at?.fields?.get(key), key)]),
      );
    }
    const scalar = at ? converted(value, at, isInput) : value;
    if (typeof scalar === 'string')
      isFit &&= !scalar || PUBLIC.includes(at?.type) || !looksSecret([name], scalar);
    else isFit &&= scalar === null || typeof scalar === 'boolean' || Number.isFinite(scalar);
    return scalar;
  };
  const value = typed(shape.default, shape, shape.place.at(-1) ?? '');
  return isFit ? value : undefined;
}

/** A child may hold secrets of its own. */
function needsRun(shape: Shape, isInput: boolean): boolean {
  if (shape.type === 'union') return !isInput || someShape(shape, (inner) => inner.child);
  return !!shape.child || (!isInput && !!shape.transform);
}

function converted(value: unknown, shape: Shape, isInput: boolean): unknown {
  const given = tidied(value, shape);
  if (isInput && (shape.type === 'duration' || shape.type === 'size')) return given;
  const parsed = shape.parse?.(given, shape) ?? given;
  if (parsed instanceof Refusal) return given;
  return parsed instanceof Date && shape.type === 'date' ? parsed.toJSON() : parsed;
}
