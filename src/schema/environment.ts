import type { Frame } from '../inspector/frame.js';
import { fail } from '../inspector/logging.js';
import type { Key } from '../inspector/path.js';
import { schemaFault } from './faults.js';
import { INEXACT, Refusal } from './scalars.js';
import { noteVariable } from './schema-origin.js';
import type { FieldType } from './schema-types.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const MAX_FILE_SIZE = 16 * 1024 * 1024;

export function processEnvironment(): Environment {
  return globalThis.process?.env ?? {};
}

/** The variable that sets a field: its own, or else the `_FILE` one. An empty variable counts as unset. */
export function variableFor(name: string, env: Environment): string | undefined {
  return [name, `${name}_FILE`].find((variable) => isSet(variable, env));
}

function isSet(variable: string, env: Environment): boolean {
  return (env[variable] ?? '') !== '';
}

/** The text that the environment gives the field at `path`, if any. Issues there then point at the variable. */
export function readVariable(
  name: string,
  env: Environment,
  frame: Frame,
  path: Key,
): string | Refusal | undefined {
  const variable = variableFor(name, env);
  if (!variable) return undefined;
  noteVariable(frame, path, variable);
  const text = `${env[variable]}`;
  if (variable !== name) return readValueFile(text) ?? new Refusal(schemaFault('envFile', { variable }));
  if (isSet(`${name}_FILE`, env)) {
    fail(
      frame,
      path,
      schemaFault('envFile.ignored', { variable: `${name}_FILE`, winner: name }),
      undefined,
      'warnings',
    );
  }
  return text;
}

/** A file's text without its final line break, or `undefined` if it cannot be had. */
function readValueFile(file: string): string | undefined {
  try {
    // Asked for at run time, so that a browser bundle imports nothing of Node.
    const files = globalThis.process.getBuiltinModule('node:fs');
    const stats = files.statSync(file);
    if (stats.size > MAX_FILE_SIZE || stats.isCharacterDevice()) return undefined;
    const bytes = files.readFileSync(file);
    const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()] ?? 'utf-8';
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r?\n$/, '');
  } catch {
    return undefined;
  }
}

/** A list is JSON or separated by commas, and a map or object is JSON. Faulty JSON stays text, to be refused. */
export function fromVariable(text: string, type: FieldType): unknown {
  if (type !== 'list' && type !== 'map' && type !== 'object') return text;
  if (type === 'list' && !/^\s*[[{]/.test(text)) return text.split(',').map((item) => item.trim());
  try {
    const value: unknown = JSON.parse(text);
    return roundsAnInteger(text) ? INEXACT : value;
  } catch {
    return text;
  }
}

function roundsAnInteger(json: string): boolean {
  const words = json
    .replace(/\\./g, '')
    .replace(/"[^"]*"/g, '')
    .split(/[\s,:[\]{}]+/);
  return words.some((word) => /^-?\d+$/.test(word) && !Number.isSafeInteger(Number(word)));
}
