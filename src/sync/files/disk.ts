import { closeSync, lstatSync, openSync, readFileSync, readSync, type Stats } from 'node:fs';

/** What Windows answers while an editor, a watcher or a virus scanner has the file open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];

/** About five seconds in all, well within the silence after which a run loses its lock. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500, 2000];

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

export function mayBeInUse(error: unknown): boolean {
  return IN_USE.includes(`${codeOf(error)}`);
}

/** Tries again while a file is in use. On any system, since a container or WSL may work on a disk of Windows. */
export function whenReleased<T>(work: () => T): T {
  for (const pause of PAUSES_MS) {
    try {
      return work();
    } catch (error) {
      if (!mayBeInUse(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return work();
}

export function isExecutable(mode = 0): boolean {
  return (mode & 0o100) !== 0;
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
