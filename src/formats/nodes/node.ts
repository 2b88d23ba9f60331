import type { SourceText } from '../text/source-text.js';

/** Where a value stands. Offsets index `source.text`; a value set by code has no source. */
interface Placed {
  source: SourceText | undefined;
  start: number;
  end: number;
  /** The span of the key, in the same source, or -1 for a root and a list item. */
  keyStart: number;
  keyEnd: number;
  /** After a merge: each value that was set here, as it was set, the winner last. */
  layers: Node[] | undefined;
}

export interface ScalarNode extends Placed {
  readonly kind: 'scalar';
  /** Text, a number, a bigint, a boolean or null. Code may also supply a function or an instance. */
  readonly value: unknown;
  /** A number or boolean as it was typed (`01234`, `1.10`, `yes`), for a field that wants text. */
  readonly typed: string | undefined;
  /** In INI, what makes it a list other than commas: its lines, or the number of times that it is given. */
  listing?: 'lines' | number | undefined;
  /** The list that it stands for, or `null` for none, kept from the first time that this was asked. */
  items?: TextItems | null | undefined;
  /** For an item of that list, the value that it is a part of. */
  whole?: ScalarNode;
}

/** The items of a single value, with the node of each or the offset of its text. */
export interface TextItems {
  readonly values: readonly unknown[];
  readonly nodes?: readonly Node[];
  readonly starts?: readonly number[];
}

export interface ListNode extends Placed {
  readonly kind: 'list';
  readonly value: Node[];
}

export interface MapNode extends Placed {
  readonly kind: 'map';
  /** A Map, so that `__proto__` is a key like any other. */
  readonly value: Map<string, Node>;
}

/** A value with its position. Once a reader has returned it, it is not changed, so it may be shared. */
export type Node = ScalarNode | ListNode | MapNode;

function node<N extends Node>(
  kind: N['kind'],
  value: N['value'],
  source?: SourceText,
  start = 0,
  end = start,
  typed?: string,
): N {
  // One shape for all kinds keeps the code that walks them monomorphic.
  return { kind, value, typed, source, start, end, keyStart: -1, keyEnd: -1, layers: undefined } as N;
}

export function scalarNode(
  value: unknown,
  source?: SourceText,
  start?: number,
  end?: number,
  typed?: string,
): ScalarNode {
  return node<ScalarNode>('scalar', value, source, start, end, typed);
}

export function listNode(source?: SourceText, start?: number, end?: number): ListNode {
  return node<ListNode>('list', [], source, start, end);
}

export function mapNode(source?: SourceText, start?: number, end?: number): MapNode {
  return node<MapNode>('map', new Map(), source, start, end);
}

/** What makes a reader's maps and lists. */
export interface Containers {
  map(source: SourceText, start: number, end?: number): MapNode;
  list(source: SourceText, start: number, end?: number): ListNode;
}

/** Puts a new node under a key and notes the key's span on it. Copy a shared node first: `{ ...node }`. */
export function setEntry<N extends Node>(
  map: MapNode,
  key: string,
  value: N,
  keyStart: number,
  keyEnd: number,
): N {
  value.keyStart = keyStart;
  value.keyEnd = keyEnd;
  map.value.set(key, value);
  return value;
}

/** An integer as a number, or as a bigint when a number would round it. Takes what `BigInt` takes. */
export function exactInteger(digits: string | bigint): number | bigint {
  const number = Number(digits);
  return Number.isSafeInteger(number) ? number : BigInt(digits);
}

export function childOf(parent: Node | undefined, segment: string | number): Node | undefined {
  if (parent?.kind === 'map') return parent.value.get(`${segment}`);
  return parent?.kind === 'list' && /^(0|[1-9]\d*)$/.test(`${segment}`) ? parent.value[+segment] : undefined;
}

export function nodeAt(root: Node, segments: readonly (string | number)[]): Node | undefined {
  return segments.reduce<Node | undefined>(childOf, root);
}

/** XML has no way to write a list of one, or an empty map or list. */
export function isXml(node: Node): boolean {
  return node.source?.format === 'xml';
}

const UNTYPED: readonly unknown[] = ['xml', 'ini', 'cfg', 'cnf', 'env', 'properties'];

/** Whether it is written in a format that has no numbers or booleans. */
export function isUntyped(node: Node): boolean {
  return UNTYPED.includes(node.source?.format);
}
