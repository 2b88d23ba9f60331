import { Config } from '../config/config.js';
import { ConfigError } from '../formats/config-error.js';
import type { Segment } from '../support/path.js';
import { isPlainObject } from '../support/plain-object.js';
import type { Source } from '../support/source.js';
import { isPlain, MAP_FILE } from './files/paths.js';
import { SyncError } from './sync-error.js';

// Users commit this format. Whatever an older release would misread or drop needs a new version,
// and every earlier version must still open.
const VERSION = 1;

/** What is known about one file of the project. It has `sha256`, `kept` or both. */
export interface MapEntry {
  /** Whether the package's file was executable. */
  readonly executable?: true | undefined;
  /** The sum of the package's version that the user turned down. */
  readonly kept?: string | undefined;
  readonly package: string;
  /** The sum of what was last delivered. */
  readonly sha256?: string | undefined;
  /** The file's path in its package. */
  readonly source: string;
  /** The integration packages that brought it in, the project's own dependency first. */
  readonly via?: readonly string[] | undefined;
}

export interface OpusMap {
  readonly files: ReadonlyMap<string, MapEntry>;
  /** The folders that a sync made, and may therefore remove. */
  readonly folders: ReadonlySet<string>;
}

const SUM = /^[\da-f]{64}$/;
const isSum = (value: unknown): boolean => typeof value === 'string' && SUM.test(value);
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

const FIELDS: Readonly<Record<string, readonly [test: (value: unknown) => boolean, expected: string]>> = {
  executable: [(value) => value === true, 'true or left out'],
  kept: [isSum, 'a SHA-256 sum'],
  package: [isName, 'the name of a package'],
  sha256: [isSum, 'a SHA-256 sum'],
  source: [isName, 'a path'],
  via: [(value) => Array.isArray(value) && value.every(isName), 'a list of packages'],
};

const REMEDY =
  'Restore it from version control, or delete it: files that differ from their package then become conflicts';

/** The same map always gives the same text. */
export function formatMap({ files, folders }: OpusMap): string {
  // Written by hand, since an object would put a file named `404` before all others.
  const entries = [...files.keys()].sort().map((path) => {
    const entry = files.get(path) as MapEntry;
    const fields = (Object.keys(FIELDS) as (keyof MapEntry)[])
      .filter((name) => entry[name] !== undefined)
      .map((name) => `"${name}": ${JSON.stringify(entry[name])}`);
    return `${JSON.stringify(path)}: ${block('{}', fields, '    ')}`;
  });
  const made = [...folders].sort().map((path) => JSON.stringify(path));
  const parts = [`"files": ${block('{}', entries, '  ')}`, `"folders": ${block('[]', made, '  ')}`];
  return `${block('{}', [...parts, `"version": ${VERSION}`], '')}\n`;
}

function block(brackets: string, items: readonly string[], indent: string): string {
  if (!items.length) return brackets;
  return `${brackets[0]}\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}${brackets[1]}`;
}

export function isSameEntry(a: MapEntry, b: MapEntry): boolean {
  return (
    a.sha256 === b.sha256 &&
    a.kept === b.kept &&
    a.executable === b.executable &&
    a.package === b.package &&
    a.source === b.source &&
    a.via?.join() === b.via?.join()
  );
}

/** Throws a `SyncError` for anything that this release did not write or does not understand. */
export function parseMap(stored: string): OpusMap {
  const text = stored.replace(/^\ufeff/, '');
  const refuse = (key: Segment[], reason: string): never => {
    throw damaged(reason, locateInMap(text, key));
  };
  const data = parseJson(text);
  if (!isPlainObject(data)) throw damaged('It must hold a JSON object');
  const { version, files, folders, ...unknown } = data;
  if (Number.isInteger(version) && (version as number) > VERSION) {
    const message = `This map has version ${version}, from a newer release. This one reads version ${VERSION}: update checkpoint-inspectors`;
    throw new SyncError([{ source: { file: MAP_FILE }, message }]);
  }
  if (version !== VERSION) refuse(['version'], `"version" must be ${VERSION}`);
  for (const key of Object.keys(unknown)) refuse([key], `"${key}" is not known`);
  if (!isPlainObject(files)) return refuse(['files'], '"files" must be an object');
  if (!Array.isArray(folders)) return refuse(['folders'], '"folders" must be a list');

  const entries = new Map<string, MapEntry>();
  let keys = 3;
  for (const path of Object.keys(files)) {
    const entry = files[path];
    const fault = pathFault(path) ?? entryFault(entry);
    if (fault) refuse(['files', path], `The entry "${path}" ${fault}`);
    entries.set(path, entry as MapEntry);
    keys += 1 + Object.keys(entry as MapEntry).length;
  }
  for (const [at, path] of folders.entries()) {
    const fault = pathFault(path);
    if (fault) refuse(['folders', at], `The folder ${JSON.stringify(path)} ${fault}`);
  }
  // A careless merge repeats a key, which JSON.parse passes over. The slower reader refuses it.
  if (text.match(/"\s*:/g)?.length !== keys) readLocated(text);
  return { files: entries, folders: new Set(folders) };
}

export function locateInMap(text: string, key: readonly Segment[]): Source {
  return readLocated(text).explain(key)[0]?.source ?? { file: MAP_FILE };
}

function pathFault(path: unknown): string | undefined {
  if (typeof path === 'string' && isPlain(path)) return undefined;
  return 'may point outside the project: a path must be relative, with / between names and no . or ..';
}

function entryFault(entry: unknown): string | undefined {
  if (!isPlainObject(entry)) return 'must be an object';
  for (const name of Object.keys(entry)) {
    const field = Object.hasOwn(FIELDS, name) ? FIELDS[name] : undefined;
    if (!field) return `has the unknown key "${name}"`;
    if (!field[0](entry[name])) return `has a "${name}" that must be ${field[1]}`;
  }
  if (!entry.package || !entry.source) return 'needs "package" and "source"';
  return entry.sha256 || entry.kept ? undefined : 'needs "sha256" or "kept"';
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const line = text.split('\n').findIndex((content) => /^([<=>|])\1{6}/.test(content)) + 1;
    if (line) throw damaged('It holds the markers of an unfinished merge', { file: MAP_FILE, line });
    readLocated(text);
    throw damaged('It is not JSON');
  }
}

function readLocated(text: string): Config {
  try {
    return Config.parse(text, 'json', { file: MAP_FILE });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    throw damaged(error.reason, { file: MAP_FILE, line: error.line, column: error.column });
  }
}

function damaged(reason: string, source: Source = { file: MAP_FILE }): SyncError {
  return new SyncError([{ source, message: `The map is damaged. ${reason}. ${REMEDY}` }]);
}
