import { ConfigError } from '../formats/config-error.js';
import { merge, type Owned, ownForEdit, replace } from '../formats/nodes/merge.js';
import {
  childOf,
  type ListNode,
  listNode,
  type MapNode,
  mapNode,
  type Node,
  nodeAt,
} from '../formats/nodes/node.js';
import type { ReadWarning } from '../formats/reader.js';
import type { Segment } from '../support/path.js';
import type { Document } from './files/read.js';

/** The nodes of one Config. Nodes are shared freely, and copied before their first change. */
export class Tree {
  #root: MapNode = mapNode();
  #owned: Owned = new WeakSet();
  readonly warnings: ReadWarning[] = [];

  /** For a look that ends before the next change. */
  peek(segments: readonly Segment[]): Node | undefined {
    return nodeAt(this.#root, segments);
  }

  /** A node to keep: later changes to this tree leave it alone. */
  share(segments: readonly Segment[] = []): Node | undefined {
    this.#owned = new WeakSet();
    return this.peek(segments);
  }

  /** Merges a document in, nested under the prefix. */
  add({ root, warnings }: Document, prefix: readonly Segment[], override: boolean): void {
    const nested = prefix.reduceRight<MapNode>((inner, segment) => {
      const outer = mapNode(root.source, root.start);
      outer.value.set(`${segment}`, inner);
      return outer;
    }, root);
    this.#root = merge(this.#root, nested, override, this.#owned) as MapNode;
    for (const warning of warnings) this.warnings.push(warning);
  }

  set(segments: readonly Segment[], node: Node): void {
    this.#update(segments, (old) => replace(old, node));
  }

  unset(segments: readonly Segment[]): void {
    if (this.peek(segments)) this.#update(segments, () => undefined);
  }

  insert(segments: readonly Segment[], node: Node, end: 'push' | 'unshift'): void {
    const found = this.peek(segments);
    if (found && found.kind !== 'list') {
      throw new ConfigError(
        `Nothing can be added to "${segments.join('.')}": it is not a list`,
        found.source?.locate(found.start),
      );
    }
    this.#update(segments, (old) => {
      const list = ownForEdit((old as ListNode | undefined) ?? listNode(), this.#owned);
      list.value[end](node);
      return list;
    });
  }

  #update(segments: readonly Segment[], change: (old: Node | undefined) => Node | undefined): void {
    if (!segments.length) throw new ConfigError('A key is needed, and this one is empty');
    this.#checkIndexes(segments);
    const descend = (node: Node | undefined, at: number): Node | undefined => {
      const segment = segments[at];
      if (segment === undefined) return change(node);
      const holder = node && node.kind !== 'scalar' ? node : (replace(node, mapNode()) as MapNode);
      const parent = ownForEdit(holder, this.#owned);
      const child = descend(childOf(parent, segment), at + 1);
      if (parent.kind === 'list') parent.value.splice(+segment, 1, ...(child ? [child] : []));
      else if (child) parent.value.set(`${segment}`, child);
      else parent.value.delete(`${segment}`);
      return parent;
    };
    this.#root = descend(this.#root, 0) as MapNode;
  }

  #checkIndexes(segments: readonly Segment[]): void {
    let node: Node | undefined = this.#root;
    for (const [at, segment] of segments.entries()) {
      if (node?.kind === 'list' && !childOf(node, segment) && `${segment}` !== `${node.value.length}`) {
        const list = segments.slice(0, at).join('.');
        throw new ConfigError(
          `"${list}" is a list, so "${segment}" must be an index from 0 to ${node.value.length}`,
        );
      }
      node = childOf(node, segment);
    }
  }
}
