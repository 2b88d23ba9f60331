import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Config } from '../../config/config.js';
import { ConfigError } from '../../formats/config-error.js';
import type { Segment } from '../../support/path.js';
import { isPlainObject } from '../../support/plain-object.js';
import type { Source } from '../../support/source.js';
import { SyncError } from '../sync-error.js';

/** A package.json. */
export class Manifest {
  readonly data: Readonly<Record<string, unknown>>;
  readonly #text: string;
  readonly #file: string;
  #block: Config | undefined;

  /** `file` is its name in messages. */
  constructor(folder: string, file: string) {
    this.#text = readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\ufeff/, '');
    this.#file = file;
    let data: unknown;
    try {
      data = JSON.parse(this.#text);
    } catch {
      // Throws with the line of the fault.
      this.#parse(this.#text);
    }
    if (!isPlainObject(data)) throw new SyncError([{ source: { file }, message: 'This is no JSON object' }]);
    this.data = data;
  }

  /** The names under fields such as `dependencies`, sorted. */
  declared(fields: readonly string[]): string[] {
    const lists = fields.map((field) => this.data[field]).filter(isPlainObject);
    return [...new Set(lists.flatMap(Object.keys))].sort();
  }

  /** The `opus` key alone, with its positions. Throws if a key in it is repeated. */
  block(): Config {
    this.#block ??= this.#parse(onlyOpus(this.#text));
    return this.#block;
  }

  /** Throws if the `opus` block repeats a key, of which JSON.parse has silently dropped one. */
  refuseRepeatedKeys(): void {
    const keysIn = (json: string): number | undefined => json.match(/"\s*:/g)?.length;
    if (keysIn(this.#text) !== keysIn(JSON.stringify(this.data))) this.block();
  }

  /** Where a key of the `opus` block stands. */
  locate(key: readonly Segment[]): Source {
    return this.block().explain(['opus', ...key])[0]?.source ?? { file: this.#file };
  }

  #parse(text: string): Config {
    try {
      return Config.parse(text, 'json', { file: this.#file });
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const { file, line, column, reason } = error;
      throw new SyncError([{ source: { file, line, column }, message: reason }]);
    }
  }
}

/** Blanks the other keys of valid JSON: npm lets them repeat, as the `"//"` of comments does. */
function onlyOpus(text: string): string {
  const blank = (part: string): string => part.replace(/[^\r\n]/g, ' ');
  let result = `${text.slice(0, text.indexOf('{'))}{`;
  let depth = 0;
  let lastComma = -1;
  for (const { 0: token, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]/g)) {
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
    if (depth > 1 || (depth === 1 && token !== ',')) continue;
    const member = text.slice(result.length, index + 1);
    const isOpus = /^\s*"opus"/.test(member);
    result += isOpus ? `${member.slice(0, -1)},` : blank(member);
    if (isOpus) lastComma = index;
  }
  return lastComma < 0 ? '{}' : `${result.slice(0, lastComma)}}`;
}
