import { readdirSync, readFileSync } from 'node:fs';
import { isUntouched, sumOf } from '../files/content.js';
import { bytesOf, bytesOfSize, isExecutable, unlessMissing } from '../files/disk.js';
import { byPath } from '../files/paths.js';
import { isSameFile, type Place, type Project } from '../files/project.js';
import { isSameEntry, type MapEntry } from '../opus-map.js';
import type { Claim } from '../packages/claims.js';
import { SyncError, type SyncIssue } from '../sync-error.js';
import type { SyncChange, SyncConflict } from '../types.js';
import type { Answers, Question } from './answers.js';
import { decide } from './decide.js';
import type { Survey } from './survey.js';

/** One change to a file, to its entry, or to both. */
export interface Step extends SyncChange {
  readonly place: Place;
  /** The absolute path of the package's file. */
  readonly file?: string;
  /** The sum of the project's file when the step was chosen. */
  readonly seen?: string | undefined;
  /** The entry so far, and its key in the map. */
  readonly before: Known | undefined;
  readonly after?: MapEntry;
}

interface Known {
  readonly path: string;
  readonly entry: MapEntry;
}

export interface OpenConflict extends SyncConflict {
  readonly claim: Claim;
  readonly question: Question;
}

/** All that a sync has to do. Making it writes nothing, and throws a `SyncError` if it cannot be done. */
export class Plan {
  readonly survey: Survey;
  readonly steps: Step[] = [];
  readonly conflicts: OpenConflict[] = [];
  readonly #answers: Answers;
  /** The real paths of the files that go. Through a link, two entries may name one. */
  readonly #removed = new Set<string>();

  constructor(survey: Survey, answers: Answers) {
    this.survey = survey;
    this.#answers = answers;
    const known = new Map<Claim, Known>();
    for (const [path, entry] of survey.map.files) {
      const place = survey.project.find(path);
      const claim = survey.claims.near(place.real);
      if (!claim || !isSameFile(claim.place, place)) {
        if (!survey.waiting.has(entry)) this.#withdraw({ path, entry }, place);
      } else if (!known.has(claim) || path === claim.path) {
        known.set(claim, { path, entry });
      }
    }
    this.#refuseObstacles();
    for (const claim of survey.claims.all) this.#deliver(claim, known.get(claim));
    this.steps.sort(byPath);
    this.conflicts.sort(byPath);
  }

  /** Whether carrying it out writes anything. After an interrupted run, there is always that run's list to clear. */
  get hasWork(): boolean {
    return this.steps.length > 0 || !!this.survey.recovered;
  }

  #withdraw(before: Known, place: Place): void {
    const { project, claims, map } = this.survey;
    const step = { path: before.path, package: before.entry.package, place, before };
    const current =
      place.stats?.isFile() && !place.isLink ? bytesOf(project.absolute(place.real)) : undefined;
    if (this.#removed.has(place.real)) {
      this.steps.push({ ...step, action: 'record' });
    } else if (current && isUntouched(current, before.entry.sha256)) {
      this.#removed.add(place.real);
      this.steps.push({ ...step, action: 'remove', seen: sumOf(current) });
    } else {
      const isOurFolder = claims.needsFolder(place.real) || map.folders.has(place.real);
      const isGone = !place.stats || (place.stats.isDirectory() && isOurFolder);
      this.steps.push({ ...step, action: isGone ? 'record' : 'leave' });
    }
  }

  /** A file and a folder may trade places only if all that is in the way is about to be removed. */
  #refuseObstacles(): void {
    const { project, claims } = this.survey;
    const removed = this.#removed;
    const issues = new Map<string, SyncIssue>();
    for (const { place, path, mapping } of claims.all) {
      const { real, stats, blocker } = place;
      let message: string | undefined;
      if (blocker && !removed.has(blocker)) {
        message = `The package needs a folder at "${blocker}", where you have a file. Move it away`;
      } else if (
        stats &&
        !stats.isFile() &&
        (place.isLink || !stats.isDirectory() || !isEmptied(project, real, removed))
      ) {
        const kind = stats.isDirectory() ? 'a folder' : 'a special file';
        message = `The package needs a file at "${path}", where you have ${kind}. Move it away`;
      }
      if (!message || issues.has(message)) continue;
      const { owner, key } = mapping;
      issues.set(message, { source: owner.manifest.locate(key), package: owner.name, message });
    }
    if (issues.size) throw new SyncError([...issues.values()]);
  }

  #deliver(claim: Claim, before: Known | undefined): void {
    const { path, place, source } = claim;
    const { file, size, mode } = claim.original;
    const { owner, origin } = claim.mapping;
    const entry = before?.entry;
    // The second read is there to throw, should the package be replaced at this moment.
    const incoming = bytesOfSize(file, size) ?? readFileSync(file);
    const current = place.stats?.isFile()
      ? bytesOfSize(this.survey.project.absolute(place.real), place.stats.size)
      : undefined;
    const sum = sumOf(incoming);
    const verdict = decide({ current, incoming, sum, entry }, this.survey.integrity);

    const via = owner === origin ? owner.via : [...owner.via, owner.name];
    // Windows has no such bit, and must not strike it from a map that others share.
    const executable = process.platform === 'win32' ? entry?.executable : isExecutable(mode) || undefined;
    let after: MapEntry = {
      executable,
      package: origin.name,
      sha256: sum,
      source,
      via: via[0] ? via : undefined,
    };
    const turnedDown = (): MapEntry => ({
      ...after,
      executable: entry?.executable,
      sha256: entry?.sha256,
      kept: sum,
    });

    let action: Step['action'];
    if (typeof verdict === 'object') {
      const question = { path, seen: sumOf(current as Buffer), sum };
      const answer = this.#answers.to(question);
      if (!answer) {
        this.conflicts.push({ path, package: origin.name, reason: verdict.conflict, claim, question });
        return;
      }
      if (answer === 'keep') after = turnedDown();
      action = answer === 'overwrite' && verdict.conflict === 'updated' ? 'update' : answer;
    } else if (verdict === 'same' || verdict === 'stay') {
      if (verdict === 'stay' && entry?.kept === sum) after = turnedDown();
      const isStored = before?.path === path && !this.survey.recovered?.has(path);
      if (isStored && isSameEntry(before.entry, after)) return;
      const isNewMode = after.executable !== entry?.executable;
      action = isNewMode && isExecutable(place.stats?.mode) !== !!after.executable ? 'chmod' : 'record';
    } else {
      action = verdict;
    }
    this.steps.push({
      action,
      path,
      package: origin.name,
      place,
      file,
      seen: current && sumOf(current),
      before,
      after,
    });
  }
}

function isEmptied(project: Project, folder: string, removed: ReadonlySet<string>): boolean {
  const entries = unlessMissing(() => readdirSync(project.absolute(folder), { withFileTypes: true })) ?? [];
  return entries.every((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? isEmptied(project, path, removed) : removed.has(path);
  });
}
