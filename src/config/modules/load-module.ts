import { createRequire } from 'node:module';
import { runCompiled } from './compiler.js';
import { asOneLoad, noteRun } from './module-cache.js';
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
import { isTypeScript } from './typescript-loader.js';

/** Runs a JS or TS file and gives its exports. As with `import`, a file runs once, but it runs again after an edit. */
export function loadModule(file: string): Exports {
  return asOneLoad(() => run(readModule(file)));
}

function run(source: ModuleFile, mustCompile = false): Exports {
  // What Node makes of an empty CommonJS file, whatever the kind of module.
  if (hasOnlyComments(source)) return { default: {} };
  const { path, bytes, text } = source;
  const nodeRequire = createRequire(path);
  const { cache } = nodeRequire;
  const hasRun = noteRun(path, bytes);
  if (cache[path]?.loaded) return asExports(cache[path].exports);

  // Node never runs an ES module twice.
  const isCompiled = mustCompile || hasRun || isTypeScript(path) || !isReadableByNode(source);
  const restoreStacks = lengthenStacks();
  try {
    return isCompiled ? runCompiled(path, text) : asExports(nodeRequire(path));
  } catch (error) {
    delete cache[path];
    // Jest's `require` takes no ES module.
    if (!isCompiled && Object(error).code === 'ERR_REQUIRE_ESM') return run(source, true);
    throw moduleFailure(error, { ...source, isCompiled });
  } finally {
    restoreStacks();
  }
}
