import { chmodSync, readdirSync, readFileSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sumOf } from '../files/content.js';
import { bytesOf, mayBeInUse, statsOf, whenReleased } from '../files/disk.js';
import { byPath, MAP_FILE, parentOf } from '../files/paths.js';
import type { Project } from '../files/project.js';
import { formatMap, type MapEntry } from '../opus-map.js';
import type { Plan, Step } from '../planning/plan.js';
import { SyncError } from '../sync-error.js';
import type { SyncBackup, SyncChange, SyncConflict } from '../types.js';
import { removeIfEmpty } from './lock.js';
import { clearPending, savePending } from './pending.js';
import { type Writer, withExecutable } from './writer.js';

const COPIES: readonly Step['action'][] = ['create', 'update', 'overwrite'];

/**
 * Carries out a plan: first the list of what is pending, then the files, and the map last. A killed run
 * leaves each file as the map or as that list describes it, and the next run recognises both.
 */
export class Delivery {
  readonly changes: SyncChange[] = [];
  /** Files that were edited in the moment between the plan and their turn. */
  readonly conflicts: SyncConflict[] = [];
  readonly backups: SyncBackup[] = [];
  readonly #steps: readonly Step[];
  readonly #project: Project;
  readonly #writer: Writer;
  readonly #files: Map<string, MapEntry>;
  readonly #folders: Set<string>;
  readonly #pending = new Map<string, MapEntry>();
  readonly #followsInterruption: boolean;

  constructor({ survey, steps }: Plan, writer: Writer) {
    this.#steps = steps;
    this.#project = survey.project;
    this.#writer = writer;
    this.#files = new Map(survey.map.files);
    this.#folders = new Set(survey.map.folders);
    this.#followsInterruption = !!survey.recovered;
  }

  run(): this {
    let subject = MAP_FILE;
    try {
      // What the interrupted run did is stored before its list gives way to this run's.
      if (this.#followsInterruption) this.#saveMap();
      this.#announce();
      // Removals come first: they may make room for a folder of the same name, or a file.
      for (const step of [
        ...this.#steps.filter(({ after }) => !after),
        ...this.#steps.filter(({ after }) => after),
      ]) {
        subject = step.path;
        this.#writer.touch();
        this.#take(step);
      }
      subject = MAP_FILE;
      this.#pruneFolders();
      this.#saveMap();
      clearPending(this.#project);
    } catch (cause) {
      const saved = this.backups.length ? `. The backups so far are in ${this.#writer.backupFolder}` : '';
      const advice = mayBeInUse(cause)
        ? ' Check its permissions, and close any program that has it open.'
        : '';
      const message = `This could not be written (${(cause as Error).message}).${advice} Nothing is lost, and the next sync goes on from here${saved}`;
      throw new SyncError([{ source: { file: subject }, message }], { cause });
    }
    this.changes.sort(byPath);
    this.backups.sort(byPath);
    return this;
  }

  /** After a kill, nothing else would tell this run's files and folders from the user's own. */
  #announce(): void {
    for (const { action, path, place, after } of this.#steps) {
      if (after && (action === 'chmod' || COPIES.includes(action))) this.#pending.set(path, after);
      let folder = action === 'create' ? parentOf(place.real) : '';
      for (; folder && !this.#project.find(folder).stats?.isDirectory(); folder = parentOf(folder)) {
        this.#folders.add(folder);
      }
    }
    if (this.#pending.size) this.#savePending();
  }

  #savePending(): void {
    savePending(this.#writer, { files: this.#pending, folders: this.#folders });
  }

  #take(step: Step): void {
    const { path, before } = step;
    let { action, after } = step;
    if (action === 'remove') {
      if (!this.#remove(step)) action = 'leave';
    } else if (action === 'chmod') {
      if (!this.#chmod(step)) return;
    } else if (after && COPIES.includes(action)) {
      const bytes = readFileSync(step.file as string);
      const sha256 = sumOf(bytes);
      if (sha256 !== after.sha256) {
        // The package was replaced after the plan was made.
        after = { ...after, sha256 };
        this.#pending.set(path, after);
        this.#savePending();
      }
      if (!this.#copy(step, bytes)) {
        this.conflicts.push({
          path,
          package: step.package,
          reason: before?.entry.sha256 ? 'edited' : 'exists',
        });
        return;
      }
    }
    if (before) this.#files.delete(before.path);
    if (after) this.#files.set(path, after);
    this.changes.push({ action, path, package: step.package });
  }

  /** Gives false if the file has been edited meanwhile, and stays. */
  #remove(step: Step): boolean {
    if (!this.#saveEdits(step)) return false;
    return whenReleased(() => {
      if (!this.#isAsSeen(step)) return false;
      unlinkSync(this.#project.absolute(step.place.real));
      return true;
    });
  }

  /** Gives false if the file has changed meanwhile, which leaves it to the next run. */
  #chmod(step: Step): boolean {
    const { real, stats } = step.place;
    const file = this.#project.absolute(real);
    const executable = !!step.after?.executable;
    if (stats?.nlink === 1) {
      chmodSync(file, withExecutable(stats.mode, executable));
      return true;
    }
    // Hard links share their mode, and the other one may be outside the project.
    const options = { like: stats, executable, durable: true, mayReplace: () => this.#isAsSeen(step) };
    const bytes = readFileSync(file);
    return sumOf(bytes) === step.seen && this.#writer.write(real, bytes, options);
  }

  #copy(step: Step, bytes: Buffer): boolean {
    const { place, before, after, action } = step;
    const mayReplace = (): boolean => this.#isAsSeen(step);
    if (action === 'create') {
      if (place.stats?.isDirectory()) removeEmptyTree(this.#project.absolute(place.real));
      return this.#writer.write(place.real, bytes, { executable: after?.executable, mayReplace });
    }
    // The permissions are the user's to set, unless the package has changed its bit.
    const executable = after?.executable === before?.entry.executable ? undefined : !!after?.executable;
    const options = { like: place.stats, executable, durable: true, mayReplace };
    return this.#saveEdits(step) && this.#writer.write(place.real, bytes, options);
  }

  /** Backs the file up unless it is, byte for byte, what was delivered. Gives false if it has changed again. */
  #saveEdits({ path, place, seen, before }: Step): boolean {
    if (seen === before?.entry.sha256) return true;
    const bytes = bytesOf(this.#project.absolute(place.real));
    if (!bytes || sumOf(bytes) !== seen) return false;
    this.backups.push({ path, backup: this.#writer.backUp(place.real, bytes, place.stats) });
    return true;
  }

  #isAsSeen({ place, seen }: Step): boolean {
    const file = this.#project.absolute(place.real);
    const stats = statsOf(file);
    if (!stats) return seen === undefined;
    return stats.isFile() && sumOf(readFileSync(file)) === seen;
  }

  /** A folder that no entry needs is removed if it is empty, and is the user's from now on if not. */
  #pruneFolders(): void {
    const needed = new Set<string>();
    for (const path of this.#files.keys()) {
      let folder = parentOf(this.#project.find(path).real);
      for (; folder && !needed.has(folder); folder = parentOf(folder)) needed.add(folder);
    }
    for (const folder of [...this.#folders].sort().reverse()) {
      if (needed.has(folder)) continue;
      removeIfEmpty(this.#project.absolute(folder));
      this.#folders.delete(folder);
    }
  }

  #saveMap(): void {
    const text = formatMap({ files: this.#files, folders: this.#folders });
    this.#writer.write(MAP_FILE, text, { like: statsOf(this.#project.absolute(MAP_FILE)), durable: true });
  }
}

function removeEmptyTree(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) removeEmptyTree(join(folder, entry.name));
  }
  rmdirSync(folder);
}
