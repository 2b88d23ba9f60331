import { isPlainObject, setOwn } from '../../support/plain-object.js';
import type { Budget } from '../limits.js';
import type { SourceText } from '../text/source-text.js';
import { listNode, mapNode, type Node, scalarNode } from './node.js';

/** A node as fresh plain data. */
export function toPlain(node: Node): unknown {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.value.map(toPlain);
  const object: Record<string, unknown> = {};
  node.value.forEach((child, key) => {
    setOwn(object, key, toPlain(child));
  });
  return object;
}

/**
 * Data from code as nodes, all at one place. Arrays and plain objects are copied, `undefined`
 * properties are left out, and anything else is kept as it is. `level` is the value's own, 1 for a root.
 */
export function fromPlain(
  value: unknown,
  budget: Budget,
  level: number,
  source?: SourceText,
  start = 0,
  end = start,
): Node {
  budget.spend(1, source, start);
  if (!Array.isArray(value) && !isPlainObject(value)) return scalarNode(value, source, start, end);
  budget.checkLevel(level, source, start);
  if (Array.isArray(value)) {
    const list = listNode(source, start, end);
    for (const item of value) list.value.push(fromPlain(item, budget, level + 1, source, start, end));
    return list;
  }
  const map = mapNode(source, start, end);
  for (const [key, child] of Object.entries(value)) {
    if (child !== undefined) map.value.set(key, fromPlain(child, budget, level + 1, source, start, end));
  }
  return map;
}
