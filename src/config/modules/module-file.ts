import { readFileSync, realpathSync } from 'node:fs';
import { decode } from '../../formats/text/decode.js';
import { onDisk } from '../files/files.js';

/** What a module exports. A CommonJS file's `module.exports` is `default`. */
export type Exports = Readonly<Record<string, unknown>>;

/** A JavaScript or TypeScript file, read but not yet run. */
export interface ModuleFile {
  /** As the user named it. */
  readonly file: string;
  /** Its real path, by which Node knows it. */
  readonly path: string;
  readonly bytes: Buffer;
  readonly text: string;
}

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

export function readModule(file: string): ModuleFile {
  const path = onDisk(file, () => realpathSync(file));
  const bytes = onDisk(file, () => readFileSync(path));
  return { file, path, bytes, text: decode(bytes, 'js', file) };
}

/** Node reads every file as UTF-8. */
export function isReadableByNode({ bytes, text }: ModuleFile): boolean {
  return bytes.toString().endsWith(text);
}

export function hasOnlyComments({ text }: ModuleFile): boolean {
  return !text.replace(COMMENT, '').trim();
}

/** Whether a `module.exports` is that of an ES module, real or compiled. */
export function isEsModule(exported: unknown): exported is Exports {
  const { __esModule, [Symbol.toStringTag]: tag } = Object(exported);
  return !!__esModule || tag === 'Module';
}

export function asExports(exported: unknown): Exports {
  return isEsModule(exported) ? exported : { default: exported };
}
