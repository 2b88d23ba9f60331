import type { Issue } from '../../inspector/internal.js';
import { bytesOf, statsOf } from '../files/disk.js';
import { MAP_FILE, OWN_FOLDER } from '../files/paths.js';
import { Project } from '../files/project.js';
import { locateInMap, type MapEntry, type OpusMap, parseMap } from '../opus-map.js';
import { BlockInspector } from '../packages/block-inspector.js';
import { Claims } from '../packages/claims.js';
import { Manifest } from '../packages/manifest.js';
import { Packages } from '../packages/packages.js';
import { readSettings } from '../packages/settings.js';
import { formatIssue, PathFault, SyncError, type SyncIssue } from '../sync-error.js';
import type { Integrity } from '../types.js';
import { recover } from '../writing/pending.js';

/** What the project, its map and its packages say. Every path in it has been checked. */
export interface Survey {
  readonly project: Project;
  readonly integrity: Integrity;
  readonly map: OpusMap;
  /** Set after an interrupted run: the paths that it wrote, which `map` has and the stored map has not. */
  readonly recovered: ReadonlySet<string> | undefined;
  readonly claims: Claims;
  /** The entries of packages that are declared but not installed, as after `--omit=dev`. */
  readonly waiting: ReadonlySet<MapEntry>;
  readonly warnings: readonly string[];
}

/** Gives `undefined` if the sync is not enabled. Throws a `SyncError` with every fault. */
export function survey(root: string): Survey | undefined {
  const manifest = new Manifest(root, 'package.json');
  const settings = readSettings(manifest);
  if (!settings) return undefined;
  const project = new Project(root);
  const stored = readMap(project);
  const { map = stored, paths: recovered } = recover(project, stored) ?? {};
  const { installed, missing } = new Packages(root, manifest, settings);

  const waiting = new Set<MapEntry>();
  const awaited = new Set(manifest.declared(['dependencies']).filter((name) => missing.has(name)));
  const targets = installed.flatMap((owner) =>
    [...owner.targets.values()].filter((other) => other !== owner),
  );
  const overridden = new Set(targets.map((target) => target?.name));
  for (const entry of missing.size ? map.files.values() : []) {
    const absent = [...(entry.via ?? []), entry.package].find((name) => missing.has(name));
    if (absent === undefined) continue;
    waiting.add(entry);
    awaited.add(absent);
    // An integration package that is merely not installed still overrides.
    if (absent !== entry.package) overridden.add(entry.package);
  }

  const claims = new Claims(project, map);
  const inspector = new BlockInspector(settings, claims);
  const issues: SyncIssue[] = [];
  const warnings = [...awaited].map((name) =>
    formatIssue({ message: `${name} is not installed, so its files are left as they are` }),
  );
  for (const owner of installed.filter((one) => one.manifest.data.opus !== undefined)) {
    // Given a Config, the run would mask a path such as config/secrets.yaml in its messages.
    const report = inspector.run(owner.manifest.data, {
      context: { owner, isOverridden: overridden.has(owner.name) },
    });
    const located = ({ segments, message }: Issue): SyncIssue => ({
      source: owner.manifest.locate(segments),
      package: owner.name,
      message,
    });
    issues.push(...report.issues.map(located));
    warnings.push(...report.warnings.map(located).map(formatIssue));
  }
  if (issues.length) throw new SyncError(issues);
  return { project, integrity: settings.integrity, map, recovered, claims, waiting, warnings };
}

function readMap(project: Project): OpusMap {
  for (const file of [OWN_FOLDER, `${OWN_FOLDER}/backups`]) {
    if (statsOf(project.absolute(file))?.isDirectory() !== false) continue;
    throw new SyncError([{ source: { file }, message: 'Backups need a real folder here. Move this away' }]);
  }
  if (statsOf(project.absolute(MAP_FILE))?.isFile() === false) {
    throw new SyncError([
      { source: { file: MAP_FILE }, message: 'The map must be a file, not a folder or a link' },
    ]);
  }
  const text = bytesOf(project.absolute(MAP_FILE))?.toString();
  if (text === undefined) return { files: new Map(), folders: new Set() };
  const map = parseMap(text);
  const check = (path: string, list: string, key: string | number): void => {
    try {
      project.find(path);
    } catch (error) {
      if (!(error instanceof PathFault)) throw error;
      const message = `The entry "${path}" ${error.message}. If the entry is wrong, take it out of the map`;
      throw new SyncError([{ source: locateInMap(text, [list, key]), message }]);
    }
  };
  for (const path of map.files.keys()) check(path, 'files', path);
  for (const [at, path] of [...map.folders].entries()) check(path, 'folders', at);
  return map;
}
