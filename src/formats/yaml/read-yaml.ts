import type { Alias, ParsedNode, Scalar, YAMLMap } from 'yaml';
import type { ConfigError } from '../config-error.js';
import { mayHoldMoreThan } from '../count-first.js';
import type { Budget } from '../limits.js';
import { merge, type Owned } from '../nodes/merge.js';
import {
  exactInteger,
  listNode,
  type MapNode,
  mapNode,
  type Node,
  scalarNode,
  setEntry,
} from '../nodes/node.js';
import type { ReadContext, Reader } from '../reader.js';
import { duplicateKey, NO_BREAK_SPACE, NOT_A_MAP, NUMBER_TOO_LARGE } from '../reasons.js';
import type { SourceText } from '../text/source-text.js';
import { countYaml } from './count.js';
import { BAD_TAG, parseDocuments, silently, type YamlDocument, yamlLibrary } from './document.js';
import { readSimpleYaml } from './simple.js';

const SECOND_DOCUMENT =
  "A second YAML document starts here. Give each a file of its own, or read them as layers with yaml: { documents: 'merge' } (--yaml-documents merge)";
/** For the caller that can take the documents one by one. */
export const SECOND_DOCUMENT_OR_EACH =
  'A second YAML document starts here. Check each by itself with --yaml-documents each, or read them as layers with --yaml-documents merge';

const UNKNOWN_TAG =
  "This tag is not known. If it is text, put it in quotes. To keep such tags, use yaml: { tags: 'keep' } (--yaml-tags keep)";
const STANDARD_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq)$/;

type Value = Exclude<ParsedNode, Alias.Parsed>;

/** What an alias stands for. `node` is missing while the anchored value is still being read. */
interface Anchor {
  node?: Node;
  values: number;
  levels: number;
}

/** YAML 1.2, or 1.1 where the file says so, with merge keys. */
export const readYaml: Reader = (source, context) => {
  const root = readYamlValue(source, context);
  if (root.kind !== 'map') throw notAMap(root, source);
  return root;
};

/** As `readYaml`, whatever the top level is. */
export function readYamlValue(source: SourceText, context: ReadContext, refusal = SECOND_DOCUMENT): Node {
  const owned: Owned = new WeakSet();
  const documents = readYamlDocuments(source, context, {
    allowsSeveral: context.options.yaml?.documents === 'merge',
    refusal,
  });
  // A list would replace all the layers before it without a word.
  const stray = documents.length > 1 && documents.find(({ kind }) => kind !== 'map');
  if (stray) throw notAMap(stray, source);
  return documents.reduce((merged, document) => merge(merged, document, true, owned));
}

/** Each document that is not empty, or one empty map. `refusal` is the error for a second, if one is all that is allowed. */
export function readYamlDocuments(
  source: SourceText,
  { budget, options }: ReadContext,
  { allowsSeveral = true, refusal = SECOND_DOCUMENT } = {},
): Node[] {
  const simple = readSimpleYaml(source, budget);
  return simple
    ? [simple]
    : readAnyYaml(source, budget, { allowsSeveral, refusal, keepsTags: options.yaml?.tags === 'keep' });
}

export function readAnyYaml(
  source: SourceText,
  budget: Budget,
  { allowsSeveral = false, refusal = SECOND_DOCUMENT, keepsTags = false } = {},
): Node[] {
  // With aliases, a text of any length may be past the limit.
  if (mayHoldMoreThan(0, source.text)) countYaml(source, budget);
  return silently(() => {
    const roots: Node[] = [];
    for (const document of parseDocuments(source, budget)) {
      if (roots.length && !allowsSeveral) throw source.error(document.start, refusal);
      roots.push(new YamlReader(source, budget, document, keepsTags).read());
    }
    return roots.length ? roots : [mapNode(source)];
  });
}

function notAMap({ start }: Node, source: SourceText): ConfigError {
  return source.error(start, `${NOT_A_MAP}, such as "key: value"`);
}

class YamlReader {
  readonly #yaml = yamlLibrary();
  readonly #anchors = new Map<string, Anchor>();
  /** Anchors with no value and no alias so far, which is how a password that starts with & reads. */
  readonly #idleAnchors = new Map<string, number>();
  #values = 0;
  #deepest = 0;
  #tagsRead = 0;

  constructor(
    private readonly source: SourceText,
    private readonly budget: Budget,
    private readonly document: YamlDocument,
    private readonly keepsTags: boolean,
  ) {}

  read(): Node {
    const { source } = this;
    const root = this.#read(this.document.contents, 1);
    const [name, offset] = [...this.#idleAnchors][0] ?? [];
    if (!name) return root;
    throw source.error(
      source.text.lastIndexOf(`&${name}`, offset),
      'This anchor has no value and no alias. If it is text, put it in quotes',
    );
  }

  #read(parsed: ParsedNode, level: number): Node {
    if (this.#yaml.isAlias(parsed)) return this.#readAlias(parsed, level);
    if (!parsed.anchor) return this.#readTagged(parsed, level);
    const [start, end] = parsed.range;
    if (start === end) this.#idleAnchors.set(parsed.anchor, start);
    const anchor: Anchor = { values: 0, levels: 0 };
    this.#anchors.set(parsed.anchor, anchor);
    const valuesBefore = this.#values;
    const deepestBefore = this.#deepest;
    this.#deepest = level - 1;
    anchor.node = this.#readTagged(parsed, level);
    anchor.values = this.#values - valuesBefore;
    anchor.levels = this.#deepest - level + 1;
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return anchor.node;
  }

  #count(values: number, level: number, offset: number): void {
    this.budget.checkLevel(level, this.source, offset);
    this.budget.spend(values, this.source, offset);
    this.#values += values;
    this.#deepest = Math.max(this.#deepest, level);
  }

  #readAlias({ source: name, range: [start] }: Alias.Parsed, level: number): Node {
    const anchor = this.#anchors.get(name);
    this.#idleAnchors.delete(name);
    if (!anchor) {
      throw this.source.error(start, 'This alias has no anchor before it. If it is text, put it in quotes');
    }
    // An alias inside its own anchor nests without end.
    this.#count(anchor.values, anchor.node ? level - 1 + anchor.levels : Infinity, start);
    if (!anchor.node) throw this.source.error(start, 'This alias is circular');
    return { ...anchor.node, keyStart: -1, keyEnd: -1 };
  }

  /** The span of a node's tag, if the library could not apply it. Nodes are read in the order of the text. */
  #unresolvedTag({ tag, range }: ParsedNode): readonly [start: number, end: number] | undefined {
    const span = tag ? this.document.unresolvedTags[this.#tagsRead] : undefined;
    return span && span[0] <= range[0] ? span : undefined;
  }

  #readTagged(parsed: Value, level: number): Node {
    const span = this.#unresolvedTag(parsed);
    if (!span) return this.#readValue(parsed, level);
    const [start, end] = span;
    if (STANDARD_TAG.test(parsed.tag as string)) throw this.source.error(start, BAD_TAG);
    if (!this.keepsTags) throw this.source.error(start, UNKNOWN_TAG);
    this.#tagsRead++;
    this.#count(1, level, start);
    const map = mapNode(this.source, start, Math.max(end, this.#endOf(parsed)));
    setEntry(map, this.source.text.slice(start, end), this.#readValue(parsed, level + 1), start, end);
    return map;
  }

  #readValue(parsed: Value, level: number): Node {
    const [start] = parsed.range;
    const end = this.#endOf(parsed);
    if (this.#yaml.isScalar(parsed)) {
      this.#count(1, level - 1, start);
      return this.#readScalar(parsed, start, end);
    }
    this.#count(1, level, start);
    if (this.#yaml.isMap(parsed)) return this.#fillMap(mapNode(this.source, start, end), parsed, level);
    const list = listNode(this.source, start, end);
    for (const item of parsed.items) list.value.push(this.#read(item, level + 1));
    return list;
  }

  #endOf({ range: [start, end] }: ParsedNode): number {
    while (end > start && ' \r\n'.includes(this.source.text.charAt(end - 1))) end--;
    return end;
  }

  #readScalar({ value, source: typed }: Scalar.Parsed, start: number, end: number): Node {
    if (typeof value === 'string' || value === null) return scalarNode(value, this.source, start, end);
    if (typeof value === 'number' && !Number.isFinite(value) && !/\.(?:inf|nan)$/i.test(typed)) {
      // YAML 1.1's pattern for a float also takes text without a digit, such as ".".
      if (Number.isNaN(value)) return scalarNode(typed, this.source, start, end);
      throw this.source.error(start, NUMBER_TOO_LARGE);
    }
    return scalarNode(
      typeof value === 'bigint' ? exactInteger(value) : value,
      this.source,
      start,
      end,
      typed,
    );
  }

  #fillMap(map: MapNode, parsed: YAMLMap.Parsed, level: number): MapNode {
    const merged = new Set<string>();
    for (const { key, value } of parsed.items) {
      const [keyStart, keyEnd] = key.range;
      if (value && this.#isMergeKey(key)) {
        this.#merge(map, value, level, merged);
        continue;
      }
      const name = this.#readKey(key);
      const first = map.value.get(name);
      if (first && !merged.delete(name)) throw this.source.error(keyStart, duplicateKey(first));
      if (!value) {
        if (parsed.flow && !parsed.tag) this.#refuseStrayText(key);
        this.#count(1, level, keyEnd);
      }
      const child = value ? this.#read(value, level + 1) : scalarNode(null, this.source, keyEnd);
      setEntry(map, name, child, keyStart, keyEnd);
    }
    return map;
  }

  /** In `{a:b}` and `{a: b,c}`, YAML takes a value, or the end of one, for a key that has none. */
  #refuseStrayText(key: ParsedNode): void {
    if (!this.#yaml.isScalar(key) || key.type !== 'PLAIN') return;
    const [start] = key.range;
    if (!key.source.includes(':') && this.source.text[start - 1] !== ',') return;
    throw this.source.error(
      start,
      'This key has no value. Put a space after a colon, and quotes around a value that has a comma in it',
    );
  }

  #isMergeKey(key: ParsedNode): boolean {
    if (!this.#yaml.isScalar(key) || key.source !== '<<') return false;
    return key.tag ? key.tag.endsWith(':merge') : key.type === 'PLAIN';
  }

  /** A key is the text that was typed, so `1.10`, `010` and `on` keep their spelling. */
  #readKey(key: ParsedNode): string {
    const [start, end] = key.range;
    const tag = this.#unresolvedTag(key);
    if (tag) throw this.source.error(tag[0], 'A key cannot have this tag. If it is text, put it in quotes');
    if (this.#yaml.isScalar(key)) {
      if (this.source.text[start] === '\xa0') throw this.source.error(start, NO_BREAK_SPACE);
      if (key.anchor) this.#read(key, 1);
      return key.source;
    }
    const node = this.#yaml.isAlias(key) ? this.#anchors.get(key.source)?.node : undefined;
    if (node?.kind === 'scalar') return node.typed ?? `${node.value}`;
    const hint = this.source.text.slice(start - 1, end).startsWith('{{') ? '. Quote a {{ template }}' : '';
    throw this.source.error(start, `A key must be text, not a map or a list${hint}`);
  }

  /** The map's own keys win, and then the earlier of those merged. */
  #merge(map: MapNode, value: ParsedNode, level: number, merged: Set<string>): void {
    const isPlainList = this.#yaml.isSeq(value) && !value.anchor && !this.#unresolvedTag(value);
    for (const part of isPlainList ? value.items : [value]) {
      const node = this.#read(part, level);
      for (const from of node.kind === 'list' ? node.value : [node]) {
        if (from.kind !== 'map') {
          throw this.source.error(part.range[0], 'The merge key << takes a map, or a list of maps');
        }
        for (const [name, child] of from.value) {
          if (map.value.has(name)) continue;
          map.value.set(name, child);
          merged.add(name);
        }
      }
    }
  }
}
