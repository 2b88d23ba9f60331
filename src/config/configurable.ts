import { isPlainObject } from '../schema/plain-object.js';
import { Config } from './config.js';

/** What `Configurable` adds to a class. */
export interface Configured {
  /** The settings over the class's `defaultConfig`, locked. Before `setConfig`, the defaults alone. */
  readonly config: Config;
  /** Takes a copy of the settings. Only the first call has an effect. */
  setConfig(config: Config | Readonly<Record<string, unknown>>): this;
}

type Class = abstract new (...args: never) => object;

type Extended<Base extends Class> = Omit<Base, 'prototype'> &
  (Base extends abstract new (
    ...args: infer Args
  ) => infer Instance
    ? new (
        ...args: Args
      ) => Instance & Configured
    : never);

interface Settings {
  readonly given: Config | undefined;
  /** Merged on first use, since a base class may call `setConfig` before a subclass has its fields. */
  merged?: { readonly defaults: unknown; readonly config: Config };
}

// Not a private field, which would be missing while the constructor of the base class runs.
const settingsOf = /* @__PURE__ */ new WeakMap<object, Settings>();

/** A class to extend, which keeps its settings in `config`. A `defaultConfig` field fills their gaps. */
export function Configurable(): new () => Configured;
/** `Base` with `config` and `setConfig`. A `defaultConfig` field fills the gaps in the settings. */
export function Configurable<Base extends Class>(base: Base): Extended<Base>;
export function Configurable(base: Class = class {}): unknown {
  if (typeof base !== 'function') throw new TypeError('Configurable takes a class to extend, or nothing');
  return class extends (base as new () => object) implements Configured {
    get config(): Config {
      const settings = settingsOf.get(this) ?? { given: undefined };
      const defaults = defaultsOf(this);
      if (!settings.merged || settings.merged.defaults !== defaults)
        settings.merged = { defaults, config: new Config(defaults).merge(settings.given ?? {}).lock() };
      settingsOf.set(this, settings);
      return settings.merged.config;
    }

    setConfig(config: Config | Readonly<Record<string, unknown>>): this {
      if (!isSettings(config)) throw new TypeError('setConfig takes a Config or a plain object');
      if (!settingsOf.get(this)?.given) settingsOf.set(this, { given: new Config(config) });
      return this;
    }
  };
}

/** An object's `defaultConfig`, or else its class's. */
export function defaultsOf(object: object): object | undefined {
  const defaults: unknown =
    Reflect.get(object, 'defaultConfig') ?? Reflect.get(object.constructor, 'defaultConfig');
  if (defaults === undefined || isSettings(defaults)) return defaults;
  throw new TypeError(`The defaultConfig of ${object.constructor.name} must be a plain object or a Config`);
}

function isSettings(value: unknown): value is object {
  return value instanceof Config || isPlainObject(value);
}
