import { closeSync, fstatSync, lstatSync, openSync, readFileSync, readSync, type Stats } from 'node:fs';

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The result of `work`, or `undefined` if the file that it needs is not there. */
export function unlessMissing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Describes a link itself, not its target. */
export function statsOf(file: string): Stats | undefined {
  return unlessMissing(() => lstatSync(file, { throwIfNoEntry: false }));
}

export function bytesOf(file: string): Buffer | undefined {
  return unlessMissing(() => readFileSync(file));
}

/** Reads a file and its mode for the price of `readFileSync`. */
export function readWithMode(file: string): { bytes: Buffer; mode: number } {
  const descriptor = openSync(file, 'r');
  try {
    const { size, mode } = fstatSync(descriptor);
    const bytes = Buffer.allocUnsafe(size);
    const length = readSync(descriptor, bytes, 0, size, 0);
    return { bytes: length === size ? bytes : readFileSync(descriptor), mode };
  } finally {
    closeSync(descriptor);
  }
}
