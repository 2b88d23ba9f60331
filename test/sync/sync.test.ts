import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
} from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { sync } from '../../src/sync/index.js';
import { Site } from './site.js';

describe('destinations', () => {
  const FILES = { 'a.css': 'a', 'dir/b': 'b', 'dir/.sub/c': 'c' };

  test.each([
    ['a.css', 'x/y.css', ['x/y.css']],
    ['a.css', 'x/', ['x/a.css']],
    ['a.css', 'there', ['there/a.css']],
    ['./dir/b', '.', ['b']],
    ['a.css', './x/../y//z', ['y/z']],
    ['dir', 'x', ['x/.sub/c', 'x/b']],
    ['dir/', 'there', ['there/.sub/c', 'there/b']],
    ['dir', 'x/', ['x/dir/.sub/c', 'x/dir/b']],
    ['dir', './', ['dir/.sub/c', 'dir/b']],
    ['.', 'x', ['x/a.css', 'x/dir/.sub/c', 'x/dir/b', 'x/package.json']],
    ['a.css', '..x/.github/node_modules.txt', ['..x/.github/node_modules.txt']],
    ['a.css', '__proto__', ['__proto__']],
  ])('%s to %s', async (source, destination, paths) => {
    const site = new Site().install('@s/p', { [source]: destination }, { ...FILES, 'node_modules/q/i': '' });
    mkdirSync(site.at('there'));
    await site.sync();
    expect(Object.keys(site.files())).toEqual(paths);
    expect(await site.lines()).toEqual([]);
    await site.uninstall('@s/p').sync();
    expect(readdirSync(site.root).sort()).toEqual(['node_modules', 'opus.map', 'package.json', 'there']);
  });

  test('a destination that was a folder stays one after the user deletes it', async () => {
    const site = new Site().write({ 'css/mine': '' }).install('p', { 'a.css': 'css' }, FILES);
    await site.sync();
    expect(await site.remove('css').lines()).toEqual(['create css/a.css']);
  });

  test('a file becomes a folder, and a file again', async () => {
    const site = new Site();
    for (const files of [{ x: '1' }, { 'x/deep/y': '2', 'x/z': '3' }, { x: '4' }] as Record<
      string,
      string
    >[]) {
      await site.install('p', { x: 'x' }, files).sync();
      expect(site.files()).toEqual(files);
      expect(await site.lines()).toEqual([]);
    }
  });

  test('a file moves to another package, and an edit is still known for one', async () => {
    const site = new Site().install('p', { a: 'a', b: 'b' }, { a: '1', b: '1' });
    await site.sync();
    site.write({ b: 'mine' }).uninstall('p').install('q', { a: 'a', b: 'b' }, { a: '2', b: '1' });
    expect(await site.lines()).toEqual(['update a', 'record b']);
    expect(await site.uninstall('q').lines()).toEqual(['remove a', 'leave b']);
  });

  test('a name that changes case is one file where the disk says so', async () => {
    const site = new Site().install('p', { a: 'readme' }, { a: '1' });
    await site.sync();
    // A second name for the file is what such a disk shows.
    if (!site.has('README')) linkSync(site.at('readme'), site.at('README'));
    expect(await site.install('p', { a: 'README' }, { a: '2' }).lines()).toEqual(['update README']);
    expect(Object.keys(JSON.parse(site.read('opus.map')).files)).toEqual(['README']);
  });

  test('symlinks within the project and the package are followed, and stay', async () => {
    const site = new Site()
      .write({ 'real/mine': '' })
      .install('p', { dir: 'link' }, { a: '1', 'dir/b': '1' });
    symlinkSync('real', site.at('link'));
    symlinkSync('../a', site.at('node_modules/p/dir/a'));
    expect(await site.lines()).toEqual(['create link/a', 'create link/b']);
    renameSync(site.at('real/b'), site.at('moved'));
    symlinkSync('../moved', site.at('real/b'));
    expect(await site.write({ 'node_modules/p/dir/b': '2' }).lines()).toEqual(['update link/b']);
    expect(await site.uninstall('p').lines()).toEqual(['remove link/a', 'leave link/b']);
    expect(lstatSync(site.at('real/b')).isSymbolicLink()).toBe(true);
    expect(site.read('moved')).toBe('2');
  });
});

test('when a mapping goes, only untouched files and the folders that were made for them go too', async () => {
  const names = ['a/untouched', 'b/edited', 'c/deleted', 'd/beside', 'e/crlf'];
  const site = new Site().install(
    'p',
    { d: 'out' },
    Object.fromEntries(names.map((name) => [`d/${name}`, '1\n'])),
  );
  await site.sync();
  site.write({ 'out/b/edited': '1 \n', 'out/d/mine': '', 'out/e/crlf': '1\r\n' }).remove('out/c/deleted');
  expect(await site.install('p', {}).lines()).toEqual([
    'remove out/a/untouched',
    'leave out/b/edited',
    'record out/c/deleted',
    'remove out/d/beside',
    'remove out/e/crlf',
  ]);
  expect(readdirSync(site.at('out'), { recursive: true }).sort()).toEqual(['b', 'b/edited', 'd', 'd/mine']);
  expect(JSON.parse(site.read('opus.map'))).toEqual({ files: {}, folders: [], version: 1 });
});

describe('which packages take part', () => {
  test.each(['devDependencies', 'optionalDependencies', 'peerDependencies'])('%s do', async (field) => {
    const site = new Site().unpack('p', { a: 'a' }, { a: '' }).save({ [field]: { p: '*', absent: '*' } });
    expect(await site.sync()).toMatchObject({ changes: [{ path: 'a' }], warnings: [] });
  });

  test("a dependency's own dependencies and other frameworks do not", async () => {
    const site = new Site({ 'external-mapping': true })
      .install('p', {}, {}, { dependencies: { q: '*' } })
      .install('r', undefined, {}, { opus: { other: { missing: '../x' } } })
      .unpack('q', { a: 'a' }, { a: '' });
    const before = site.snapshot();
    expect(await site.lines()).toEqual([]);
    expect(site.snapshot()).toEqual(before);
  });

  test('one that is declared but not installed keeps its files', async () => {
    const site = new Site().install('p', { a: 'x/a' }, { a: '' });
    await site.sync();
    const result = await site.remove('node_modules/p').install('q', { b: 'b' }, { b: '' }).sync();
    expect(result.warnings).toEqual(['p is not installed, so its files are left as they are']);
    expect(Object.keys(site.files())).toEqual(['b', 'x/a']);
    await site.unpack('p', {}).sync();
    expect(site.has('x')).toBe(false);
  });
});

describe('integration packages', () => {
  const integrated = (options: object = { 'external-mapping': true }) =>
    new Site(options)
      .install('lib', { a: 'own/a', b: 'own/b' }, { a: 'a', b: 'b' })
      .install(
        'kit',
        { k: 'k', lib: { a: 'kit/' }, '@s/deep': { d: 'kit/' } },
        { k: 'k' },
        { dependencies: { '@s/deep': '*', extra: '*' } },
      )
      .unpack('kit/node_modules/@s/deep', undefined, { d: 'nested' })
      .unpack('@s/deep', undefined, { d: 'another version' })
      .unpack('extra', { e: 'e' }, { e: 'e' });

  test('they override a map, and bring their own dependencies', async () => {
    const site = integrated();
    await site.sync();
    expect(site.files()).toEqual({ e: 'e', k: 'k', 'kit/a': 'a', 'kit/d': 'nested' });
    await site.uninstall('kit').sync();
    expect(site.files()).toEqual({ 'own/a': 'a', 'own/b': 'b' });
  });

  test('they need external-mapping', async () => {
    const site = integrated({});
    const { warnings } = await site.sync();
    expect(warnings[0]).toMatch(/^node_modules\/kit\/package.json:6:7 {2}kit .* lib .*external-mapping/);
    expect(Object.keys(site.files())).toEqual(['k', 'own/a', 'own/b']);
  });

  test.each(['kit', 'lib', 'extra'])('nothing moves while %s is not installed', async (name) => {
    const site = integrated();
    await site.sync();
    expect(await site.remove(`node_modules/${name}`).lines()).toEqual([]);
  });

  test('two that map each other come to an end', async () => {
    const site = new Site({ 'external-mapping': true })
      .install('p', { q: { a: 'from-q' } }, { a: 'p' }, { dependencies: { q: '*' } })
      .unpack('q', { p: { a: 'from-p' } }, { a: 'q' }, { dependencies: { p: '*' } });
    await site.sync();
    expect(site.files()).toEqual({ 'from-p': 'p', 'from-q': 'q' });
  });
});

describe('settings', () => {
  test.each([
    [undefined, {}, false],
    [{}, {}, false],
    [{ enabled: false }, {}, false],
    [{ enabled: true }, { OPUS_DISABLED: '1' }, false],
    [{ enabled: true }, { OPUS_DISABLED: '' }, true],
    [{ enabled: true }, { OPUS_DISABLED: 'false' }, true],
    [{ enabled: true, 'some/framework': { a: 'b' } }, {}, true],
  ])('%j with %j', async (opus, env, enabled) => {
    const site = new Site().install('p', { a: 'a' }, { a: '' }).save({ opus });
    expect(await site.sync({ env })).toMatchObject({ enabled });
    expect(site.has('a')).toBe(enabled);
  });

  test('framework chooses the map', async () => {
    const opus = { app: { a: 'by-name' }, 'acme.cms/v2': { a: 'by-framework' } };
    const site = new Site({ framework: 'acme.cms/v2' }).install('p', undefined, { a: '' }, { opus });
    expect(await site.lines({ root: pathToFileURL(site.root) })).toEqual(['create by-framework']);
  });

  test('a package.json may have what npm allows: a byte order mark, and comments under a repeated key', async () => {
    const site = new Site().install('p', { a: 'a' }, { a: '' });
    for (const file of ['package.json', 'node_modules/p/package.json']) {
      site.write({ [file]: `\ufeff{ "//": "one, \\" }", "//": [{ "opus": 2 }],${site.read(file).slice(1)}` });
    }
    expect(await site.lines()).toEqual(['create a']);
  });

  test.each([
    [{ dryrun: true }, /Did you mean "dryRun"/],
    [{ onConflict: 'keep' }, /must be a function/],
    ['folder', /an object of options/],
  ])('the options %j are refused', (options, message) =>
    expect(sync(options as never)).rejects.toThrow(message),
  );
});

test('a project with a version 1 map goes on as it was left', async () => {
  const text = readFileSync(new URL('fixtures/version-1.opus.map', import.meta.url), 'utf8');
  const files = {
    404: 'not found\n',
    deploy: '#!/bin/sh\n',
    'blog.yaml': 'posts: 20\n',
    'robots.txt': 'Allow: /\n',
  };
  const map = {
    404: '.',
    deploy: 'bin/',
    'blog.yaml': 'config/',
    'robots.txt': '.',
    theme: { 'dist/theme.css': 'public/über.css' },
  };
  const site = new Site({ 'external-mapping': true })
    .install('@acme/blog', map, files, { dependencies: { theme: '*' } })
    .unpack('theme', undefined, { 'dist/theme.css': 'a {}\n' })
    .write({ 'opus.map': text, 404: files[404], 'bin/deploy': files.deploy, 'public/über.css': 'a {}\n' })
    .write({ 'config/blog.yaml': 'posts: 5\n', 'robots.txt': 'Disallow: /\n' });
  chmodSync(site.at('node_modules/@acme/blog/deploy'), 0o755);
  expect(await site.lines()).toEqual([]);
  await site.uninstall('@acme/blog').sync();
  expect(site.files()).toEqual({ 'config/blog.yaml': 'posts: 5\n', 'robots.txt': 'Disallow: /\n' });
  expect(site.has('bin')).toBe(false);
});

test('a destination that ends in /. is a folder for a file', async () => {
  expect(await new Site().install('p', { a: 'x/.' }, { a: '' }).lines()).toEqual(['create x/a']);
});

test('two entries that a link has made one file are removed without talk of an edit', async () => {
  const site = new Site().install('p', { a: 'x/', './a': 'y/' }, { a: '' });
  await site.sync();
  symlinkSync(site.at('x'), site.remove('y').at('y'), 'junction');
  expect(await site.uninstall('p').lines()).toEqual(['remove x/a', 'record y/a']);
});
