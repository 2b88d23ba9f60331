import { closeSync, lstatSync, openSync, readFileSync, readSync, type Stats } from 'node:fs';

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

/** As `bytesOf`, and one call cheaper for a file whose size was just looked up. */
export function bytesOfSize(file: string, size: number): Buffer | undefined {
  return unlessMissing(() => {
    const descriptor = openSync(file, 'r');
    try {
      // The spare byte shows a file that has grown since.
      const bytes = Buffer.allocUnsafe(size + 1);
      const length = readSync(descriptor, bytes, 0, size + 1, 0);
      return length === size ? bytes.subarray(0, size) : readFileSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}
