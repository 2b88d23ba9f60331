import type { Config } from '../config/config.js';
import type { ConfigOptions } from '../config/options.js';
import type { ReadWarning } from '../formats/reader.js';
import type { StandardSchema } from '../inspector/internal.js';
import type { Action, ConfigDefinition } from './definitions.js';

/** What a config and an action have in common. */
export interface BootItem {
  readonly environment: string;
  /** Unique within its environment. */
  readonly id: string;
  /** Names it in messages. */
  readonly file?: string | undefined;
}

/** One environment's part of a config. */
export interface ConfigEntry extends BootItem {
  /** A `Config` brings its positions along. It and a plain object provide their top-level `@` keys. */
  readonly config: Config | ConfigDefinition | Readonly<Record<string, unknown>>;
  /** Inspects the config of this id once all environments are merged. */
  readonly inspector?: StandardSchema | undefined;
}

/** One environment's action. */
export interface ActionEntry extends BootItem {
  readonly action: Action;
}

type Listing<Item> = Iterable<Item> | Promise<Iterable<Item>>;

/** Where an engine finds its configs or its actions. It is asked only for environments that it has. */
export interface Driver {
  /** The names of its environments, `default` included. */
  environments(): Listing<string>;
  /** Needed to serve as an engine's first driver. `context` is that of `engine.start`. */
  configs?(environments: readonly string[], context: unknown): Listing<ConfigEntry>;
  /** Needed to serve as an engine's second driver. Actions that no dependency orders keep this order. */
  actions?(environments: readonly string[]): Listing<ActionEntry>;
  /** @internal What is amiss with the files of these environments, for the engine's report. */
  warnings?(environments: readonly string[]): readonly ReadWarning[];
  /** Its `limits` also hold for the data that code gives. */
  readonly options?: ConfigOptions | undefined;
}
