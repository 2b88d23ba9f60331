import { isUtf8 } from 'node:buffer';
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { ConfigError } from '../formats/config-error.js';
import { SchemaError } from '../schema/shape.js';
import { compilerFor } from './compiler.js';
import { onDisk } from './files.js';
import { loadModule } from './module.js';
import { moduleFailure } from './module-failure.js';

export type Exports = Readonly<Record<string, unknown>>;

/** Node says these before any of the file has run. */
const NOT_FOR_NODE = /^ERR_(UNKNOWN_FILE_EXTENSION|VM_DYNAMIC_IMPORT|\w*TYPESCRIPT|\w*TYPE_STRIPPING)/;
/** TypeScript resolves imports in ways that Node does not. */
const UNRESOLVED = /MODULE_NOT_FOUND$|^ERR_(UNSUPPORTED_DIR_IMPORT|IMPORT_A\w+_MISSING)$/;

const imported = /* @__PURE__ */ new Map<string, { bytes: Buffer; tries: number; exports?: Exports }>();

/**
 * As `loadModule`, for a caller that can wait, so top-level await works. The process's own `import` goes
 * first: where that reads TypeScript, the file shares those modules too with the application.
 */
export async function importModule(file: string): Promise<Exports> {
  const path = onDisk(file, () => realpathSync(file));
  const bytes = onDisk(file, () => readFileSync(path));
  const known = imported.get(path);
  if (known?.exports && known.bytes.equals(bytes)) return known.exports;
  const tries = (known?.tries ?? 0) + 1;
  imported.set(path, { bytes, tries });
  if (known) delete createRequire(path).cache[path];
  const exports = unwrapped(
    (isUtf8(bytes) && (await byNode(file, path, tries))) || (await byJiti(file, path)),
  );
  imported.set(path, { bytes, tries, exports });
  return exports;
}

/** Gives nothing for a file that Node cannot compile. */
async function byNode(file: string, path: string, tries: number): Promise<Exports | undefined> {
  // Node never runs one URL twice, not even after an edit.
  const url = pathToFileURL(path).href + (tries > 1 ? `?try=${tries}` : '');
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ url);
  } catch (error) {
    const { name, code = '', stack = '' } = Object(error) as NodeJS.ErrnoException;
    const isUncompiled = /^(Syntax|Transform)Error$/.test(name) && !/^\s+at .*file:.*ts\b/m.test(stack);
    const isForJiti = /ts$/i.test(path) && (isUncompiled || UNRESOLVED.test(code));
    if (isForJiti || NOT_FOR_NODE.test(code)) return undefined;
    throw failure(error, file, path, false);
  }
}

async function byJiti(file: string, path: string): Promise<Exports> {
  try {
    return loadModule(file);
  } catch (error) {
    if (!(error instanceof ConfigError && error.reason.includes('top-level await'))) throw error;
  }
  try {
    const exports = await compilerFor(path).import<Exports>(path);
    // What jiti returns poses as its own default export when there is none.
    return createRequire(path).cache[path]?.exports ?? exports;
  } catch (error) {
    throw failure(error, file, path, true);
  }
}

function failure(error: unknown, file: string, path: string, isCompiled: boolean): ConfigError {
  const compile = (): string =>
    compilerFor(path).transform({ source: readFileSync(path, 'utf8'), filename: path });
  const located = moduleFailure(error, { file, path, text: '', isCompiled, compile });
  // The cause tells the command that the schema is at fault, not the configuration.
  return error instanceof SchemaError ? new ConfigError(located.reason, located, { cause: error }) : located;
}

/** CommonJS arrives as one default export, which may hold the real `default` and the named exports. */
function unwrapped(exports: Exports): Exports {
  const inner = exports.default as Exports | undefined;
  return inner?.__esModule ? inner : exports;
}
