import { itemOrChildOf } from '../../formats/nodes/lone-element.js';
import { layersOf } from '../../formats/nodes/merge.js';
import type { Node } from '../../formats/nodes/node.js';
import { innerShape, type Shape, TYPES } from '../../schema/internal.js';
import { MASK } from '../../secrets/secrets.js';
import { type Segment, toPath } from '../../support/path.js';
import { isPlainObject } from '../../support/plain-object.js';
import { nearest } from '../../support/suggest.js';
import { rootOf } from '../loading/config-files.js';
import { entryOf, type Settings } from '../loading/settings.js';

/** A key that the files, the schema's value or the schema itself has. */
export interface KnownKey {
  readonly path: readonly Segment[];
  /** What the application gets. */
  readonly value: unknown;
  /** What stands there in the files, with the maps that later layers replaced. */
  readonly inFiles: readonly Node[];
  readonly shape: Shape | undefined;
}

export function rootKey({ value, config, schema }: Settings): KnownKey {
  return { path: [], value, inFiles: [rootOf(config)], shape: schema?.shape };
}

export function keysIn({ path, value, inFiles, shape }: KnownKey): KnownKey[] {
  const names = new Set([
    ...(Array.isArray(value) || isPlainObject(value) ? Object.keys(value) : []),
    ...inFiles.flatMap((node) => (node.kind === 'scalar' ? [] : Array.from(node.value.keys(), String))),
    ...(shape?.fields?.keys() ?? []),
  ]);
  return Array.from(names, (name) => ({
    path: [...path, name],
    value: entryOf(value, name),
    inFiles: inFiles.flatMap((node) => withReplacedMaps(itemOrChildOf(node, name))),
    shape: innerShape(shape, name, value),
  }));
}

function withReplacedMaps(node: Node | undefined): Node[] {
  if (!node) return [];
  const layers = layersOf(node);
  const lastReplacer = layers.findLastIndex(({ kind }) => kind !== 'map');
  return [node, ...layers.filter(({ kind }, at) => kind === 'map' && at < lastReplacer)];
}

/** Every key that is spelt so. There may be several, as the name of a key may hold dots itself. */
export function findKeys(parent: KnownKey, dotted: string): KnownKey[] {
  const spellings = [dotted, toPath(dotted)];
  return keysIn(parent).flatMap((key) => {
    const name = key.path.join('.');
    if (spellings.includes(name)) return key;
    if (!spellings.some((spelling) => spelling.startsWith(`${name}.`))) return [];
    return isMaskedGroup(key) ? key : findKeys(key, dotted);
  });
}

/** A list or a map that a secret variable gave. It answers for all that is inside it. */
function isMaskedGroup({ value, shape }: KnownKey): boolean {
  return value === MASK && !!shape && !!TYPES[shape.type].inVariable;
}

/** The key that was most likely meant: one spelt nearly so, or else one that ends so. */
export function suggestKey(root: KnownKey, dotted: string, { mask }: Settings): string | undefined {
  const keys = keysIn(root);
  for (const key of keys) if (!mask?.hides(key.path)) for (const inner of keysIn(key)) keys.push(inner);
  const names = keys.map(({ path }) => path.join('.'));
  return nearest(toPath(dotted), names) ?? names.find((name) => name.endsWith(`.${dotted}`));
}
