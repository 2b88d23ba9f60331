import type { Node } from '../formats/nodes/node.js';

/**
 * A node as deeply frozen plain data. Instances and functions from code are left as they are. `frozen` keeps what
 * was made, which is sound because a locked Config never changes a node, and any other copies a shared one first.
 */
export function toFrozen(node: Node, frozen: Map<Node, unknown>): unknown {
  if (node.kind === 'scalar') return node.value;
  let value = frozen.get(node);
  if (!value) {
    value = Object.freeze(
      node.kind === 'list'
        ? node.value.map((item) => toFrozen(item, frozen))
        : Object.fromEntries(Array.from(node.value, ([key, child]) => [key, toFrozen(child, frozen)])),
    );
    frozen.set(node, value);
  }
  return value;
}
