import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { projectWith, run, tool } from './project.js';

const MAIN = `
  import { SchemaInspector } from 'checkpoint-inspectors';
  const inspector = new SchemaInspector({ phone: { type: 'string', rules: ['phone'] } });
  for (const phone of ['+1 202 555 0143', '12']) console.log(String((await inspector.runAsync({ phone })).valid));`;

const CONFIGS = {
  browser: { build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } } },
  workerd: {
    build: { ssr: 'main.js' },
    ssr: { noExternal: true, resolve: { conditions: ['workerd', 'worker', 'module', 'browser'] } },
  },
};

let project;
beforeAll(() => {
  const configs = Object.entries(CONFIGS).map(([host, config]) => [
    `${host}.config.mjs`,
    `export default ${JSON.stringify(config)};`,
  ]);
  project = projectWith(['vite@8.4.4'], { 'main.js': MAIN, ...Object.fromEntries(configs) });
});

test.each(Object.keys(CONFIGS))('Vite bundles the web build for %s', (host) => {
  run(project, tool(project, 'vite'), 'build', '--config', `${host}.config.mjs`, '--outDir', host);
  const bundle = join(project, host, 'main.mjs');
  expect(run(project, process.execPath, bundle)).toBe('true\nfalse\n');
  expect(/import\(.node:async_hooks/.test(readFileSync(bundle, 'utf8'))).toBe(host === 'workerd');
});
