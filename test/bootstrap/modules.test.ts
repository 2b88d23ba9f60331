import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/root.js';
import { installedProject, printedBy } from './installed-project.js';

const ESM = `import { defineAction, defineConfig } from 'checkpoint-inspectors/bootstrap';
  import { SchemaInspector } from 'checkpoint-inspectors';`;
const CJS = `const { defineAction, defineConfig } = require('checkpoint-inspectors/bootstrap');
  const { SchemaInspector } = require('checkpoint-inspectors');`;
const CONFIG = 'defineConfig(({ port }) => ({ port }))';
const INSPECTOR = "new SchemaInspector({ port: { type: 'integer' } })";
const BOOT = `import { Engine, NativeDriver } from 'checkpoint-inspectors/bootstrap';
  const boot = (context = { port: '80', log: [] }) =>
    new Engine(new NativeDriver('config'), new NativeDriver('actions')).start(process.argv[2], context).then(
      (engine) => ({ config: engine.config.get(), log: context.log }),
      (error) => error.message);`;

function project(files) {
  const main = `${BOOT} console.log(JSON.stringify(await boot()));`;
  return installedProject({ 'main.mjs': main, 'config/default/.keep': '', 'actions/.keep': '', ...files });
}

test.each([
  ['node', 'module', []],
  ['node', 'commonjs', []],
  ['tsx', 'module', ['--import', 'tsx']],
])('under %s in a %s package, every kind of module is a config or an action', (_host, type, flags) => {
  const esm = (start = '') => `${ESM} ${start} export const inspector = ${INSPECTOR}; export default`;
  const starts = {
    'a.mjs': esm(),
    'b.mjs': esm('await 0;'),
    'c.ts': esm('enum Unused { A }'),
    'd.mts': esm('const unused: number = await 0;'),
    'e.cjs': `${CJS} exports.__esModule = true; exports.inspector = ${INSPECTOR}; exports.default =`,
    'f.js': type === 'module' ? esm() : `${CJS} exports.inspector = ${INSPECTOR}; exports.default =`,
    'g #1%.mjs': esm(),
  };
  const files = Object.entries(starts).flatMap(([name, start]) => [
    [`config/default/${name}`, `${start} ${CONFIG};`],
    [`actions/live/${name}`, `${start} defineAction(({ log }) => log.push('${name}'));`],
  ]);
  const folder = project({
    ...Object.fromEntries(files),
    'package.json': JSON.stringify({ type }),
    'config/default/h.cjs': `${CJS} module.exports = ${CONFIG}; module.exports.inspector = ${INSPECTOR};`,
    'config/default/i.cjs': `${CJS} module.exports = { port: '80', inspector: ${INSPECTOR} };`,
    'config/default/j.cjs': "exports.inspector = 'off';",
    'config/default/k.mjs': "export default { '@routes': 1 };",
    'actions/live/data.json': 'not read',
    'actions/live/types.d.ts': '',
  });
  const ports = [...'abcdefhi', 'g #1%'].map((id) => [id, { port: 80 }]);
  expect(printedBy(folder, ...flags, 'main.mjs', 'live')).toEqual({
    config: { ...Object.fromEntries(ports), j: { inspector: 'off' }, k: { '@routes': 1 } },
    log: Object.keys(starts),
  });
});

test.each([
  ['actions/default/a.mjs', 'export const helper = 1;', /a\.mjs .*defineAction.*helper/],
  ['actions/default/a.ts', 'export default () => {};', /a\.ts .*defineAction/],
  ['actions/default/a.mjs', `${ESM} export default defineAction(() => null.x);`, /"a" \(.*a\.mjs\) failed/],
  ['config/default/a.mjs', `${ESM} export default defineAction(() => {});`, /a\.mjs .*defineConfig/],
  ['config/default/a.mts', 'export const port = await 1;', /a\.mts .*defineConfig/],
  ['config/default/a.mjs', 'export default {}; export const inspector = {};', /a\.mjs .*an instance/],
  [
    'config/default/a.mjs',
    `${ESM} new SchemaInspector({ a: { type: 'int' } });`,
    /a\.mjs:2.*faulty at a\.type/,
  ],
  ['config/default/a.mjs', "\nexport default { key: 'hunter2' oops };", /a\.mjs:2.*syntax error/],
  ['config/default/a.cjs', "\nexports.a = { key: 'hunter2' oops };", /a\.cjs:2.*syntax error/],
  ['config/default/a.ts', "\nexport default { key: 'hunter2' oops };", /a\.ts:2.*syntax error/],
  ['config/default/a.mjs', "\nJSON.parse('hunter2');", /a\.mjs:2/],
  ['config/default/a.mts', "\nthrow new Error(await 'hunter2');", /a\.mts:2.*threw/],
  ['config/default/a.mjs', "import './gone.js';", /gone\.js', which cannot be found/],
  ['config/default/a.mjs', "import { gone } from 'node:fs';", /a\.mjs:1.*syntax error/],
])('%s: %j is explained', (name, text, message) => {
  const printed = printedBy(project({ [name]: text }), 'main.mjs');
  expect(printed).toMatch(message);
  expect(printed).not.toContain('hunter2');
});

test('a module runs once, and again after an edit', () => {
  const starts = { 'a.mjs': 'export default', 'b.cjs': 'module.exports =', 'c.ts': 'export default' };
  const main = `${BOOT} import { writeFileSync } from 'node:fs';
    const seen = [];
    globalThis.runs = 0;
    for (const port of [1, 1, 2, 3]) {
      for (const [name, start] of Object.entries(${JSON.stringify(starts)}))
        writeFileSync('config/default/' + name, 'globalThis.runs++;' + start + '{ port: ' + port + ' };');
      seen.push(Object.values((await boot()).config).map(({ port }) => port).join('') + ' ' + runs);
    }
    console.log(JSON.stringify(seen));`;
  expect(printedBy(project({ 'main.mjs': main }), 'main.mjs')).toEqual(['111 3', '111 3', '222 6', '333 9']);
});

test("where the process reads TypeScript, an action shares the application's modules", () => {
  const folder = project({
    'package.json': '{ "type": "module" }',
    'log.ts': 'export const log: string[] = [];',
    'actions/default/a.ts': `${ESM} import { log } from '../../log.js'; export default defineAction(() => log.push('a'));`,
    'main.ts': `${BOOT} import { log } from './log.js'; await boot(); console.log(JSON.stringify(log));`,
  });
  expect(printedBy(folder, '--import', 'tsx', 'main.ts')).toEqual(['a']);
});

test('definitions and inspectors may come from another copy of the package', () => {
  const secret = "new SchemaInspector({ word: { type: 'integer', secret: true } })";
  const folder = project({
    'config/default/a.mjs': `${ESM} export const inspector = ${INSPECTOR}; export default ${CONFIG};`,
    'config/default/b.yaml': 'word: hunter2',
    'config/live/b.mjs': `${ESM} export const inspector = ${secret};`,
    'actions/default/a.mjs': `${ESM} export default defineAction(({ log }) => log.push('a'));`,
  });
  for (const root of ['config', 'actions']) {
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), join(folder, root, 'node_modules/checkpoint-inspectors', name), {
        recursive: true,
      });
  }
  expect(printedBy(folder, 'main.mjs')).toMatchObject({ config: { a: { port: 80 } }, log: ['a'] });
  const message = printedBy(folder, 'main.mjs', 'live');
  expect(message).toMatch(/b\.yaml:1:7 {2}b\.word/);
  expect(message).not.toContain('hunter2');
});

test('actions that lie in a root without environments are not silently skipped', () => {
  const boot = (files) =>
    printedBy(
      installedProject({
        'config/default/a.json': '{}',
        'main.mjs': `${BOOT} console.log(JSON.stringify(await boot()));`,
        ...files,
      }),
      'main.mjs',
    );
  expect(boot({ 'actions/a.mjs': '' })).toMatch(/^actions.a\.mjs .* Move it to actions.default$/);
  for (const files of [{ 'actions/README.md': '' }, { 'actions/a.mjs': '', 'actions/default/.keep': '' }])
    expect(boot(files)).toEqual({ config: { a: {} }, log: [] });
});
