import type { Segment } from '../../support/path.js';
import { flatItem, isFlat } from './flat-list.js';
import { childOf, isXml, type Node } from './node.js';

/** XML cannot write a list of one, so an element that is not repeated may stand for one. */
function isLoneElement(node: Node): boolean {
  return node.kind !== 'list' && isXml(node);
}

/** The items of a list, or of what may stand for one. */
export function itemsOf(node: Node): readonly Node[] | undefined {
  if (isLoneElement(node)) return [node];
  return node.kind === 'list' ? node.value : undefined;
}

/** As `childOf`, for a path into converted data: a lone element is its own first item, and `a,b` has two. */
export function itemOrChildOf(parent: Node | undefined, segment: Segment): Node | undefined {
  if (parent && isFlat(parent) && /^\d+$/.test(`${segment}`)) return flatItem(parent, +segment);
  return parent && `${segment}` === '0' && isLoneElement(parent) ? parent : childOf(parent, segment);
}
