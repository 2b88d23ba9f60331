import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { importModule } from '../../src/config/modules/import-module.js';
import { loadModule } from '../../src/config/modules/load-module.js';
import { errorOf } from '../formats/reading.js';
import { ROOT } from '../support/root.js';
import { writeFiles } from '../support/write-files.js';

const scratch = mkdtempSync(join(tmpdir(), 'checkpoint-module-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function project(files) {
  const folder = mkdtempSync(join(scratch, 'app-'));
  writeFiles(folder, files);
  return folder;
}

test.each([
  ['app.mjs', 'export default'],
  ['app.js', 'export default'],
  ['app.js', 'module.exports ='],
  ['app.cjs', 'module.exports ='],
  ['app.ts', 'const unused: number = 1; export default'],
  ['app.mts', 'export default'],
  ['app.cts', 'export ='],
  ['APP.TS', 'enum Unused { A } export default'],
  ['APP.MJS', 'export default'],
  ['compiled.cjs', 'exports.__esModule = true; exports.default ='],
])('%s with "%s" loads, and loads again after an edit', (name, start) => {
  const file = join(project({ [name]: '' }), name);
  for (const port of [1, 2, 3]) {
    writeFileSync(file, `${start} { port: ${port} };`);
    expect(new Config(file).get()).toEqual({ port });
    expect(loadModule(file).default).toBe(loadModule(file).default);
  }
});

test.each([
  ['app.ts', "import port from './port.js'; export default { port };", 'port.ts', 'export default 0'],
  ['app.ts', "import port from './port'; export default { port };", 'port.ts', 'export default 0'],
  ['app.ts', "import port from './port'; export default { port };", 'port.js', 'module.exports = 0'],
  ['app.ts', "import { port } from './port.json'; export default { port };", 'port.json', '{"port": 0}'],
  ['app.cjs', "exports.port = require('./port.cjs');", 'port.cjs', 'module.exports = 0'],
])('%s (%s) sees an edit of %s', (name, text, imported, template) => {
  const folder = project({ [name]: text });
  for (const port of [1, 2, 3]) {
    writeFiles(folder, { [imported]: template.replace('0', `${port}`) });
    expect(new Config(join(folder, name)).get()).toEqual({ port });
  }
});

test.each(['app.mjs', 'app.ts'])('%s keeps named exports and can use Node', (name) => {
  const text = "import path from 'node:path'; export const name = path.basename(import.meta.url);";
  expect({ ...loadModule(join(project({ [name]: text }), name)) }).toEqual({ name });
});

test.each(['latin1', 'utf16le'] as const)('a module saved as %s keeps its accents', (encoding) => {
  const file = join(project({}), 'app.mjs');
  writeFileSync(file, "export default { name: 'Café' };", encoding);
  expect(new Config(file).get()).toEqual({ name: 'Café' });
});

test.each([
  ['a.cjs', "\nmodule.exports = { key: 'hunter2' oops };", 'syntax error', 2],
  ['a.mjs', "\nexport default { key: 'hunter2' oops };", 'syntax error', 2],
  ['a.ts', "\nexport default { key: 'hunter2' oops };", 'syntax error', 2],
  ['a.mjs', '\nexport default { key: hunter2 };', 'threw a ReferenceError', 2],
  ['a.ts', "\n\nthrow new Error('hunter2');", 'threw an error', 3],
  ['a.cjs', 'throw null;', 'threw an error', undefined],
  ['a.mjs', "export default { key: await 'hunter2' };", 'top-level await', undefined],
  ['a.ts', "export default { key: await 'hunter2' };", 'top-level await', 1],
  ['a.ts', "import './gone.js';", "'./gone.js', which cannot be found", 1],
])('%s: %j fails without being quoted, and loads once mended', (name, text, reason, line) => {
  const file = join(project({ [name]: text }), name);
  const error = errorOf(() => loadModule(file));
  expect([error.file, error.line, error.reason]).toEqual([file, line, expect.stringContaining(reason)]);
  expect(inspect(error)).not.toContain('hunter2');
  expect(errorOf(() => loadModule(file)).reason).toBe(error.reason);
  writeFileSync(file, name === 'a.cjs' ? 'exports.ok = 1' : 'export default { ok: 1 }');
  expect(loadModule(file).default).toEqual({ ok: 1 });
});

test("a TypeScript file shares the application's modules, and leaves no files behind", () => {
  const imports = "import { Config } from 'checkpoint-inspectors/config'; import { Db } from './db.mjs';";
  const folder = project({
    'db.mjs': 'export class Db {}',
    'app.ts': `${imports} export default { Config, Db };`,
    'main.mjs': `${imports} const got = new Config('app.ts').get(); console.log(got.Config === Config, got.Db === Db);`,
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/checkpoint-inspectors'), 'junction');
  const env = { ...process.env, FORCE_COLOR: '0' };
  expect(`${execFileSync(process.execPath, ['main.mjs'], { cwd: folder, env })}`).toBe('true true\n');
  expect(readdirSync(folder).sort()).toEqual(['app.ts', 'db.mjs', 'main.mjs', 'node_modules']);
  expect(readdirSync(join(folder, 'node_modules'))).toEqual(['checkpoint-inspectors']);
});

test('a faulty schema in a module keeps its explanation', () => {
  const folder = project({
    'schema.mjs': `import { SchemaInspector } from '${ROOT}/dist/index.js';\nexport default new SchemaInspector({ port: { type: 'intger' } });`,
  });
  expect(() => loadModule(join(folder, 'schema.mjs'))).toThrow(/schema\.mjs:2:16 .*Did you mean "integer"/);
});

test.each([loadModule, importModule])(
  'an error from deep in a library has its line in the module',
  async (load) => {
    const folder = project({
      'deep.cjs': 'exports.dive = (depth) => (depth ? exports.dive(depth - 1) : null.x);',
      'a.ts': "import { dive } from './deep.cjs';\n\ndive(50);",
    });
    const before = Error.stackTraceLimit;
    Error.stackTraceLimit = 10;
    onTestFinished(() => {
      Error.stackTraceLimit = before;
    });
    await expect(async () => load(join(folder, 'a.ts'))).rejects.toMatchObject({ line: 3 });
    expect(Error.stackTraceLimit).toBe(10);
  },
);

test("a module's own error is not quoted for sounding like ours", () => {
  const folder = project({ 'a.mjs': "throw new TypeError('The schema is faulty: hunter2');" });
  expect(inspect(errorOf(() => loadModule(join(folder, 'a.mjs'))))).not.toContain('hunter2');
});

test('an unknown rule in a module keeps its explanation', () => {
  const folder = project({
    'a.mjs': `import { Inspector } from 'checkpoint-inspectors';
      new (class extends Inspector { validate() { this.check('a', 'b', ['emial']); } })().run({});`,
    'main.mjs': `import { Config } from 'checkpoint-inspectors/config';
      try { new Config('a.mjs'); } catch (error) { console.log(error.message); }`,
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/checkpoint-inspectors'), 'junction');
  expect(`${execFileSync(process.execPath, ['main.mjs'], { cwd: folder })}`).toMatch(
    /^a\.mjs.*Did you mean "email"/,
  );
});

test.each(['a.js', 'a.mjs', 'a.cjs', 'a.ts'])('%s is an empty config while it has only comments', (name) => {
  for (const text of ['', '// export default { a: 1 };\n/* b\n*/\n'])
    expect(new Config(join(project({ [name]: text }), name)).get()).toEqual({});
});

test('a directory of modules sees each edit of what they import', () => {
  const folder = project({
    'config/a.cjs': "exports.a = require('../port.cjs');",
    'config/b.cjs': "exports.b = require('../port.cjs');",
  });
  for (const port of [1, 2, 3]) {
    writeFiles(folder, { 'port.cjs': `module.exports = ${port};` });
    expect(new Config(join(folder, 'config')).get()).toEqual({ a: port, b: port });
  }
});
