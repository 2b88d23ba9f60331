import { expansionOf } from '../../formats/env/references.js';
import type { Budget } from '../../formats/limits.js';
import { itemsOf } from '../../formats/nodes/lone-element.js';
import { layersOf, replace } from '../../formats/nodes/merge.js';
import { childOf, listNode, mapNode, type Node } from '../../formats/nodes/node.js';
import { fromPlain } from '../../formats/nodes/plain.js';
import type { Visit } from '../../inspector/internal.js';
import { variablesBeneath } from '../../schema/internal.js';
import type { Segment } from '../../support/path.js';
import { isPlainObject } from '../../support/plain-object.js';
import { VariableSource } from '../variables.js';

/**
 * The value of a visit that inspected `given`, as nodes. A converted value keeps the position of what was
 * written, a variable's becomes a layer over it, and a default has no source.
 */
export function convertedNode(given: Node, visit: Visit, budget: Budget): Node {
  const variables = new Map(variablesBeneath(visit).map(([path, source]) => [keyOf(path), source]));
  const convert = (node: Node | undefined, value: unknown, path: readonly Segment[]): Node => {
    const level = path.length + 1;
    const variable = variables.size ? variables.get(keyOf(path)) : undefined;
    if (variable) return replace(node, fromPlain(value, budget, level, new VariableSource(variable)));
    if (!Array.isArray(value) && !isPlainObject(value)) {
      const isSame = node?.kind === 'scalar' && Object.is(node.value, value);
      return isSame ? node : inPlaceOf(node, fromPlain(value, budget, level));
    }
    budget.checkLevel(level, node?.source, node?.start ?? 0);
    if (Array.isArray(value)) {
      const written = node && itemsOf(node);
      // The items of a text, such as `a,b` from a variable, all stand where that does.
      const items = value.map((item, at) => convert(written ? written[at] : node, item, [...path, at]));
      return inPlaceOf(node, { ...listNode(), value: items });
    }
    const map = mapNode();
    for (const [key, child] of Object.entries(value)) {
      if (child !== undefined) map.value.set(key, convert(childOf(node, key), child, [...path, key]));
    }
    // The layers of a map are what each file set, not the result of merging them.
    return node?.kind === 'map' ? { ...node, value: map.value } : inPlaceOf(node, map);
  };
  return convert(given, visit.value, []);
}

function inPlaceOf(written: Node | undefined, converted: Node): Node {
  if (!written) return converted;
  const { source, start, end, keyStart, keyEnd } = written;
  const placed = { ...converted, source, start, end, keyStart, keyEnd, expansion: expansionOf(written) };
  return { ...placed, layers: [...layersOf(written).slice(0, -1), placed] };
}

function keyOf(path: readonly Segment[]): string {
  return JSON.stringify(path.map(String));
}
