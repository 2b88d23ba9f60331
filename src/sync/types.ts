/** How readily a package's file replaces the one in the project. */
export type Integrity = 'low' | 'medium' | 'high';

/** A file of the project that a package delivers. */
export interface SyncFile {
  /** Relative to the project, with `/` on every system. */
  readonly path: string;
  /** The package that holds the original. */
  readonly package: string;
}

/** Something that a sync did to a file, or in a dry run would do. */
export interface SyncChange extends SyncFile {
  /**
   * - `create`: the file was missing.
   * - `update`: an untouched file was replaced.
   * - `overwrite`: a file of the user's was backed up and replaced.
   * - `chmod`: only the executable bit changed.
   * - `keep`: a conflict was settled for the user's file.
   * - `remove`: an untouched file is no longer delivered.
   * - `leave`: an edited file is no longer delivered, and stays.
   * - `record`: only the file's entry in `opus.map` changed.
   */
  readonly action: 'create' | 'update' | 'overwrite' | 'chmod' | 'keep' | 'remove' | 'leave' | 'record';
}

/** A file that is not replaced unless someone says so. */
export interface SyncConflict extends SyncFile {
  /**
   * - `exists`: the file was there before the package delivered it.
   * - `edited`: it was changed since it was delivered.
   * - `updated`: it is untouched, but integrity is `high`.
   */
  readonly reason: 'exists' | 'edited' | 'updated';
}

/** A conflict with both versions of the file. */
export interface ConflictQuestion extends SyncConflict {
  /** The project's version. */
  readonly current: Uint8Array;
  /** The package's version. */
  readonly incoming: Uint8Array;
}

/** What to do about a conflict. `keep` is remembered until the package changes the file again. */
export type ConflictAnswer = 'overwrite' | 'keep';

/** A copy of a file as it was before the sync. Both paths are relative to the project. */
export interface SyncBackup {
  readonly path: string;
  readonly backup: string;
}

/** The options of `sync`. */
export interface SyncOptions {
  /** The folder with the project's package.json. Default: the working directory. */
  readonly root?: string | URL | undefined;
  /** Gives the result without writing anything. */
  readonly dryRun?: boolean | undefined;
  /**
   * Asked about one conflict at a time, before anything is written, and again if the file changes
   * meanwhile. Without an answer the file stays, and is listed in `conflicts`.
   */
  readonly onConflict?:
    | ((conflict: ConflictQuestion) => ConflictAnswer | undefined | PromiseLike<ConflictAnswer | undefined>)
    | undefined;
  /** Where `OPUS_DISABLED` is looked up. Default `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** What a sync did. The lists of files are sorted by path. */
export interface SyncResult {
  /** False if package.json does not enable the sync, or `OPUS_DISABLED` is set. */
  readonly enabled: boolean;
  /** Whether the run found nothing to do and nothing to decide. */
  readonly upToDate: boolean;
  readonly changes: readonly SyncChange[];
  /** The conflicts that got no answer. */
  readonly conflicts: readonly SyncConflict[];
  /** Empty in a dry run. */
  readonly backups: readonly SyncBackup[];
  /** What was passed over, such as a package that is not installed. */
  readonly warnings: readonly string[];
}
