import { execFile } from 'node:child_process';
import { chmodSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { sync } from '../../src/sync/index.js';
import { ROOT } from '../support/root.js';
import { folderWith } from '../support/temporary-folder.js';
import { writeFiles } from '../support/write-files.js';
import { filesOf } from './site.js';

const json = JSON.stringify;
const store = folderWith();
const tarball = (name: string) => `file:${join(store, name)}.tgz`;
// What `npm test` sets would point the inner installs at this repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|CI$|NODE_ENV$)/i.test(name)),
);
const run = (cwd: string, file: string, args: string[]) => promisify(execFile)(file, args, { cwd, env });

const MANAGERS = {
  npm: (cwd: string, ...args: string[]) =>
    run(cwd, 'npm', [
      ...args,
      '--offline',
      '--no-audit',
      '--no-fund',
      '--no-update-notifier',
      `--cache=${store}/npm`,
    ]),
  pnpm: (cwd: string, ...args: string[]) =>
    run(cwd, join(ROOT, 'node_modules/.bin/pnpm'), [
      ...args,
      '--config.offline=true',
      '--config.update-notifier=false',
      '--config.confirm-modules-purge=false',
      ...['store', 'cache', 'state'].map((name) => `--config.${name}-dir=${store}/pnpm-${name}`),
    ]),
};

beforeAll(async () => {
  const blog = (version: string) => ({
    name: '@acme/blog',
    version,
    exports: './index.js',
    opus: { app: { config: 'config', deploy: 'bin/' } },
  });
  writeFiles(store, {
    'blog1/package.json': json(blog('1.0.0')),
    'blog1/config/a.yaml': 'a: 1',
    'blog1/config/b.yaml': 'b: 1',
    'blog1/deploy': '#!/bin/sh',
    'blog2/package.json': json(blog('2.0.0')),
    'blog2/config/a.yaml': 'a: 2',
    'blog2/config/b.yaml': 'b: 2',
    'blog2/deploy': '#!/bin/sh',
    'theme/package.json': json({
      name: 'theme',
      version: '1.0.0',
      opus: { app: { 't.css': 'overridden/' } },
    }),
    'theme/t.css': 'a {}',
    'kit/package.json': json({
      name: 'kit',
      version: '1.0.0',
      dependencies: { theme: tarball('theme-1.0.0') },
      opus: { app: { theme: { 't.css': 'public/' } } },
    }),
  });
  for (const folder of ['blog1', 'blog2']) chmodSync(join(store, folder, 'deploy'), 0o755);
  await MANAGERS.npm(store, 'pack', './blog1', './blog2', './theme', './kit');
});

const OWN = /^(node_modules|\.opus|opus\.map|package|pnpm)/;

test.for(['npm', 'pnpm'] as const)(
  '%s: install, omit, update and remove',
  { concurrent: true },
  async (name, { expect }) => {
    const root = folderWith();
    const install = (fields: object, ...args: string[]) => {
      const opus = { enabled: true, options: { 'external-mapping': true } };
      writeFiles(root, { 'package.json': json({ name: 'app', opus, ...fields }) });
      return MANAGERS[name](root, 'install', ...args);
    };
    const fields = {
      dependencies: { '@acme/blog': tarball('acme-blog-1.0.0') },
      devDependencies: { alias: tarball('kit-1.0.0') },
    };
    await install(fields);
    expect(lstatSync(join(root, 'node_modules/alias')).isSymbolicLink()).toBe(name === 'pnpm');
    await sync({ root });
    expect(filesOf(root, OWN)).toEqual({
      'bin/deploy': '#!/bin/sh',
      'config/a.yaml': 'a: 1',
      'config/b.yaml': 'b: 1',
      'public/t.css': 'a {}',
    });
    expect(statSync(join(root, 'bin/deploy')).mode & 0o100).toBe(0o100);

    // pnpm links its files to a shared store, which an edit must not reach.
    writeFiles(root, { 'config/b.yaml': 'b: mine' });
    expect(readFileSync(join(root, 'node_modules/@acme/blog/config/b.yaml'), 'utf8')).toBe('b: 1');

    await install(fields, name === 'npm' ? '--omit=dev' : '--prod');
    expect(await sync({ root })).toMatchObject({
      upToDate: true,
      warnings: [expect.stringMatching(/^alias is not/)],
    });

    await install({ dependencies: { '@acme/blog': tarball('acme-blog-2.0.0') } });
    expect((await sync({ root })).conflicts).toMatchObject([{ path: 'config/b.yaml' }]);
    expect(filesOf(root, OWN)).toEqual({
      'bin/deploy': '#!/bin/sh',
      'config/a.yaml': 'a: 2',
      'config/b.yaml': 'b: mine',
    });
  },
);

test.for(['npm', 'pnpm'] as const)(
  '%s: a workspace gets files from its sibling and from a package',
  { concurrent: true },
  async (name, { expect }) => {
    const dependencies = {
      shared: name === 'npm' ? '*' : 'workspace:*',
      '@acme/blog': tarball('acme-blog-1.0.0'),
    };
    const top = folderWith({
      'package.json': json({ private: true, workspaces: ['packages/*'] }),
      'pnpm-workspace.yaml': 'packages: [packages/*]',
      'packages/app/package.json': json({ name: 'app', opus: { enabled: true }, dependencies }),
      'packages/shared/package.json': json({ name: 'shared', version: '1.0.0', opus: { app: { s: 's' } } }),
      'packages/shared/s': 'shared',
    });
    await MANAGERS[name](top, 'install');
    const { changes } = await sync({ root: join(top, 'packages/app') });
    expect(changes.map(({ path }) => path)).toEqual(['bin/deploy', 'config/a.yaml', 'config/b.yaml', 's']);
  },
);

test('the postinstall recipe of the manual reports a conflict, and the install succeeds', async () => {
  const [, recipe] = /"postinstall": "(.+)"/.exec(readFileSync(join(ROOT, 'docs/sync.md'), 'utf8')) ?? [];
  const postinstall = recipe?.replace('checkpoint', `node ${json(join(ROOT, 'dist/cli.js'))}`);
  const dependencies = { '@acme/blog': tarball('acme-blog-1.0.0') };
  const root = folderWith({
    'package.json': json({ name: 'app', opus: { enabled: true }, scripts: { postinstall }, dependencies }),
    'config/a.yaml': 'mine',
  });
  const { stdout } = await MANAGERS.npm(root, 'install', '--ignore-scripts=false');
  expect(stdout).toMatch(/conflict +config\/a.yaml/);
  expect(filesOf(join(root, 'config'))).toEqual({ 'a.yaml': 'mine', 'b.yaml': 'b: 1' });
});
