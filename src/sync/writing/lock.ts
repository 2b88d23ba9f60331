import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sumOf } from '../files/content.js';
import { bytesOf, codeOf, statsOf, unlessMissing } from '../files/disk.js';
import { OWN_FOLDER } from '../files/paths.js';

/*
 * A run makes a folder with a name of its own, and holds the lock if it then sees no other. No name
 * is used twice, so clearing away a dead run can never hit a live one. Every write passes through
 * that folder: this shows that the run is alive, and stops one that was wrongly given up for dead.
 */
const RUN = /^run-([\da-f]{8})-(\d+)-[\da-f]{8}$/;

/** For a run whose process cannot be asked: on another machine, or with an id that was given out again. */
const SILENCE_MS = 20_000;

/** In a run's folder, the file that names a temporary file which had to be made elsewhere. */
export const STRAY_NOTE = 'stray';

/** Whether a run is at work, or a killed one has left something behind. */
export function hasRuns(root: string): boolean {
  const home = join(root, OWN_FOLDER);
  const names = statsOf(home)?.isDirectory() ? namesIn(home) : undefined;
  return names?.length === 0 || !!names?.some((name) => RUN.test(name));
}

/** Waits for its turn, then calls `work` with a folder for temporary files. `work` must be synchronous. */
export async function withLock<T>(root: string, work: (folder: string) => T): Promise<T> {
  const home = join(root, OWN_FOLDER);
  for (;;) {
    const name = `run-${machine()}-${process.pid}-${randomBytes(4).toString('hex')}`;
    const folder = join(home, name);
    try {
      // Another run may remove the empty parent at just this moment.
      unlessMissing(() => mkdirSync(folder, { recursive: true }));
      const runs = namesIn(home)?.filter((other) => RUN.test(other)) ?? [];
      const others = runs.filter((other) => other !== name);
      if (runs.includes(name) && others.every((other) => isDead(join(home, other)))) {
        for (const other of others) clear(join(home, other));
        return work(folder);
      }
    } finally {
      clear(folder);
      removeIfEmpty(home);
    }
    await sleep(10 + Math.random() * 90);
  }
}

/** Gives whether the folder is gone. */
export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch (error) {
    return codeOf(error) === 'ENOENT';
  }
}

function namesIn(folder: string): string[] | undefined {
  return unlessMissing(() => readdirSync(folder));
}

function machine(): string {
  return sumOf(Buffer.from(hostname())).slice(0, 8);
}

function isDead(folder: string): boolean {
  const [, host, pid] = RUN.exec(basename(folder)) ?? [];
  if (host === machine() && !isRunning(Number(pid))) return true;
  return Math.abs(Date.now() - (statsOf(folder)?.mtimeMs ?? 0)) > SILENCE_MS;
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
  try {
    // A killed process answers until its parent collects it, which in a container may be never.
    return !/\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return true;
  }
}

function clear(folder: string): void {
  const stray = bytesOf(join(folder, STRAY_NOTE))?.toString();
  if (stray && basename(stray) === `.${basename(folder)}`) rmSync(stray, { force: true });
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
