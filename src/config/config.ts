import { ConfigError } from '../formats/config-error.js';
import { toVariableLayer } from '../formats/env/variable-layer.js';
import { Budget } from '../formats/limits.js';
import { layersOf } from '../formats/nodes/merge.js';
import type { MapNode, Node } from '../formats/nodes/node.js';
import { fromPlain, toPlain } from '../formats/nodes/plain.js';
import { OPEN, PROTOCOL, type Visit } from '../inspector/internal.js';
import { type Key, type Segment, toSegments } from '../support/path.js';
import { isPlainObject } from '../support/plain-object.js';
import type { Source } from '../support/source.js';
import { AS_VARIABLES, type VariableLayer } from '../support/variables.js';
import { emptiedSections } from './emptied.js';
import { type Listing, listFilled, listMerged } from './files/directory.js';
import { isDirectory, toFile } from './files/files.js';
import { listProfiles } from './files/profiles.js';
import { type Beneath, type Document, readDocument, readFiles, sourceFromText } from './files/read.js';
import { toFrozen } from './frozen.js';
import { autoload } from './injection/autoload.js';
import { COMPONENTS, type Component, keysOf } from './injection/component.js';
import { openForRun, sourceOf } from './inspecting/origin.js';
import { warnOfRepeats } from './inspecting/repeats.js';
import { type ConfigOptions, checkConfigOptions, givenFormat, prefixOf } from './options.js';
import { Tree } from './tree.js';
import { isEnvFileOf, processVariables, variablesOf } from './variables.js';

/** One of the values that were set for a key. */
export interface Layer {
  readonly value: unknown;
  /** Absent when code set it. */
  readonly source?: Source;
}

/** @internal The nodes of a Config, for the package's own loaders. */
export let treeOf: (config: Config) => Tree;

/** Layered settings that remember the file and line of every value. A key is dotted, or an array of segments. */
export class Config {
  readonly #tree = new Tree();
  readonly #options: ConfigOptions;
  #locked = false;
  readonly #frozen = new Map<Node, unknown>();

  static {
    treeOf = (config) => config.#tree;
  }

  /** Starts from a file, every file beneath a directory, an object or `process.env`, nested under `prefix` if given. */
  constructor(from?: string | URL | object | null, prefix?: Key | null, options: ConfigOptions = {}) {
    checkConfigOptions(options);
    this.#options = options.env === undefined ? options : { ...options, env: variablesOf(options) };
    const segments = prefixOf(prefix);
    if (from === undefined || from === null) return;
    if (typeof from === 'string' || from instanceof URL) {
      this.load(from, segments);
    } else if (from instanceof Config) {
      this.#tree.add(from.#document(), segments, true);
    } else if (from === process.env) {
      this.#tree.add({ root: processVariables(new Budget(options.limits)), warnings: [] }, segments, true);
    } else if (isPlainObject(from)) {
      this.#tree.add({ root: this.#toNode(from, []) as MapNode, warnings: [] }, segments, true);
    } else {
      throw new TypeError('A Config starts from a path or a plain object. Add more paths with load()');
    }
  }

  /** Loads a directory with each file nested under its name: `mail/smtp.yaml` is `mail.smtp`. */
  static fromDirectory(directory: string | URL, options: ConfigOptions = {}): Config {
    const config = new Config(null, null, options);
    const listing = listFilled(toFile(directory), { isUsed: isEnvFileOf(config.#options) });
    const documents = config.#read(listing);
    for (const [at, { names }] of listing.found.entries())
      config.#tree.add(documents[at] as Document, names, true);
    return config;
  }

  /**
   * Loads `default`, `<profile>`, `local` and `local-<profile>` from a directory, in that order and in any
   * format, where they exist. Of several profiles, in a list or with commas, a later one wins. One without a
   * file is a warning.
   */
  static forProfile(
    directory: string | URL,
    profiles: string | readonly string[],
    options: ConfigOptions = {},
  ): Config {
    const config = new Config(null, null, options);
    for (const document of config.#read(listProfiles(toFile(directory), profiles), []))
      config.#tree.add(document, [], true);
    return config;
  }

  /**
   * Loads `config/app.config.*` or the given file, then the files that its `config.glob_pattern` matches.
   * The result is locked unless `config.allow_modifications` is true.
   */
  static fromConfigFile(file?: string | URL | null, options: ConfigOptions = {}): Config {
    const config = new Config(null, null, options);
    const { allowsChanges } = autoload(config.#tree, file ?? undefined, config.#options);
    return allowsChanges ? config : config.lock();
  }

  /** Reads text in a format named by its extension, such as `yaml`. `file` names it in messages. */
  static parse(
    text: string,
    format: string,
    options: ConfigOptions & { readonly file?: string | undefined } = {},
  ): Config {
    const config = new Config(null, null, options);
    config.#tree.add(
      readDocument(sourceFromText(text, format, options, options.file), config.#options),
      [],
      true,
    );
    return config;
  }

  /** Everything, as plain data. */
  get(): Record<string, unknown>;
  /** The value at a key, or `fallback` when it is not there. `T` is your claim: a schema checks it. */
  get<T = unknown>(key: Key): T | undefined;
  get<T = unknown>(key: Key, fallback: NoInfer<T>): T;
  get(key: Key = [], fallback?: unknown): unknown {
    const node = this.#tree.peek(toSegments(key));
    return node ? this.#valueOf(node) : fallback;
  }

  /** Whether the key is there. `null` is a value. */
  has(key: Key): boolean {
    return this.#tree.peek(toSegments(key)) !== undefined;
  }

  /** Replaces the value at a key, making the maps that lead to it. `undefined` removes the key. */
  set(key: Key, value: unknown): this {
    if (value === undefined) return this.unset(key);
    const segments = toSegments(key);
    this.#unlocked().set(segments, this.#toNode(value, segments));
    return this;
  }

  /** Adds an item to the end of a list. A missing list is made, and any other value throws. */
  append(key: Key, value: unknown): this {
    return this.#insert(key, value, 'push');
  }

  /** As `append`, at the front. */
  prepend(key: Key, value: unknown): this {
    return this.#insert(key, value, 'unshift');
  }

  /** Removes a key, or an item from its list. */
  unset(key: Key): this {
    this.#unlocked().unset(toSegments(key));
    return this;
  }

  /** Merges in a file or a directory. If any file is faulty, it throws and nothing has changed. */
  load(path: string | URL, prefix?: Key | null, override = true): this {
    const tree = this.#unlocked();
    const segments = prefixOf(prefix);
    const place = toFile(path);
    const options = this.#options;
    const beneath = [tree.peek(segments)];
    const documents = isDirectory(place)
      ? this.#read(listMerged(place, { isUsed: isEnvFileOf(options) }), beneath)
      : readFiles([place], options, givenFormat(options), beneath);
    // A directory is one layer: its later files beat its earlier ones, whatever `override` says.
    for (const document of override ? documents : documents.reverse()) tree.add(document, segments, override);
    return this;
  }

  /** Maps merge deeply and lists are replaced whole. Without `override`, values already here win. */
  merge(other: Config | Readonly<Record<string, unknown>>, override = true): this {
    const tree = this.#unlocked();
    if (!(other instanceof Config) && !isPlainObject(other) && other !== process.env)
      throw new TypeError('merge takes a Config or a plain object');
    tree.add(
      (other instanceof Config ? other : new Config(other, null, this.#options)).#document(),
      [],
      override,
    );
    return this;
  }

  /** The map at a key as a Config of its own, locked if this one is. A missing key gives an empty one. */
  split(key: Key): Config {
    const segments = toSegments(key);
    const root = this.#tree.share(segments);
    const part = new Config(null, null, this.#options);
    if (root?.kind === 'map') part.#tree.add({ root, warnings: [] }, [], true);
    else if (root)
      throw new ConfigError(`"${segments.join('.')}" cannot be split off: it is not a map`, sourceOf(root));
    return this.#locked ? part.lock() : part;
  }

  /** The settings of a class, or of a name, under `components`. `null` when there are none. */
  getConfig(component: Component): Config | null {
    const key = keysOf(component).find((name) => this.get([COMPONENTS, name], null) !== null);
    return key === undefined ? null : this.split([COMPONENTS, key]);
  }

  /** Everything, as plain data. */
  toObject(): Record<string, unknown> {
    return this.get();
  }

  /** Another name for `toObject`. */
  toArray(): Record<string, unknown> {
    return this.get();
  }

  /** From now on every change throws, and the maps and lists that it hands out are frozen. */
  lock(): this {
    this.#locked = true;
    return this;
  }

  /** Whether `lock` was called. */
  get locked(): boolean {
    return this.#locked;
  }

  /** Each layer that set the key, the winner first. */
  explain(key: Key): Layer[] {
    const node = this.#tree.peek(toSegments(key));
    return (node ? layersOf(node) : []).toReversed().map((layer) => {
      const source = sourceOf(layer);
      return { value: this.#valueOf(layer), ...(source && { source }) };
    });
  }

  /** @internal */
  [OPEN](visit: Visit): void {
    const { root, warnings } = this.#document();
    openForRun({ root, warnings: [...warnings, ...emptiedSections(root)] }, visit);
    if (visit.protocol === PROTOCOL) warnOfRepeats(visit, root);
  }

  /** @internal */
  [AS_VARIABLES](): VariableLayer {
    const { root, warnings } = this.#document();
    return toVariableLayer(root, warnings);
  }

  /** Reads the files of a listing, and only then keeps its warnings. */
  #read({ found, warnings }: Listing, beneath?: Beneath): Document[] {
    const documents = readFiles(
      found.map(({ file }) => file),
      this.#options,
      undefined,
      beneath,
    );
    this.#tree.warnings.push(...warnings);
    return documents;
  }

  #document(): Document {
    return { root: this.#tree.share() as MapNode, warnings: [...this.#tree.warnings] };
  }

  #valueOf(node: Node): unknown {
    return this.#locked ? toFrozen(node, this.#frozen) : toPlain(node);
  }

  #insert(key: Key, value: unknown, end: 'push' | 'unshift'): this {
    const segments = toSegments(key);
    this.#unlocked().insert(segments, this.#toNode(value, [...segments, 0]), end);
    return this;
  }

  #toNode(value: unknown, segments: readonly Segment[]): Node {
    const budget = new Budget(this.#options.limits);
    budget.checkLevel(segments.length, undefined, 0);
    return value instanceof Config ? value.#document().root : fromPlain(value, budget, segments.length + 1);
  }

  #unlocked(): Tree {
    if (this.#locked) throw new ConfigError('This Config is locked and cannot be changed');
    return this.#tree;
  }
}
