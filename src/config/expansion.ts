import { expansionOf, writesReference } from '../formats/env/references.js';
import { itemOrChildOf } from '../formats/nodes/lone-element.js';
import type { Node } from '../formats/nodes/node.js';
import { looksSecret, MASK } from '../secrets/secrets.js';
import type { Segment } from '../support/path.js';
import { isPlainObject } from '../support/plain-object.js';
import type { ExpandedText } from '../support/variables.js';

/** Whether it is text of a data file with a `${NAME}` that `expand` would have replaced. */
export function hasReference(node: Node): boolean {
  if (node.kind !== 'scalar' || !node.source?.text || expansionOf(node)) return false;
  return typeof node.value === 'string' && writesReference(node);
}

/** The texts, in any layer, that variables were put into. */
export function expandedTexts(root: Node): ExpandedText[] {
  const found: ExpandedText[] = [];
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    const insertions = expansionOf(node)?.insertions;
    if (insertions?.length) found.push({ value: `${node.value}`, insertions });
    if ((node.kind === 'scalar' && !node.layers) || seen.has(node)) return;
    seen.add(node);
    if (node.kind !== 'scalar') node.value.forEach(visit);
    node.layers?.forEach(visit);
  };
  visit(root);
  return found;
}

/**
 * A value without what its node took from variables that look secret. They are found by place, since a secret
 * may be as common as `7`, or be converted past recognition. Where no schema says which keys are secret, give
 * the value's `path`, and any variable is masked under a key that looks so.
 */
export function withoutExpandedSecrets(
  value: unknown,
  node: Node | undefined,
  path?: readonly Segment[],
): unknown {
  if (value === undefined || !node) return value;
  const { secrets = [], variables = [] } = expansionOf(node) ?? {};
  if (secrets.length || (path && variables.length && looksSecret(path, node.value))) return MASK;
  if (node.kind === 'scalar') return value;
  const part = (child: unknown, key: Segment): unknown =>
    withoutExpandedSecrets(child, itemOrChildOf(node, key), path && [...path, key]);
  if (Array.isArray(value)) return value.map(part);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, part(child, key)]));
}
