import { repeatsIn } from '../../formats/nodes/flat-list.js';
import type { Node } from '../../formats/nodes/node.js';
import type { Core, Visit } from '../../inspector/internal.js';
import { warnOfRepeat } from '../../schema/internal.js';

/** Warns of every repeated option, unless a schema is there to say which of them are lists. */
export function warnOfRepeats(visit: Visit, root: Node): void {
  const cores = new Set<Core>([visit.core]);
  for (const { inspect, isForeign, schema, children } of cores) {
    // A schema of `/lean` has no such settings, and takes no text apart.
    if (schema ? schema.variableSettings : inspect && !isForeign) return;
    for (const child of children.values()) cores.add(child);
  }
  const search = (node: Node, path: readonly string[]): void => {
    if (node.kind !== 'map') return;
    for (const repeat of repeatsIn(node)) warnOfRepeat(visit, path, repeat);
    for (const [key, child] of node.value) if (child.kind === 'map') search(child, [...path, key]);
  };
  search(root, []);
}
