import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { ConfigError } from '../../formats/config-error.js';
import type { Budget } from '../../formats/limits.js';
import { READERS } from '../../formats/readers.js';
import { SourceText } from '../../formats/text/source-text.js';
import { checkFile, onDisk, readText } from '../../platform/node-files.js';
import { noteFileUse } from '../../support/file-use.js';

export { onDisk, statOf, toFile } from '../../platform/node-files.js';

const MODULE = /^\.[cm]?[jt]s$/;
const DECLARATIONS = /\.d\.[cm]?ts$/i;

/** A file found in a directory. */
export interface FoundFile {
  readonly file: string;
  /** The folders that lead to it, and its name without the extension. */
  readonly names: readonly string[];
}

/** A file's name without its folders and its extension. */
export function stemOf(file: string): string {
  return basename(file, extname(file));
}

/** The format that a file's name promises: a key of the readers' table, or `module`. */
export function formatOf(file: string): string | undefined {
  const extension = extname(file).toLowerCase();
  if (MODULE.test(extension)) return DECLARATIONS.test(file) ? undefined : 'module';
  if (Object.hasOwn(READERS, extension.slice(1))) return extension.slice(1);
  return /^\.env(\.|$)/i.test(basename(file)) ? 'env' : undefined;
}

/** A file's text. That of a module stays empty, since Node reads it. */
export function readSource(file: string, budget: Budget, format = formatOf(file)): SourceText {
  checkFile(file, budget);
  if (!format) {
    const known = [...Object.keys(READERS), 'js', 'ts'].map((name) => `.${name}`).join(', ');
    const advice = `Use one of ${known}, or name the format (format, --input-format)`;
    throw new ConfigError(`The file's extension names no known format. ${advice}`, { file });
  }
  return format === 'module' ? new SourceText('', format, file) : readText(file, format);
}

/** Decides on a file or folder by its name, and those of the folders that lead to it. */
export type Filter = (name: string, folders: readonly string[], isFolder: boolean) => boolean;

export function isVisible(name: string): boolean {
  return !name.startsWith('.');
}

/** The files beneath a directory, sorted by name. Links are followed. */
export function findFiles(directory: string, accepts: Filter): FoundFile[] {
  noteFileUse(directory);
  const found: FoundFile[] = [];
  const visit = (folder: string, folders: readonly string[], trail: readonly string[]): void => {
    const real = onDisk(folder, () => realpathSync(folder));
    // A link back to a folder above adds no file that is not found anyway.
    if (trail.includes(real)) return;
    for (const entry of entriesIn(folder)) {
      const { name } = entry;
      const file = join(folder, name);
      const isFolder = entry.isSymbolicLink() ? isDirectory(file) : entry.isDirectory();
      if (!accepts(name, folders, isFolder)) continue;
      if (isFolder) visit(file, [...folders, name], [...trail, real]);
      else found.push({ file, names: [...folders, stemOf(name)] });
    }
  };
  visit(directory, [], []);
  return found;
}

/** False for a broken link too: if its name is a config's, reading it gives the error. */
export function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** What a directory holds, sorted. */
export function namesIn(directory: string): string[] {
  return entriesIn(directory).map(({ name }) => name);
}

/** With their kinds, which saves asking for each. */
function entriesIn(directory: string): Dirent[] {
  noteFileUse(directory);
  const entries = onDisk(directory, () => readdirSync(directory, { withFileTypes: true }));
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}
