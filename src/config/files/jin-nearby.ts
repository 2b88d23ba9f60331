import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ConfigError } from '../../formats/config-error.js';
import { Budget } from '../../formats/limits.js';
import type { SourceText } from '../../formats/text/source-text.js';
import type { ConfigOptions } from '../options.js';
import { formatOf, readSource } from './files.js';

/** A file may lie at the top of a home folder, and a misspelt template must still be refused soon. */
const MAX_FOLDERS = 1000;

/**
 * The JIN files of the tree that a file belongs to: those beneath its folder, then beneath each folder
 * above, for as long as that holds a JIN file itself. What cannot be read is passed over.
 */
export function* nearbyJinFiles(file: string, { limits }: ConfigOptions): Iterable<Iterable<SourceText>> {
  if (!existsSync(file)) return;
  const budget = new Budget(limits);
  const visited = new Set<string>();

  function* beneath(folder: string): Iterable<SourceText> {
    if (visited.has(resolve(folder)) || visited.size >= MAX_FOLDERS) return;
    visited.add(resolve(folder));
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      try {
        if (entry.isDirectory()) yield* beneath(path);
        else if (isJin(entry) && resolve(path) !== resolve(file)) yield readSource(path, budget);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
      }
    }
  }

  let folder = dirname(file);
  do {
    yield beneath(folder);
    folder = join(folder, '..');
  } while (visited.size < MAX_FOLDERS && !visited.has(resolve(folder)) && entriesOf(folder).some(isJin));
}

function isJin(entry: Dirent): boolean {
  return !entry.isDirectory() && formatOf(entry.name) === 'jin';
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
