import { deepStrictEqual, ok, throws } from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Config, ConfigError } from 'checkpoint-inspectors/config';
import { JinParser } from 'checkpoint-inspectors/jin';
import type { Case } from './run.js';

/** What the application behind jin-real gives its parser. */
const APPLICATION = {
  functions: { dir: (path) => path, file: (path) => path },
  context: { app: { getEnvironment: (name) => `value of ${name}` } },
  allowRun: true,
};
/** The application renders some files with Twig before they are JIN. */
const TWIG_TAG = /\{\{.*?\}\}/gs;

const read = (file) => readFileSync(file, 'utf8');
const beside = (file, extension) => file.replace(/jin$/, extension);
const isLocated = (error) => error instanceof ConfigError && !!error.file && !!error.line && !!error.column;

function jinFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return names.filter((name) => name.endsWith('.jin')).map((name) => join(folder, name));
}

function check(file: string, env: Record<string, string>): void {
  const text = read(file);
  const parse = (input, options = {}) => new JinParser({ env, ...options }).parse(input, { file }).get();
  const ways = [
    () => new Config(file, null, { env }).get(),
    () => parse(text),
    () => parse(text.replace(/\r?\n/g, '\r\n')),
  ];
  if (existsSync(beside(file, 'error'))) {
    for (const way of ways) throws(way, isLocated);
  } else if (existsSync(beside(file, 'json'))) {
    for (const way of ways) deepStrictEqual(way(), JSON.parse(read(beside(file, 'json'))));
  } else {
    const rendered = text.replace(TWIG_TAG, 'rendered');
    if (rendered !== text) throws(() => parse(text, APPLICATION), isLocated);
    ok(Object.keys(parse(rendered, APPLICATION)).length, 'it has no data');
  }
}

/** Reads each file with `Config` and with `JinParser`, and the real application's folder as one load. */
export default function* jinCases(corpus: string): Iterable<Case> {
  const environments = { jin: { JIN_SET: 'hello', JIN_NUM: '42' }, 'jin-real': {} };
  for (const [folder, env] of Object.entries(environments)) {
    for (const file of jinFiles(join(corpus, folder))) {
      yield { name: relative(corpus, file), run: () => check(file, env) };
    }
  }
  const folder = join(corpus, 'jin-real/config');
  const files = jinFiles(folder);
  if (!files.length) return;
  yield {
    name: 'jin-real/config gives the same as a directory and through one parser, in either order',
    run: () => {
      const directory = Config.fromDirectory(folder, { env: {}, jin: APPLICATION });
      for (const order of [files, files.toReversed()]) {
        const parser = new JinParser({ env: {}, ...APPLICATION });
        for (const file of order) {
          const key = relative(folder, file).slice(0, -'.jin'.length).split(/[\\/]/);
          // The folder routes/ is nested in the same key as routes.jin.
          for (const [name, value] of Object.entries(parser.parse(read(file), { file }).get())) {
            deepStrictEqual(directory.get([...key, name]), value, file);
          }
        }
      }
    },
  };
}
