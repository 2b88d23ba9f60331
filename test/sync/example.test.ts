import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/root.js';
import { folderWith } from '../support/temporary-folder.js';
import { writeFiles } from '../support/write-files.js';

test('the example package delivers a config and an action, which the Engine boots', () => {
  const example = join(ROOT, 'docs/examples/sync');
  const site = folderWith();
  // By name, to leave behind whatever a run of the example has added.
  for (const path of ['package.json', 'boot.js', 'config/production']) {
    cpSync(join(example, 'site', path), join(site, path), { recursive: true });
  }
  mkdirSync(join(site, 'node_modules/@acme'), { recursive: true });
  symlinkSync(join(example, 'greeter'), join(site, 'node_modules/@acme/greeter'), 'junction');
  symlinkSync(ROOT, join(site, 'node_modules/checkpoint-inspectors'), 'junction');
  const node = (...args: string[]) =>
    execFileSync(process.execPath, args, { cwd: site, encoding: 'utf8', stdio: 'pipe' });
  const sync = () => node(join(ROOT, 'dist/cli.js'), 'sync');

  expect(sync()).toContain('Synced, with 2 changes');
  expect(node('boot.js')).toBe('Hello, developer!\n');

  const config = 'config/default/greeter.js';
  writeFiles(site, { [config]: readFileSync(join(site, config), 'utf8').replace('Hello', 'Welcome') });
  expect(sync()).toContain('up to date');
  expect(node('boot.js', 'production')).toBe('Welcome, world!\n');

  writeFiles(site, { 'config/production/greeter.yaml': 'greeting: " "' });
  expect(() => node('boot.js', 'production')).toThrow(/greeter\.greeting/);
});
