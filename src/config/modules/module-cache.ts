import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { noteFileUse } from '../../support/file-use.js';

/** The project's own files that were run here, directly or as imports, with the bytes they had. */
const cachedBytes = /* @__PURE__ */ new Map<string, Buffer>();
const everRun = /* @__PURE__ */ new Set<string>();

interface Load {
  /** Taken when the load meets its first module. */
  cachedBefore?: Set<string>;
  isUpToDate?: boolean;
}

/** The synchronous load in progress. */
let load: Load | undefined;

/** Looking for edits and for new imports takes a pass over all modules, so the files of a load share one. */
export function asOneLoad<Result>(work: () => Result): Result {
  if (load) return work();
  load = {};
  try {
    return work();
  } finally {
    const { cachedBefore } = load;
    load = undefined;
    if (cachedBefore) {
      noteImports(cachedBefore);
      for (const path of cachedBytes.keys()) noteFileUse(path);
    }
  }
}

/** Runs one file as a load of its own, which may wait. */
export async function asAsyncLoad<Result>(
  path: string,
  bytes: Buffer,
  run: () => Promise<Result>,
): Promise<Result> {
  const own: Load = {};
  noteRun(path, bytes, own);
  try {
    return await run();
  } finally {
    if (own.cachedBefore) noteImports(own.cachedBefore);
  }
}

/** Call within a load, before a file is run. Clears Node's cache of edited files, and says whether it has run before. */
export function noteRun(path: string, bytes: Buffer, current: Load = load ?? {}): boolean {
  const hasRun = everRun.has(path) || cachedBytes.has(path);
  current.cachedBefore ??= new Set(Object.keys(nodeCache()));
  if (hasRun && !current.isUpToDate) {
    current.isUpToDate = true;
    forgetIfEdited(current.cachedBefore);
  }
  everRun.add(path);
  cachedBytes.set(path, bytes);
  return hasRun;
}

function noteImports(cachedBefore: ReadonlySet<string>): void {
  for (const imported of Object.keys(nodeCache())) {
    const bytes = !cachedBefore.has(imported) && !isInstalled(imported) && bytesOf(imported);
    if (bytes) cachedBytes.set(imported, bytes);
  }
}

/** A linked copy of this package lies outside node_modules. Run again, it would have two of each class. */
function isInstalled(path: string): boolean {
  if (/[\\/]node_modules[\\/]/.test(path)) return true;
  try {
    const manifest = createRequire(path).resolve('checkpoint-inspectors/package.json');
    return dirname(path) === join(dirname(manifest), 'dist');
  } catch {
    return false;
  }
}

/** Which file imports which is not known, so after one edit they all run again. */
function forgetIfEdited(cachedBefore: Set<string>): void {
  if ([...cachedBytes].every(([path, bytes]) => bytesOf(path)?.equals(bytes))) return;
  const cache = nodeCache();
  for (const path of cachedBytes.keys()) {
    everRun.add(path);
    cachedBefore.delete(path);
    delete cache[path];
  }
  cachedBytes.clear();
}

export function nodeCache(): NodeJS.Require['cache'] {
  return createRequire(process.execPath).cache;
}

function bytesOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
