import { join } from 'node:path';
import { Config, treeOf } from '../config/config.js';
import { listDirectory, nothingIn } from '../config/files/directory.js';
import { readSource } from '../config/files/files.js';
import { readDocument } from '../config/files/read.js';
import { type Exports, importModule } from '../config/modules/import-module.js';
import { type ConfigOptions, checkConfigOptions } from '../config/options.js';
import { isEnvFileOf, variablesOf } from '../config/variables.js';
import { ConfigError } from '../formats/config-error.js';
import { Budget } from '../formats/limits.js';
import type { ReadWarning } from '../formats/reader.js';
import type { SourceText } from '../formats/text/source-text.js';
import { isStandardSchema } from '../inspector/internal.js';
import { isPlainObject } from '../support/plain-object.js';
import { isAction, isConfigDefinition } from './definitions.js';
import type { BootItem, ConfigEntry } from './driver.js';

export interface FileEntry extends BootItem {
  readonly file: string;
}

type Content = Pick<ConfigEntry, 'config' | 'inspector'>;

/** The files of the environments beneath a root, each with its id. */
export function filesOf(root: string, environments: readonly string[]): FileEntry[] {
  return environments.flatMap((environment) =>
    listDirectory(join(root, environment)).found.map(({ file, names }) => ({
      environment,
      id: names.join('/'),
      file,
    })),
  );
}

/** Warns of the files in the environments that look like configuration and are not read, or that there is none. */
export function warningsOf(
  root: string,
  environments: readonly string[],
  options: ConfigOptions,
): ReadWarning[] {
  const isUsed = isEnvFileOf(options);
  const listings = environments.map((environment) => listDirectory(join(root, environment), { isUsed }));
  const warnings = listings.flatMap((listing) => listing.warnings);
  if (listings.some(({ found }) => found.length)) return warnings;
  return [...warnings, ...environments.map((environment) => nothingIn(join(root, environment)))];
}

/** Reads files as one load, so that they share JIN templates. It carries on after a faulty one. */
export async function readConfigs(
  files: readonly FileEntry[],
  given: ConfigOptions,
): Promise<{ entries: ConfigEntry[]; errors: ConfigError[] }> {
  checkConfigOptions(given);
  const options = { ...given, env: variablesOf(given) };
  // By message, since files that extend a faulty one all fail at its line.
  const errors = new Map<string, ConfigError>();
  const keep = (error: unknown): void => {
    if (!(error instanceof ConfigError)) throw error;
    errors.set(error.message, error);
  };
  const budget = new Budget(options.limits);
  const sources = new Map<FileEntry, SourceText>();
  for (const found of files) {
    try {
      sources.set(found, readSource(found.file, budget));
    } catch (error) {
      keep(error);
    }
  }
  const batch = [...sources.values()];
  const entries: ConfigEntry[] = [];
  for (const [found, source] of sources) {
    try {
      const isModule = source.format === 'module';
      entries.push({
        ...found,
        ...(isModule ? await fromModule(found.file) : fromData(source, options, batch)),
      });
    } catch (error) {
      keep(error);
    }
  }
  return { entries, errors: [...errors.values()] };
}

function fromData(source: SourceText, options: ConfigOptions, batch: readonly SourceText[]): Content {
  const config = new Config(null, null, options);
  treeOf(config).add(readDocument(source, options, batch), [], true);
  return { config };
}

/** A module's exports, also where CommonJS spells them `module.exports = { default: … }`. */
export async function exportsOf(file: string): Promise<Exports> {
  const exports = await importModule(file);
  const inner = exports.default as Exports | undefined;
  return isConfigDefinition(inner?.default) || isAction(inner?.default) ? inner : exports;
}

async function fromModule(file: string): Promise<Content> {
  let { default: config, inspector } = await exportsOf(file);
  if (isConfigDefinition(config)) {
    // CommonJS: module.exports = defineConfig(…), and then module.exports.inspector = …
    inspector ??= Reflect.get(config, 'inspector');
  } else if (isPlainObject(config) && Object.hasOwn(config, 'inspector')) {
    // CommonJS has one object for the data and the named exports, and `inspector` may be a setting too.
    const { inspector: own, ...data } = config;
    if (isStandardSchema(own)) [config, inspector] = [data, own];
    else if (own === inspector) inspector = undefined;
  }
  if (config === undefined && inspector !== undefined) config = {};
  if (isAction(config) || !(isPlainObject(config) || config instanceof Config)) {
    const reason = "The module's default export must come from defineConfig(), or be a plain object";
    throw new ConfigError(reason, { file });
  }
  return { config, inspector } as Content;
}
