import { AsyncLocalStorage } from 'node:async_hooks';
import { pathToFileURL } from 'node:url';
import { compiledImport } from './compiled-import.js';
import { runCompiledAsync } from './compiler.js';
import { loadModule } from './load-module.js';
import { asAsyncLoad, nodeCache } from './module-cache.js';
import { moduleFailure } from './module-failure.js';
import {
  asExports,
  type Exports,
  hasOnlyComments,
  isReadableByNode,
  type ModuleFile,
  readModule,
} from './module-file.js';
import { lengthenStacks } from './stack.js';
import { hostImport, isTypeScript, type TypeScriptLoader, typeScriptLoader } from './typescript-loader.js';

export type { Exports };

/** There is no `import()`, as in Jest, or none for an extension in capitals. */
const NO_IMPORT = /^ERR_(VM_DYNAMIC_IMPORT|UNKNOWN_FILE_EXTENSION)/;

const imported = /* @__PURE__ */ new Map<string, { bytes: Buffer; tries: number; exports?: Exports }>();

/** Set within a compiled module, which may import in its turn and must not then wait for itself. */
const turn = /* @__PURE__ */ new AsyncLocalStorage<true>();
let lastTurn: Promise<unknown> | undefined;

/** As `loadModule`, for a caller that can wait, so top-level await works. */
export async function importModule(file: string): Promise<Exports> {
  const source = readModule(file);
  const { path, bytes } = source;
  const loader = isTypeScript(path) ? await typeScriptLoader(path) : 'host';
  const known = imported.get(path);
  const isUnchanged = known?.bytes.equals(bytes);
  if (known?.exports && isUnchanged) return known.exports;
  const tries = (known?.tries ?? 0) + 1;
  imported.set(path, { bytes, tries });
  if (known && !isUnchanged) delete nodeCache()[path];

  const restoreStacks = lengthenStacks();
  const exports = unwrapped(await byLoader(loader, source, tries).finally(restoreStacks));
  imported.set(path, { bytes, tries, exports });
  return exports;
}

async function byLoader(loader: TypeScriptLoader, source: ModuleFile, tries: number): Promise<Exports> {
  if (loader === 'require' || hasOnlyComments(source)) return loadModule(source.file);
  return loader === 'host' && isReadableByNode(source) ? byHost(source, tries) : byCompiler(source, loader);
}

async function byHost(source: ModuleFile, tries: number): Promise<Exports> {
  // Node never runs one URL twice, not even after an edit.
  const url = pathToFileURL(source.path).href + (tries > 1 ? `?try=${tries}` : '');
  try {
    return await hostImport(url);
  } catch (error) {
    const { name, code = '' } = Object(error) as NodeJS.ErrnoException;
    if (NO_IMPORT.test(code)) return loadModule(source.file);
    // tsx refuses top-level await in a CommonJS package, before any of the file has run.
    if (name === 'TransformError') return byCompiler(source, 'compiler');
    throw moduleFailure(error, { ...source, isCompiled: false, mayWait: true });
  }
}

async function byCompiler(source: ModuleFile, loader: TypeScriptLoader): Promise<Exports> {
  const { path, bytes, text } = source;
  const run = async (): Promise<Exports> => {
    const cached = nodeCache()[path];
    if (cached?.loaded) return asExports(cached.exports);
    return runCompiledAsync(path, text, (id, importer) => compiledImport(id, importer, loader));
  };
  try {
    return await inTurn(() => asAsyncLoad(path, bytes, run));
  } catch (error) {
    delete nodeCache()[path];
    throw moduleFailure(error, { ...source, isCompiled: true, mayWait: true });
  }
}

/** The compiler would run a module again if a second load asked for it while it was waiting. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (turn.getStore()) return work();
  const start = (): Promise<Result> => turn.run(true, work);
  const result = lastTurn ? lastTurn.then(start, start) : start();
  lastTurn = result;
  return result;
}

/** CommonJS arrives as one default export, which may hold the real `default` and the named exports. */
function unwrapped(exports: Exports): Exports {
  const inner = exports.default as Exports | undefined;
  return inner?.__esModule ? inner : exports;
}
