import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ConfigError } from '../../formats/config-error.js';
import { Budget } from '../../formats/limits.js';
import { toBoolean } from '../../inspector/internal.js';
import { isLoadable, passedOver } from '../files/directory.js';
import { formatOf, onDisk, readSource, stemOf, toFile } from '../files/files.js';
import { glob } from '../files/glob.js';
import { readDocument } from '../files/read.js';
import { sourceOf } from '../inspecting/origin.js';
import { asOneLoad } from '../modules/module-cache.js';
import { type ConfigOptions, givenFormat } from '../options.js';
import type { Tree } from '../tree.js';

const BASE_FILE = 'config/app.config.*';
const DEFAULT_PATTERN = 'config/autoload/{{,*.}global,{,*.}local}.*';

/** Merges a base file into the tree, and then the files that its pattern matches. */
export function autoload(
  tree: Tree,
  given: string | URL | undefined,
  options: ConfigOptions,
): { allowsChanges: boolean } {
  const file = given === undefined ? findBaseFile(tree) : toFile(given);
  const budget = new Budget(options.limits);
  const base = readSource(file, budget, given === undefined ? undefined : givenFormat(options));
  tree.add(readDocument(base, options), [], true);

  const byRealPath = new Map<string, string>();
  for (const name of [
    file,
    ...loadable(
      matchedFiles(tree, file).filter((name) => resolve(name) !== resolve(file)),
      tree,
    ),
  ]) {
    const real = onDisk(name, () => realpathSync(name));
    if (!byRealPath.has(real)) byRealPath.set(real, name);
  }
  const others = [...byRealPath.values()].slice(1).map((name) => readSource(name, budget));
  const batch = [base, ...others];
  asOneLoad(() => {
    for (const source of others) tree.add(readDocument(source, options, batch), [], true);
  });
  return { allowsChanges: allowsChanges(tree) };
}

/** Those of the files that a search may take. The tree gets a warning for the others. */
function loadable(files: readonly string[], tree: Tree): string[] {
  tree.warnings.push(...files.filter((file) => !isLoadable(file)).flatMap(passedOver));
  return files.filter(isLoadable);
}

function findBaseFile(tree: Tree): string {
  const named = glob(BASE_FILE, '.').filter((name) => stemOf(name) === 'app.config');
  const [file, ...others] = loadable(named, tree);
  const [unread] = file ? [] : named.filter((name) => formatOf(name));
  if (unread) {
    const reason = 'A file of this format is read only when named. Give it to Config.fromConfigFile(file)';
    throw new ConfigError(reason, { file: unread });
  }
  if (!file) {
    const reason = `There is no such file in ${process.cwd()}. Create it, or name another in Config.fromConfigFile(file)`;
    throw new ConfigError(reason, { file: BASE_FILE });
  }
  if (others.length)
    throw new ConfigError(`There is also ${others.join(' and ')}. Keep only one base file`, { file });
  return file;
}

function matchedFiles(tree: Tree, file: string): string[] {
  const node = tree.peek(['config', 'glob_pattern']);
  const pattern = node ? node.value : DEFAULT_PATTERN;
  const refuse = (reason: string): never => {
    throw new ConfigError(`config.glob_pattern cannot be used: ${reason}`, node && sourceOf(node));
  };
  if (pattern === null || pattern === false || pattern === '') return [];
  if (typeof pattern !== 'string') return refuse('it must be text. Write alternatives as {a,b}');
  const isInConfigFolder = basename(dirname(resolve(file))) === 'config';
  try {
    return glob(pattern, isInConfigFolder ? join(dirname(file), '..') : '.');
  } catch (error) {
    if (error instanceof SyntaxError) refuse(error.message);
    throw error;
  }
}

function allowsChanges(tree: Tree): boolean {
  const node = tree.peek(['config', 'allow_modifications']);
  const answer = toBoolean(node?.value ?? false);
  if (typeof answer === 'boolean') return answer;
  throw new ConfigError('config.allow_modifications must be true or false', node && sourceOf(node));
}
