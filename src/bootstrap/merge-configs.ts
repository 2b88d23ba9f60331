import { Config, treeOf } from '../config/config.js';
import { emptiedSections } from '../config/emptied.js';
import type { Document } from '../config/files/read.js';
import { ConfigError } from '../formats/config-error.js';
import { Budget, type ConfigLimits } from '../formats/limits.js';
import { merge, type Owned } from '../formats/nodes/merge.js';
import type { MapNode, Node } from '../formats/nodes/node.js';
import { fromPlain } from '../formats/nodes/plain.js';
import type { ReadWarning } from '../formats/reader.js';
import { SourceText } from '../formats/text/source-text.js';
import { isStandardSchema, type StandardSchema } from '../inspector/internal.js';
import { isPlainObject } from '../support/plain-object.js';
import { isConfigDefinition } from './definitions.js';
import type { ConfigEntry } from './driver.js';

/** All that the environments say under one id. */
export interface MergedConfig {
  node: Node;
  /** The `@` keys that it provides. */
  readonly aggregates: Set<string>;
  readonly inspectors: Set<StandardSchema>;
}

export interface MergedConfigs {
  readonly byId: Map<string, MergedConfig>;
  readonly warnings: readonly ReadWarning[];
}

/** Lays each entry over the earlier ones of its id. */
export async function mergeConfigs(
  entries: readonly ConfigEntry[],
  context: unknown,
  limits: ConfigLimits | undefined,
): Promise<MergedConfigs> {
  const byId = new Map<string, MergedConfig>();
  const warnings: (readonly ReadWarning[])[] = [];
  const owned: Owned = new WeakSet();
  for (const entry of entries) {
    const { id, config, inspector, file } = entry;
    if (inspector !== undefined && !isStandardSchema(inspector)) {
      const reason = `The inspector of "${id}" must be an instance, such as new SchemaInspector(schema)`;
      throw new ConfigError(reason, { file });
    }
    const { root, warnings: own } = await documentOf(entry, context, limits);
    const earlier = byId.get(id);
    const merged = earlier ?? { node: root, aggregates: new Set(), inspectors: new Set() };
    if (earlier) merged.node = merge(earlier.node, root, true, owned);
    for (const name of isConfigDefinition(config) ? config.aggregates : aggregatesIn(root))
      merged.aggregates.add(name);
    if (inspector) merged.inspectors.add(inspector);
    byId.set(id, merged);
    warnings.push(own);
  }
  for (const [id, { node }] of byId) warnings.push(emptiedSections(node, [id]));
  return { byId, warnings: warnings.flat() };
}

async function documentOf(
  { id, config, file }: ConfigEntry,
  context: unknown,
  limits: ConfigLimits | undefined,
): Promise<Document> {
  let data: unknown = config;
  try {
    if (isConfigDefinition(config)) data = await config.read(context);
  } catch (cause) {
    // Its message may quote a secret, and stays out of ours.
    const reason = `The function of the config "${id}" threw. Does the context hold what it needs?`;
    throw new ConfigError(reason, { file }, { cause });
  }
  if (data instanceof Config)
    return { root: treeOf(data).share() as MapNode, warnings: treeOf(data).warnings };
  if (!isPlainObject(data)) throw new ConfigError(`The config "${id}" must give a plain object`, { file });
  const source = file === undefined ? undefined : new SourceText('', 'module', file);
  return { root: fromPlain(data, new Budget(limits), 1, source) as MapNode, warnings: [] };
}

function aggregatesIn(root: MapNode): string[] {
  const isXmlAttributes = (key: string): boolean => key === '@attributes' && root.source?.format === 'xml';
  return [...root.value.keys()].filter((key) => key.startsWith('@') && !isXmlAttributes(key));
}
