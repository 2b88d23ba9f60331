import {
  chmodSync,
  chownSync,
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, statsOf, whenReleased } from '../files/disk.js';
import { OWN_FOLDER } from '../files/paths.js';
import { STRAY_NOTE } from './lock.js';

interface WriteOptions {
  /** The file whose permissions and owner the new one takes. */
  readonly like?: Stats | undefined;
  /** Sets or clears the executable bit. */
  readonly executable?: boolean | undefined;
  /** Waits for the disk, so that a power cut cannot leave an empty file in place of a full one. */
  readonly durable?: boolean;
  /** Asked at the last moment. */
  readonly mayReplace?: () => boolean;
}

/** Writes files whole or not at all, for a run that holds the lock. */
export class Writer {
  /** Where this run's backups go, relative to the project. No two runs share it. */
  readonly backupFolder: string;
  readonly #root: string;
  readonly #runFolder: string;

  constructor(root: string, runFolder: string) {
    this.#root = root;
    this.#runFolder = runFolder;
    const time = new Date().toISOString().replace(/:|\.\d+/g, '');
    this.backupFolder = `${OWN_FOLDER}/backups/${time}-${runFolder.slice(-8)}`;
  }

  /** Shows other runs that this one is alive. Throws if it has lost the lock. */
  touch(): void {
    const now = new Date();
    utimesSync(this.#runFolder, now, now);
  }

  /** Gives false if `mayReplace` said no. */
  write(path: string, bytes: Uint8Array | string, options: WriteOptions = {}): boolean {
    const file = join(this.#root, path);
    const through = (temporary: string): boolean => {
      try {
        create(temporary, bytes, options);
        return whenReleased(() => {
          // Asked before each try: whoever has the file open may be saving it.
          if (options.mayReplace?.() === false) return false;
          renameSync(temporary, file);
          return true;
        });
      } finally {
        whenReleased(() => rmSync(temporary, { force: true }));
      }
    };
    mkdirSync(dirname(file), { recursive: true });
    try {
      return through(join(this.#runFolder, 'next'));
    } catch (error) {
      if (codeOf(error) !== 'EXDEV') throw error;
      // The folder is on another disk, as a container's volume is, and a rename cannot cross over.
      const stray = join(dirname(file), `.${basename(this.#runFolder)}`);
      writeFileSync(join(this.#runFolder, STRAY_NOTE), stray);
      return through(stray);
    }
  }

  /** Saves a file's bytes, and gives their place. */
  backUp(path: string, bytes: Uint8Array, like: Stats | undefined): string {
    // An edited config may hold secrets, which must not be committed by accident.
    const ignore = `${OWN_FOLDER}/.gitignore`;
    if (!statsOf(join(this.#root, ignore))) this.write(ignore, '*\n');
    const backup = `${this.backupFolder}/${path}`;
    this.write(backup, bytes, { like, durable: true });
    return backup;
  }
}

/** Whoever may read the file may run it, or no one may. */
export function withExecutable(mode: number, executable: boolean | undefined): number {
  if (executable === undefined) return mode & 0o777;
  return (mode & 0o666) | (executable ? (mode & 0o444) >> 2 : 0);
}

function create(file: string, bytes: Uint8Array | string, { like, executable, durable }: WriteOptions): void {
  const mode = withExecutable(like?.mode ?? 0o666, executable);
  const descriptor = openSync(file, 'wx', mode);
  try {
    writeFileSync(descriptor, bytes);
    if (durable) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  if (!like) return;
  try {
    chmodSync(file, mode);
    chownSync(file, like.uid, like.gid);
  } catch {
    // Only root may give a file away, and some disks know neither modes nor owners.
  }
}
