import { childOf, isUntyped, isXml, type Node } from '../formats/node.js';
import { toPlain } from '../formats/plain.js';
import type { Frame } from '../inspector/frame.js';
import { type Entry, type Source, segmentsOf } from '../inspector/issue.js';
import { record } from '../inspector/logging.js';
import type { Segment } from '../inspector/path.js';
import { place } from '../inspector/terminal.js';
import { isAboutKey } from '../schema/faults.js';
import type { FileOrigin } from '../schema/file-origin.js';
import { likelySecrets, looksSecret, redactEntry, secretsOf } from '../schema/secrets.js';
import { copyBehind } from './copies.js';
import { excerptOf } from './excerpt.js';
import type { Document } from './read.js';

/** Where a value stands. A map is found by its key, since its entries may be far below. */
export function sourceOf(node: Node, atKey = node.kind === 'map'): Source | undefined {
  return node.source?.locate(atKey && node.keyStart >= 0 ? node.keyStart : node.start);
}

/** Hands a frame the plain data of a Config, and the means to place each issue in its file. */
export function openForRun({ root, warnings }: Document, base: Frame): void {
  base.value = toPlain(root);
  const copy = copyBehind(base);
  if (copy === 'incompatible') return;
  for (const { code, message, source } of warnings) {
    base._origin = {
      _annotate(entry) {
        place(entry, source);
      },
    };
    record(base, '', message, 'warnings', code);
  }
  const origin: FileOrigin = {
    _annotate: (entry) => annotate(entry, root, segmentsOf(entry, base), copy === 'this'),
    describe(frame, key, value) {
      const { node, missing } = follow(root, segmentsOf({ frame, key }, base));
      if (missing) return {};
      return {
        typed: node.kind === 'scalar' && Object.is(node.value, value) ? node.typed : undefined,
        lacksLists: isXml(node),
        isText: isUntyped(node),
        isEmptyArray: node.source?.format === 'php' && Array.isArray(value) && !value.length,
      };
    },
  };
  base._origin = origin;
}

/** Goes as far along a path as the nodes do. `placed` is the last one on the way that is in a file. */
function follow(root: Node, segments: readonly Segment[]): { node: Node; placed: Node; missing: boolean } {
  let node = root;
  let placed = root;
  for (const segment of segments) {
    // A lone XML element stands for a list of one.
    if (segment === 0 && node.kind !== 'list' && isXml(node)) continue;
    const child = childOf(node, segment);
    if (!child) return { node, placed, missing: true };
    node = child;
    if (child.source) placed = child;
  }
  return { node, placed, missing: false };
}

function annotate(entry: Entry, root: Node, segments: readonly Segment[], knowsSecrets: boolean): void {
  const { node, placed, missing } = follow(root, segments);
  const atKey = missing || isAboutKey(entry.rule);
  redactEntry(entry, () => (missing ? [] : likelySecrets(toPlain(node), segments)));
  const isSecret = (text: string): boolean =>
    !knowsSecrets || looksSecret(segments, text) || secretsOf(entry.frame.run).occurIn(text);
  place(entry, sourceOf(missing ? placed : node, atKey || undefined), () =>
    !atKey && node.kind === 'scalar' ? excerptOf(node, isSecret) : undefined,
  );
}
