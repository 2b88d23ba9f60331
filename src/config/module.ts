import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** Runs a JS or TS file and gives its exports. A CommonJS file's `module.exports` is `default`. */
export function loadModule(file: string): Record<string, unknown> {
  return createRequire(resolve(file))(resolve(file));
}
