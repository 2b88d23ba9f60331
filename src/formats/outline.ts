import type { Containers, ListNode, MapNode, Node } from './nodes/node.js';
import type { SourceText } from './text/source-text.js';

/**
 * Stands in for a map or a list while values are counted, in a third of the memory.
 * It keeps only the maps and lists inside it, which a later section or dotted key may name again.
 */
class Outline {
  keyStart = -1;
  keyEnd = -1;
  size = 0;
  #last: Node | undefined;

  constructor(
    readonly kind: 'map' | 'list',
    private readonly outlines: Outlines,
    private readonly id: number,
    readonly start: number,
    public end: number,
  ) {}

  get source(): SourceText {
    return this.outlines.source;
  }

  /** Answers what readers ask of a Map or an array, so that neither is needed. */
  get value(): this {
    return this;
  }

  get length(): number {
    return this.size;
  }

  get(key: string): Node | undefined {
    return this.outlines.children.get(`${this.id} ${key}`);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  set(key: string, child: Node): void {
    this.size++;
    if (child.kind !== 'scalar') this.outlines.children.set(`${this.id} ${key}`, child);
  }

  push(item: Node): void {
    this.size++;
    this.#last = item;
  }

  /** Only the last item is ever asked for. */
  at(): Node | undefined {
    return this.#last;
  }

  *[Symbol.iterator](): Generator<never> {}
}

/** The maps and lists of one text, for a reading whose result is thrown away. */
export class Outlines implements Containers {
  /** One table for all, since a Map of its own is most of what a map costs. */
  readonly children: Map<string, Node> = new Map();
  #made = 0;

  constructor(readonly source: SourceText) {}

  map(_: SourceText, start: number, end = start): MapNode {
    return new Outline('map', this, this.#made++, start, end) as unknown as MapNode;
  }

  list(_: SourceText, start: number, end = start): ListNode {
    return new Outline('list', this, this.#made++, start, end) as unknown as ListNode;
  }
}
