import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ROOT } from '../support/root.js';
import { filesOf, Site } from './site.js';

const overwrite = { onConflict: () => 'overwrite' as const };

/** Runs the built command, and gives its exit code or the signal that ended it. */
function command(site: Site, env: Record<string, string> = {}) {
  const args = ['--import', new URL('interrupt.mjs', import.meta.url).href, join(ROOT, 'dist/cli.js')];
  const child = spawn(process.execPath, [...args, 'sync', '--overwrite'], {
    cwd: site.root,
    env,
    stdio: 'ignore',
  });
  return new Promise((resolve) => child.on('exit', (code, signal) => resolve(signal ?? code)));
}

/** An update that needs every kind of step. */
async function due() {
  const site = new Site();
  const before = { 'd/edited': 'v1', 'd/old/gone': 'v1', 'd/left': 'v1', 'd/flip': 'v1', 'd/flop/x': 'v1' };
  await site.install('p', { d: '.' }, { ...before, 'd/volume/plain': 'v1' }).sync();
  const after = { 'd/edited': 'v2', 'd/flip/x': 'v2', 'd/flop': 'v2', 'd/volume/plain': 'v2' };
  return site.write({ edited: 'my edit', left: 'my other edit' }).install('p', { d: '.' }, after);
}

function stateOf(site: Site) {
  const paths = readdirSync(site.root, { recursive: true, encoding: 'utf8' });
  return {
    paths: paths.filter((path) => !/^\.opus.backups./.test(path)).sort(),
    files: site.files(),
    map: site.read('opus.map'),
    backups: new Set(Object.values(filesOf(site.at('.opus/backups')))),
  };
}

test.skipIf(process.platform === 'win32')(
  'killed at any write, a rerun ends as an undisturbed run does',
  async () => {
    const model = await due();
    await model.sync(overwrite);
    expect(stateOf(model).backups).toEqual(new Set(['my edit']));
    let point = 0;
    const killInTurn = async () => {
      for (let end: unknown = 'SIGKILL'; end === 'SIGKILL'; ) {
        const site = await due();
        end = await command(site, { KILL_AT: `${++point}`, VOLUME: 'volume' });
        expect(['SIGKILL', 0]).toContain(end);
        for (const [path, text] of Object.entries(site.files())) {
          if (!path.includes('/.run-')) expect(text).toMatch(/^(v1|v2|my edit|my other edit)$/);
        }
        const { conflicts } = await site.sync({ dryRun: true });
        expect(conflicts.filter(({ path }) => path !== 'edited')).toEqual([]);
        await site.sync(overwrite);
        expect(stateOf(site)).toEqual(stateOf(model));
      }
    };
    await Promise.all([killInTurn(), killInTurn()]);
    expect(point).toBeGreaterThan(30);
  },
);

test.each([1, 8, 14, 20])('a disk that is full at write %i loses nothing', async (point) => {
  const [model, site] = [await due(), await due()];
  expect(await command(site, { FAIL_AT: `${point}` })).toBe(2);
  await Promise.all([model.sync(overwrite), site.sync(overwrite)]);
  expect(stateOf(site)).toEqual(stateOf(model));
});

test.each(['updated', 'created', 'removed'])(
  'an edit at the last moment to a file being %s stays',
  async (path) => {
    const site = new Site().install('p', { d: '.' }, { 'd/updated': '1', 'd/removed': '1' });
    await site.sync();
    site.install('p', { d: '.' }, { 'd/updated': '2', 'd/created': '2', 'd/new/x': '2' });
    expect(await command(site, { EDIT: site.at(path) })).toBe(path === 'removed' ? 0 : 1);
    expect(site.read(path)).toBe('at the last moment');
  },
);

test('runs at once take turns', async () => {
  const files = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`d/${at % 7}/${at}`, `${at}`]));
  const [model, site] = [new Site(), new Site()];
  for (const one of [model, site]) one.install('p', { d: 'd' }, files).write({ 'd/0/0': 'mine' });
  await model.sync(overwrite);
  expect(await Promise.all([1, 2, 3, 4].map(() => command(site)))).toEqual([0, 0, 0, 0]);
  expect(stateOf(site)).toEqual(stateOf(model));
  expect(readdirSync(site.at('.opus/backups'))).toHaveLength(1);
});

test('a run on another machine is waited for, until it falls silent', async () => {
  const site = new Site().install('p', { a: 'a' }, { a: '' });
  const other = site.at('.opus/run-00000000-1-00000000');
  mkdirSync(other, { recursive: true });
  const lines = site.lines();
  await sleep(300);
  expect(site.has('a')).toBe(false);
  utimesSync(other, 0, 0);
  expect(await lines).toEqual(['create a']);
  expect(site.has('.opus')).toBe(false);
});
