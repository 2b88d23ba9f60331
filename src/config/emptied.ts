import { isXml, type Node } from '../formats/nodes/node.js';
import type { PlacedWarning } from '../schema/internal.js';
import type { Segment } from '../support/path.js';
import { formatSource } from '../support/source.js';
import { sourceOf } from './inspecting/origin.js';

/** A warning for each key with nothing beneath it that took the place of all that an earlier layer had there. */
export function emptiedSections(root: Node, prefix: readonly Segment[] = []): PlacedWarning[] {
  const warnings: PlacedWarning[] = [];
  const path = [...prefix];
  const visit = (node: Node): void => {
    node.layers?.forEach((layer, at, layers) => {
      const lost = layers[at - 1];
      if (!lost || !isFilled(lost) || !isBlank(layer)) return;
      const setter = formatSource(sourceOf(lost, true)) || 'the code';
      const message = `This key has nothing beneath it, so all that ${setter} set here is lost. Remove the key to keep that`;
      warnings.push({
        code: 'emptiedSection',
        message,
        source: sourceOf(layer, true) ?? {},
        path: [...path],
      });
    });
    if (node.kind !== 'map') return;
    node.value.forEach((child, key) => {
      path.push(key);
      visit(child);
      path.pop();
    });
  };
  visit(root);
  return warnings;
}

function isFilled(node: Node): boolean {
  return node.kind === 'map' ? node.value.size > 0 : node.kind === 'list' && node.value.length > 0;
}

/** A written `null` is a choice. A key alone is what is left when its entries are commented out. */
function isBlank(node: Node): boolean {
  if (isXml(node)) return node.value === '';
  const { value, source, start, end } = node;
  return value === null && !!source?.text && !/null|~/i.test(source.text.slice(start, end));
}
