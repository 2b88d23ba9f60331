import type { ListNode, MapNode, Node } from './node.js';

/** The maps and lists that one holder made itself and has not shared, which it may change in place. */
export type Owned = WeakSet<Node>;

/** The node itself if it is owned, otherwise an owned copy. */
export function own<N extends MapNode | ListNode>(node: N, owned: Owned): N {
  if (owned.has(node)) return node;
  const value = node.kind === 'map' ? new Map(node.value) : [...node.value];
  const copy = { ...node, value, layers: [...layersOf(node)] };
  owned.add(copy);
  return copy;
}

/** As `own`, for a change by code, which becomes the node's winning layer. */
export function ownForEdit<N extends MapNode | ListNode>(node: N, owned: Owned): N {
  const edited = own(node, owned);
  stack(edited.layers as Node[], { ...edited, source: undefined, layers: undefined });
  return edited;
}

export function layersOf(node: Node): readonly Node[] {
  return node.layers ?? [node];
}

/** `winner` in the place of `loser`, remembering both. */
export function replace(loser: Node | undefined, winner: Node): Node {
  if (!loser) return winner;
  const layers = loser.layers?.slice() ?? [loser];
  stack(layers, winner);
  const copy = { ...winner };
  copy.layers = layers;
  return copy;
}

/** Maps merge deeply and anything else is replaced whole. Without `override`, what is there wins. */
export function merge(base: Node | undefined, incoming: Node, override: boolean, owned: Owned): Node {
  if (base?.kind !== 'map' || incoming.kind !== 'map') {
    if (override || !base) return replace(base, incoming);
    // The copy that `replace` makes shares its items with `base`, so it must not count as owned.
    return replace(incoming, base);
  }
  const merged = own(base, owned);
  // Before the code is warm, `forEach` is much quicker than `for…of` with a pair for each key.
  incoming.value.forEach((child, key) => {
    merged.value.set(key, merge(merged.value.get(key), child, override, owned));
  });
  const layers = merged.layers as Node[];
  if (override) stack(layers, incoming);
  else layers.unshift(...layersOf(incoming));
  // A map keeps a place in a file even when code adds to it.
  if (incoming.source && (override || !merged.source)) {
    const { source, start, end, keyStart, keyEnd } = incoming;
    Object.assign(merged, { source, start, end, keyStart, keyEnd });
  }
  return merged;
}

function stack(layers: Node[], winner: Node): void {
  layersOf(winner).forEach((layer) => {
    // Changes by code count as one layer, or a value that is set often would fill the memory.
    if (!layer.source && !layers.at(-1)?.source) layers.pop();
    layers.push(layer);
  });
}
