import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { decode } from '../formats/decode.js';
import { compilerFor } from './compiler.js';
import { onDisk } from './files.js';
import { asOneLoad, noteRun } from './module-cache.js';
import { moduleFailure } from './module-failure.js';

type Exports = Record<string, unknown>;

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

/**
 * Runs a JS or TS file and gives its exports. A CommonJS file's `module.exports` is `default`.
 * As with `import`, a file runs once, but it runs again after an edit.
 */
export function loadModule(file: string): Exports {
  return asOneLoad(() => run(file));
}

function run(file: string): Exports {
  const path = onDisk(file, () => realpathSync(file));
  const bytes = onDisk(file, () => readFileSync(path));
  const text = decode(bytes, 'js', file);
  // What Node makes of an empty CommonJS file, whatever the kind of module.
  if (!text.replace(COMMENT, '').trim()) return { default: {} };
  const nodeRequire = createRequire(path);
  const { cache } = nodeRequire;
  const hasRun = noteRun(path, bytes);
  if (cache[path]?.loaded) return asExports(cache[path].exports);

  // Node never runs an ES module twice, and reads every file as UTF-8.
  const isForNode = !hasRun && !/ts$/i.test(path) && bytes.toString().endsWith(text);
  try {
    if (isForNode) return asExports(nodeRequire(path));
    compilerFor(path).evalModule(text, {
      filename: path,
      ext: extname(path).toLowerCase(),
      forceTranspile: true,
    });
    return asExports(cache[path]?.exports);
  } catch (error) {
    delete cache[path];
    const compile = (): string => compilerFor(path).transform({ source: text, filename: path });
    throw moduleFailure(error, { file, path, text, isCompiled: !isForNode, compile });
  }
}

function asExports(exported: unknown): Exports {
  const { __esModule, [Symbol.toStringTag]: tag } = Object(exported);
  const isEsm = __esModule || tag === 'Module';
  return isEsm ? (exported as Exports) : { default: exported };
}
