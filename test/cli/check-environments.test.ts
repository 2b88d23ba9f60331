import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installedProject } from '../bootstrap/installed-project.js';
import { ROOT } from '../support/root.js';
import { checkpoint, project } from './project.js';

const SERVER = `export default { port: 80 };
  const validate = (value) => value.port > 0 ? { value } : { issues: [{ message: 'Too low', path: ['port'] }] };
  export const inspector = { '~standard': { version: 1, vendor: 'test', validate } };`;
const TREE = {
  'config/default/server.mjs': SERVER,
  'config/default/mail/smtp.eu.yaml': 'port: 25\n"@routes": {}',
  'config/production/server.yaml': 'port: 0',
  'config/production/mail/smtp.eu.yaml': 'port: x',
  'config/europe/server.yaml': 'port: 1',
  'config/broken/a.json': '{ x',
  'config/broken/b.yaml': '\na: [',
  'config/twice/a.json': '{}',
  'config/twice/a.yaml': '',
  'schema.json': { server: { type: 'object' }, 'mail/smtp.eu': { port: { type: 'integer' } } },
};

async function check(line: string, files: Record<string, string | object> = TREE) {
  project(files);
  return checkpoint(`check ${line}`);
}

test.each([
  ['--env default', 0, /^The configuration is valid/],
  ['--env production,europe', 0, /^The configuration is valid/],
  ['--env europe,production', 1, /server\.yaml:1:7 {2}server\.port {2}Too low.*Found 1 issue/s],
  ['--env europe --schema schema.json', 0, /^The configuration is valid/],
  [
    '--env production --schema schema.json',
    1,
    /Too low.*eu\.yaml:1:7 {2}mail\/smtp\.eu\.port.*Found 2 issues/s,
  ],
  [
    '--env production --format github',
    1,
    /^::error file=.*server\.yaml,line=1,col=7::server\.port: Too low\n$/,
  ],
  ['--env production --format json', 1, /^\{\s+"valid": false/],
  ['--env broken', 1, /a\.json:1:.*b\.yaml:2:.*Found 2 issues/s],
  ['--env twice', 1, /a\.yaml .*twice.*a\.json/],
])('config %s exits with %i', async (options, code, out) => {
  expect(await check(`config ${options}`)).toEqual({ code, out: expect.stringMatching(out), err: '' });
});

test.each([
  ['config --env prodution', 'Did you mean "production"?'],
  ['. --env default', 'Unknown environment "default". There are: config'],
  ['gone --env default', 'no such file or directory'],
  ['config --env default --json-schema schema.json', 'not with --json-schema'],
  ['config config --env default', 'name one directory'],
])('%s is a fault of the call', async (line, message) => {
  expect(await check(line)).toEqual({ code: 2, out: '', err: expect.stringContaining(message) });
});

test('it says so when there is nothing to inspect with', async () => {
  expect((await check('. --env default', { 'default/a.yaml': '' })).err).toContain('only the syntax');
});

test("a reader's warning is given once", async () => {
  const files = { 'default/a.yini': 'x = 1\nx = 2', 'schema.json': { a: { type: 'any' } } };
  expect((await check('. --env default --schema schema.json', files)).out).toContain('with 1 warning.');
});

test.each([
  ['a.mjs', 'export default defineConfig(({ app }) => ({ root: app.root }));'],
  ['a.mjs', "export const inspector = inspectorOf(() => JSON.parse('hunter2'));"],
  ['a.ts', "export const inspector = inspectorOf((self) => self.check('a', 1, ['emial']));"],
])('code that throws in %s is located, and not quoted: %s', (name, line) => {
  const cwd = installedProject({
    [`default/${name}`]: `import { Inspector } from 'checkpoint-inspectors';
      import { defineConfig } from 'checkpoint-inspectors/bootstrap';
      const inspectorOf = (work) => new (class extends Inspector { validate() { work(this); } })();
      ${line}`,
  });
  const args = [join(ROOT, 'dist/cli.js'), 'check', '.', '--env', 'default'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status).toBe(2);
  expect(stderr).toContain(`(at ${join('default', name)}:4)`);
  expect(stderr).not.toContain('hunter2');
});
