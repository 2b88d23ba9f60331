import type { VariableLayer } from '../../support/variables.js';
import type { MapNode, Node } from '../nodes/node.js';
import { toPlain } from '../nodes/plain.js';
import type { ReadWarning } from '../reader.js';
import { expansionOf } from './references.js';

/** The keys of a map as variables. A list or a map is JSON, as it would be in a variable. */
export function toVariableLayer(
  root: MapNode,
  warnings: readonly ReadWarning[],
  isUnresolved?: (node: Node) => boolean,
): VariableLayer {
  const textOf = (node: Node): string =>
    node.kind === 'scalar' ? (node.typed ?? `${node.value ?? ''}`) : JSON.stringify(toPlain(node));
  const entries = Array.from(
    root.value,
    ([name, node]) =>
      [
        name,
        textOf(node),
        node.source?.locate(node.start),
        isUnresolved?.(node) ? 'unresolved' : expansionOf(node),
      ] as const,
  );
  return { entries, warnings };
}
