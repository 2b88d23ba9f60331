import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { decode } from '../formats/decode.js';
import { lendRequire } from '../formats/lend-require.js';
import { onDisk } from './files.js';
import loadJiti from './load-jiti.cjs';
import { moduleFailure } from './module-failure.js';

type Exports = Record<string, unknown>;
type Jiti = ReturnType<ReturnType<typeof loadJiti>['createJiti']>;

/** The project's own files that were run here, directly or as imports, with the bytes they had. */
const cachedBytes = /* @__PURE__ */ new Map<string, Buffer>();
const everRun = /* @__PURE__ */ new Set<string>();

/**
 * Runs a JS or TS file and gives its exports. A CommonJS file's `module.exports` is `default`.
 * As with `import`, a file runs once, but it runs again after an edit.
 */
export function loadModule(file: string): Exports {
  const path = onDisk(file, () => realpathSync(file));
  const bytes = onDisk(file, () => readFileSync(path));
  const text = decode(bytes, 'js', file);
  const nodeRequire = createRequire(path);
  const { cache } = nodeRequire;
  const hasRun = everRun.has(path) || cachedBytes.has(path);
  if (hasRun) forgetIfEdited(cache);
  everRun.add(path);
  cachedBytes.set(path, bytes);
  if (cache[path]?.loaded) return asExports(cache[path].exports);

  // Node never runs an ES module twice, and reads every file as UTF-8.
  const isForNode = !hasRun && !/ts$/i.test(path) && bytes.toString().endsWith(text);
  const cachedBefore = new Set(Object.keys(cache));
  try {
    if (isForNode) return asExports(nodeRequire(path));
    compiler(path).evalModule(text, {
      filename: path,
      ext: extname(path).toLowerCase(),
      forceTranspile: true,
    });
    return asExports(cache[path]?.exports);
  } catch (error) {
    delete cache[path];
    const compile = (): string => compiler(path).transform({ source: text, filename: path });
    throw moduleFailure(error, { file, path, text, isCompiled: !isForNode, compile });
  } finally {
    for (const imported of Object.keys(cache)) {
      const isNew = !cachedBefore.has(imported) && !/[\\/]node_modules[\\/]/.test(imported);
      const importedBytes = isNew && bytesOf(imported);
      if (importedBytes) cachedBytes.set(imported, importedBytes);
    }
  }
}

function compiler(path: string): Jiti {
  const jiti = lendRequire(() =>
    loadJiti().createJiti(path, {
      fsCache: false,
      moduleCache: true,
      interopDefault: true,
      // jiti leaves other files to Node, so packages and JavaScript are the application's own instances.
      extensions: ['.ts', '.mts', '.cts', '.tsx'],
    }),
  );
  const { transform } = jiti.options;
  if (transform) jiti.options.transform = (options) => lendRequire(() => transform(options));
  return jiti;
}

function asExports(exported: unknown): Exports {
  const { __esModule, [Symbol.toStringTag]: tag } = Object(exported);
  const isEsm = __esModule || tag === 'Module';
  return isEsm ? (exported as Exports) : { default: exported };
}

/** Which file imports which is not known, so after one edit they all run again. */
function forgetIfEdited(cache: NodeJS.Require['cache']): void {
  if ([...cachedBytes].every(([path, bytes]) => bytesOf(path)?.equals(bytes))) return;
  for (const path of cachedBytes.keys()) {
    everRun.add(path);
    delete cache[path];
  }
  cachedBytes.clear();
}

function bytesOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
