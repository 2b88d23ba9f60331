import { rmSync } from 'node:fs';
import { sumOf } from '../files/content.js';
import { bytesOf, isExecutable, statsOf, whenReleased } from '../files/disk.js';
import { folded, OWN_FOLDER } from '../files/paths.js';
import { isSameFile, type Place, type Project } from '../files/project.js';
import { formatMap, type MapEntry, type OpusMap, parseMap } from '../opus-map.js';
import { PathFault, SyncError } from '../sync-error.js';
import type { Writer } from './writer.js';

/*
 * Before it touches a file, a run lists what it is about to write, in the format of the map. It takes
 * the list away once the map is saved. A list that is still there tells the next run which files are
 * the interrupted run's work, even if their package no longer has those bytes.
 */
const PENDING_FILE = `${OWN_FOLDER}/pending.map`;

/** The map as an interrupted run would have saved it, had it stopped in good order. */
export interface Recovery {
  readonly map: OpusMap;
  /** The paths whose entries are not in the stored map yet. */
  readonly paths: ReadonlySet<string>;
}

export function savePending(writer: Writer, pending: OpusMap): void {
  writer.write(PENDING_FILE, formatMap(pending), { durable: true });
}

export function clearPending(project: Project): void {
  whenReleased(() => rmSync(project.absolute(PENDING_FILE), { force: true }));
}

/** Gives `undefined` unless a run was interrupted. */
export function recover(project: Project, stored: OpusMap): Recovery | undefined {
  const pending = readPending(project);
  if (!pending) return undefined;
  const files = new Map(stored.files);
  const paths = new Set<string>();
  // Through a link, or in other letter case, the map may know a file by another path.
  const storedPaths = new Map([...files.keys()].map((path) => [folded(project.find(path).real), path]));
  for (const [path, planned] of pending.files) {
    const place = placeOf(project, path);
    if (!place?.stats?.isFile()) continue;
    const alias = files.has(path) ? path : storedPaths.get(folded(place.real));
    const former = alias !== undefined && isSameFile(project.find(alias), place) ? alias : path;
    const entry = entryReached(project, place, files.get(former), planned);
    if (!entry) continue;
    files.delete(former);
    files.set(path, entry);
    paths.add(path);
  }
  const folders = [...pending.folders].filter((path) => placeOf(project, path)?.stats?.isDirectory());
  return { map: { files, folders: new Set([...stored.folders, ...folders]) }, paths };
}

/** The entry for as much of a planned change as the file shows, or `undefined` if it shows none. */
function entryReached(
  project: Project,
  place: Place,
  before: MapEntry | undefined,
  planned: MapEntry,
): MapEntry | undefined {
  const hasMode = isExecutable(place.stats?.mode) === !!planned.executable;
  const { executable } = (hasMode ? planned : before) ?? {};
  if (before && before.sha256 === planned.sha256) {
    return executable === before.executable ? undefined : { ...before, executable };
  }
  const bytes = bytesOf(project.absolute(place.real));
  return bytes && sumOf(bytes) === planned.sha256 ? { ...planned, executable } : undefined;
}

function readPending(project: Project): OpusMap | undefined {
  const file = project.absolute(PENDING_FILE);
  const stats = statsOf(file);
  if (!stats) return undefined;
  try {
    if (stats.isFile()) {
      // A run that ends at this moment takes its list away.
      const text = bytesOf(file)?.toString();
      return text === undefined ? undefined : parseMap(text);
    }
  } catch (error) {
    if (!(error instanceof SyncError)) throw error;
  }
  const message =
    'This list of what an interrupted sync was writing cannot be read. Delete it: those files may then count as edited';
  throw new SyncError([{ source: { file: PENDING_FILE }, message }]);
}

/** What leads out of the project by now is no longer the file that was written. */
function placeOf(project: Project, path: string): Place | undefined {
  try {
    return project.find(path);
  } catch (error) {
    if (error instanceof PathFault) return undefined;
    throw error;
  }
}
