import type { Segment } from '../../support/path.js';
import { partOf } from '../../support/plain-object.js';
import { type Shape, someShape } from '../reading/shape.js';
import { TYPES } from '../types/index.js';

/**
 * The shape of what stands under a key, also in a tuple, a union, or a child that has a schema. `value` is
 * the data at `shape`, which picks a union's branch. Without it, a branch that keeps the key secret is preferred.
 */
export function innerShape(shape: Shape | undefined, key: Segment, value?: unknown): Shape | undefined {
  if (!shape) return undefined;
  const { child, members = [], by, tag, items, fields } = shape;
  if (child) return innerShape(child().core.schema?.shape, key, value);
  if (shape.type !== 'union') return items ?? fields?.get(`${key}`) ?? members[Number(key)];
  if (key === by) return tag;
  const chosen = by && members[tag?.values?.indexOf(`${partOf(value, by)}`) ?? -1];
  const inner = (chosen ? [chosen] : members).flatMap((branch) => innerShape(branch, key, value) ?? []);
  return inner.find((field) => someShape(field, ({ secret }) => secret)) ?? inner[0];
}

/** For a child that has a schema, that schema. */
export function ownShape(shape: Shape): Shape {
  const inner = shape.child?.().core.schema?.shape;
  return inner ? ownShape(inner) : shape;
}

/** Whether nothing but a list will do. */
export function takesList(given: Shape): boolean {
  const { type, members = [] } = ownShape(given);
  return type === 'union' ? members.every(takesList) : TYPES[type].inVariable === 'list';
}

export function shapeAt(root: Shape | undefined, path: readonly Segment[]): Shape | undefined {
  return path.reduce((shape, key) => innerShape(shape, key), root);
}
