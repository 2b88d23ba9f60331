import { createRequire, isBuiltin } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Jiti } from 'jiti';
import { nodeCache } from './module-cache.js';
import { isEsModule } from './module-file.js';
import { hostImport, isTypeScript, type TypeScriptLoader } from './typescript-loader.js';

/** Node's refusals of what TypeScript allows, besides a `SyntaxError` for a type and a `ReferenceError` for `__dirname`. */
const BEYOND_NODE =
  /^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(DIR_IMPORT|NODE_MODULES_TYPE_STRIPPING)|IMPORT_ATTRIBUTE_MISSING)$/;

/**
 * What an `import` in a compiled module gives: the application's own instance, wherever it has one.
 * `importer` is the `require` that jiti made for that module.
 */
export async function compiledImport(id: string, importer: Jiti, loader: TypeScriptLoader): Promise<unknown> {
  if (isBuiltin(id) || id.startsWith('data:')) return importer.import(id);
  // A package may have two builds. `main` is set if the application is CommonJS.
  const path = importer.resolve(id, { conditions: ['node', importer.main ? 'require' : 'import'] } as object);
  if (!isTypeScript(path)) return asImported(await importJavaScript(path));
  const fromNode = loader === 'compilerBesideNode' && !nodeCache()[path] && (await leaveToNode(path));
  const loaded = fromNode || (await importer.import(path));
  // jiti's own wrapper would keep the first value that an exported variable was seen with.
  return asImported(nodeCache()[path]?.exports ?? loaded);
}

/** `require` goes first, since `import` finds only some of the names that CommonJS exports. */
async function importJavaScript(path: string): Promise<unknown> {
  try {
    return createRequire(path)(path);
  } catch (error) {
    const { code = '' } = Object(error) as NodeJS.ErrnoException;
    if (!code.startsWith('ERR_REQUIRE_')) throw error;
    return hostImport(pathToFileURL(path).href);
  }
}

/** A module that Node cannot load is none of the application's, so compiling it makes no second copy. */
async function leaveToNode(path: string): Promise<object | undefined> {
  try {
    return await hostImport(pathToFileURL(path).href);
  } catch (error) {
    const { name, code = '' } = Object(error) as NodeJS.ErrnoException;
    if (name === 'SyntaxError' || name === 'ReferenceError' || BEYOND_NODE.test(code)) return undefined;
    throw error;
  }
}

/** Compiled code knows an ES module by `__esModule`. One without a default export stands for it itself. */
function asImported(exports: unknown): unknown {
  if (!isEsModule(exports)) return exports;
  return new Proxy(exports, {
    get: (target, key) =>
      key === '__esModule' || (key === 'default' && !(key in target) ? target : Reflect.get(target, key)),
  });
}
