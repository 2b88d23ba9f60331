import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { ConfigError } from '../formats/config-error.js';
import { decode } from '../formats/decode.js';
import type { Budget } from '../formats/limits.js';
import { READERS } from '../formats/readers.js';
import { SourceText } from '../formats/source-text.js';

const MODULE = /^\.[cm]?[jt]s$/;
const DECLARATIONS = /\.d\.[cm]?ts$/i;
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or directory',
  ENOTDIR: 'There is no such file or directory',
  EACCES: 'Permission to read this was denied',
  EPERM: 'Permission to read this was denied',
  ELOOP: 'This symbolic link leads back to itself',
};

/** A file found in a directory. */
export interface FoundFile {
  readonly file: string;
  /** The folders that lead to it, and its name without the extension. */
  readonly names: readonly string[];
}

/** The format that a file's name promises: a key of the readers' table, or `module`. */
export function formatOf(file: string): string | undefined {
  const extension = extname(file).toLowerCase();
  if (MODULE.test(extension)) return DECLARATIONS.test(file) ? undefined : 'module';
  if (Object.hasOwn(READERS, extension.slice(1))) return extension.slice(1);
  return /^\.env(\.|$)/i.test(basename(file)) ? 'env' : undefined;
}

/** Does file-system work, turning its failure into a `ConfigError`. */
export function onDisk<Result>(file: string, work: (file: string) => Result): Result {
  try {
    return work(file);
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    throw new ConfigError(CAUSES[code] ?? `This could not be read (${code})`, { file }, { cause });
  }
}

export function statOf(file: string): Stats {
  return onDisk(file, () => statSync(file));
}

/** A file's text. That of a module stays empty, since Node reads it. */
export function readSource(file: string, budget: Budget, format = formatOf(file)): SourceText {
  const stats = statOf(file);
  if (!stats.isFile()) throw new ConfigError('This is not a regular file', { file });
  if (!format) {
    const known = [...Object.keys(READERS), 'js', 'ts'].map((name) => `.${name}`).join(', ');
    throw new ConfigError(`The file's extension names no known format. Use one of ${known}`, { file });
  }
  budget.checkSize(stats.size, file);
  if (format === 'module') return new SourceText('', format, file);
  return new SourceText(
    decode(
      onDisk(file, () => readFileSync(file)),
      format,
      file,
    ),
    format,
    file,
  );
}

/** The config files beneath a directory, sorted by name. Links are followed and hidden names passed over. */
export function findFiles(directory: string): FoundFile[] {
  const found: FoundFile[] = [];
  const visit = (folder: string, folders: readonly string[], trail: readonly string[]): void => {
    const real = onDisk(folder, () => realpathSync(folder));
    // A link back to a folder above adds no file that is not found anyway.
    if (trail.includes(real)) return;
    for (const name of onDisk(folder, () => readdirSync(folder)).sort()) {
      if (name.startsWith('.')) continue;
      const file = join(folder, name);
      if (isDirectory(file)) visit(file, [...folders, name], [...trail, real]);
      else if (formatOf(file)) found.push({ file, names: [...folders, basename(name, extname(name))] });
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
