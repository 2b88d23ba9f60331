import { resolve } from 'node:path';
import { Config, treeOf } from '../config/config.js';
import { findFiles, formatOf, isDirectory, readSource, statOf } from '../config/files.js';
import { asOneLoad } from '../config/module-cache.js';
import { readDocument } from '../config/read.js';
import { ConfigError } from '../formats/config-error.js';
import { Budget } from '../formats/limits.js';
import type { MapNode } from '../formats/node.js';
import type { ConfigOptions } from '../formats/reader.js';
import type { Call, Options } from './command.js';
import { Failure, reasonOf, UsageError } from './failure.js';

/** The options of every command that reads configuration. */
export const READING = {
  'allow-run': { help: 'Let run(...) in JIN files evaluate JavaScript' },
  'strict-yini': { help: 'Read YINI files in strict mode' },
} as const satisfies Options;

export function configOptions({ options, env }: Call<typeof READING>): ConfigOptions {
  return {
    env,
    ...(options['allow-run'] && { jin: { allowRun: true } }),
    ...(options['strict-yini'] && { yini: { strict: true } }),
  };
}

export interface Loaded {
  /** The files that could be read, merged. */
  readonly config: Config;
  /** One for each of the others. */
  readonly errors: readonly ConfigError[];
}

/** Merges paths as `Config.load` does, but carries on after a faulty file, and passes over the `schema` file. */
export function loadConfig(paths: readonly string[], options: ConfigOptions, schema?: string): Loaded {
  if (!paths.length || paths.includes('')) throw new UsageError('Name a config file or directory.');
  const config = new Config(null, null, options);
  const budget = new Budget(options.limits);
  // By message, since files that extend a faulty one all fail at its line.
  const errors = new Map<string, ConfigError>();
  const attempt = <Result>(file: string | undefined, read: () => Result): Result[] => {
    try {
      return [read()];
    } catch (thrown) {
      const error = thrown instanceof ConfigError ? thrown : new ConfigError(reasonOf(thrown), { file });
      if (error.file === file && isSystemError(error.cause)) throw new Failure(error.message);
      errors.set(error.message, error);
      return [];
    }
  };
  // One batch, so that JIN files share their templates across the paths.
  const batch = paths
    .flatMap((path) => filesAt(path, budget, schema))
    .flatMap((file) => attempt(file, () => readSource(file, budget)));
  const documents = asOneLoad(() =>
    batch.flatMap((source) => attempt(source.file, () => readDocument(source, options, batch))),
  );
  for (const document of documents) treeOf(config).add(document, [], true);
  return { config, errors: [...errors.values()] };
}

export function rootOf(config: Config): MapNode {
  return treeOf(config).peek([]) as MapNode;
}

/** Throws for a path that names no config, which is a fault of the call. */
function filesAt(path: string, budget: Budget, schema: string | undefined): string[] {
  if (isDirectory(path))
    return findFiles(path).flatMap(({ file }) => (schema && resolve(file) === resolve(schema) ? [] : file));
  // Reading it gives the right words for either fault.
  if (!statOf(path).isFile() || !formatOf(path)) readSource(path, budget);
  return [path];
}

function isSystemError(cause: unknown): boolean {
  return cause instanceof Error && 'syscall' in cause;
}
