import { equal } from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { SchemaInspector } from 'checkpoint-inspectors';
import { Engine, NativeDriver } from 'checkpoint-inspectors/bootstrap';
import { duration } from './measure.mjs';

const IMPORT = `import { defineAction } from '${import.meta.resolve('checkpoint-inspectors/bootstrap')}';`;
const inspector = new SchemaInspector({
  host: { type: 'string' },
  port: { type: 'integer', rules: ['port'] },
});

/** Each config is overridden, inspected and a provider, and the actions form one chain against their order. */
function writeTree(root, size) {
  const write = (file, text) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  };
  for (let at = 0; at < size; at++) {
    write(`config/default/part/${at}.json`, '{ "host": "localhost", "port": 1, "@parts": {} }');
    write(`config/production/part/${at}.ini`, 'port = 2');
    const needs = at + 1 < size ? `'${at + 1}'` : '';
    const work = `(context, engine) => { context.sum += engine.fetch('part/${at}', 'port'); }`;
    write(`actions/default/${at}.mjs`, `${IMPORT} export default defineAction([${needs}], ${work});`);
  }
}

async function timeOfBoot(root, size) {
  const context = { sum: 0 };
  const start = performance.now();
  const engine = new Engine(new NativeDriver(join(root, 'config')), new NativeDriver(join(root, 'actions')));
  for (let at = 0; at < size; at++) engine.inspect(`part/${at}`, inspector);
  await engine.start('production', context);
  await engine.stop();
  equal(context.sum, 2 * size);
  return performance.now() - start;
}

export default async function* bootstrapFigures() {
  const scratch = mkdtempSync(join(tmpdir(), 'checkpoint-bench-'));
  const best = { 'a first boot': {}, 'a boot with the modules already imported': {} };
  try {
    for (let turn = 0; turn < 5; turn++) {
      // Ten small boots against one large, so that both meet the garbage collector alike.
      for (const [size, count] of [
        [100, 10],
        [1000, 1],
      ]) {
        const roots = Array.from({ length: count }, (_, at) => join(scratch, `${turn}-${size}-${at}`));
        for (const root of roots) writeTree(root, size);
        for (const times of Object.values(best)) {
          let total = 0;
          for (const root of roots) total += await timeOfBoot(root, size);
          times[size] = Math.min(times[size] ?? Infinity, total / count);
        }
      }
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  for (const [name, { 100: small, 1000: large }] of Object.entries(best)) {
    yield {
      figure: `1,000 configs and actions against 100: ${name}`,
      ratio: large / small,
      limit: 12,
      detail: `${duration(large)} against ${duration(small)}`,
    };
  }
}
