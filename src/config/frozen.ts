import type { Node } from '../formats/nodes/node.js';

// Sound because a locked Config never changes a node, and any other copies a shared one first.
const frozen = /* @__PURE__ */ new WeakMap<Node, unknown>();

/** A node as deeply frozen plain data, made once. Instances and functions from code are left as they are. */
export function toFrozen(node: Node): unknown {
  if (node.kind === 'scalar') return node.value;
  let value = frozen.get(node);
  if (!value) {
    value = Object.freeze(
      node.kind === 'list'
        ? node.value.map(toFrozen)
        : Object.fromEntries(Array.from(node.value, ([key, child]) => [key, toFrozen(child)])),
    );
    frozen.set(node, value);
  }
  return value;
}
