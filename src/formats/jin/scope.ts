// Making nodes within the limits.
import type { Budget } from '../limits.js';
import { listNode, type MapNode, mapNode, type Node, scalarNode, setEntry } from '../nodes/node.js';
import { fromPlain } from '../nodes/plain.js';
import type { SourceText } from '../text/source-text.js';
import type { Blend, JinFile, Parameters, Span } from './syntax.js';
import { weightOf } from './weight.js';

/** Joining parts is work even when they are empty. */
const PARTS_A_VALUE = 16;

/** What an expression is evaluated in. */
export interface Scope {
  readonly file: JinFile;
  /** What the values made here count against. */
  readonly budget: Budget;
  /** Both are there only inside a template. */
  readonly parameters?: Parameters;
  readonly args?: ReadonlyMap<string, Node>;
}

/** Sets a key. Its span is kept only if the value stands in the key's file. */
export function put(map: MapNode, key: string, value: Node, source: SourceText, { start, end }: Span): void {
  if (value.source === source) setEntry(map, key, value, start, end);
  else map.value.set(key, value);
}

/** Counts a new map or list against the limits. */
export function opened<N extends Node>(node: N, level: number, { budget }: Scope): N {
  budget.checkLevel(level, node.source, node.start);
  budget.spend(1, node.source, node.start);
  return node;
}

/** A fresh copy, counted against the limits at the offset `at` of the scope's file. */
export function copy(node: Node, level: number, scope: Scope, at: number): Node {
  const { budget, file } = scope;
  const { source, start, end } = node;
  budget.spend(1 + (node.kind === 'scalar' ? weightOf(node.typed ?? node.value) : 0), file.source, at);
  if (node.kind === 'scalar') return scalarNode(node.value, source, start, end, node.typed);
  budget.checkLevel(level, file.source, at);
  if (node.kind === 'list') {
    const list = listNode(source, start, end);
    for (const item of node.value) list.value.push(copy(item, level + 1, scope, at));
    return list;
  }
  const map = mapNode(source, start, end);
  for (const [key, child] of node.value) {
    budget.spend(weightOf(key), file.source, at);
    setEntry(map, key, copy(child, level + 1, scope, at), child.keyStart, child.keyEnd);
  }
  return map;
}

/** What the application's code gave, as nodes at the call. */
export function adopt(value: unknown, { start, end }: Span, level: number, { budget, file }: Scope): Node {
  budget.spend(weightOf(value), file.source, start);
  return fromPlain(value, budget, level, file.source, start, end);
}

export function blend({ parts, start, end }: Blend, { args, budget, file: { source } }: Scope): Node {
  let text = '';
  budget.spend(1 + Math.floor(parts.length / PARTS_A_VALUE), source, start);
  for (const part of parts) {
    const paid = weightOf(text);
    text += typeof part === 'string' ? part : textOf(args?.get(part.name) as Node, source, part);
    budget.spend(weightOf(text) - paid, source, start);
  }
  // A parameter alone is the argument as text, and stands where that does.
  const only = parts.length === 3 && !parts[0] && !parts[2] ? parts[1] : undefined;
  const place = typeof only === 'object' ? (args?.get(only.name) as Node) : { source, start, end };
  return scalarNode(text, place.source, place.start, place.end);
}

export function textOf(node: Node, source: SourceText, { start }: Span): string {
  if (node.kind === 'scalar' && ['string', 'number', 'bigint', 'boolean'].includes(typeof node.value)) {
    return node.typed ?? `${node.value}`;
  }
  throw source.error(start, 'Text is needed here, and a list, a map or null cannot stand for it');
}
