import { deepEqual, ok, throws } from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Config, ConfigError } from 'checkpoint-inspectors/config';
import { parseYini } from 'checkpoint-inspectors/yini';
import type { Case } from './run.js';

function check(file: string, strict: boolean, outcome: string): void {
  const parse = () => parseYini(readFileSync(file, 'utf8'), { strict, file });
  const load = () => new Config(file, null, { yini: { strict } });
  // The decoder drops the byte-order mark that some of the JSON files have.
  const expected = (ending: string) =>
    JSON.parse(new TextDecoder().decode(readFileSync(file.replace(/\.yini$/, ending))));
  if (outcome === 'invalid') {
    for (const read of [parse, load]) {
      throws(read, (error) => error instanceof ConfigError && Boolean(error.line && error.column));
    }
    return;
  }
  const { value, warnings } = parse();
  deepEqual(value, expected('.json'));
  deepEqual(load().get(), value);
  if (outcome !== 'warning') return;
  for (const { contains } of expected('.warning.json')) {
    ok(
      warnings.some(({ code }) => code === contains),
      `no warning has the code ${contains}`,
    );
  }
}

/** Reads each file of yini/{suite}/{mode}/{outcome} with `parseYini` and with `Config`. */
export default function* yiniCases(corpus: string): Iterable<Case> {
  const folder = join(corpus, 'yini');
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!name.endsWith('.yini')) continue;
    const [, mode, outcome] = name.split(/[\\/]/);
    yield { name, run: () => check(join(folder, name), mode === 'strict', outcome) };
  }
}
