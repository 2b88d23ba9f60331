import { mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SyncError } from '../../src/sync/index.js';
import { Site } from './site.js';

/** A project with a sound package too, which must not be delivered either. */
function prepared() {
  const site = new Site({ 'external-mapping': true }).install('good', { g: 'good/g' }, { g: '' });
  site.write({ '.git/config': '', '../secret': 'secret', '../away/x': '', mine: 'mine' });
  const links = {
    out: '../away',
    leak: '../secret',
    git: '.git',
    manifest: 'package.json',
    broken: '../new',
    loop: 'loop',
    here: '.',
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, site.at(link));
  return site;
}

async function refusal(site: Site): Promise<SyncError> {
  const before = site.snapshot();
  const error = await site.sync({ onConflict: () => 'overwrite' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SyncError);
  expect(site.snapshot()).toEqual(before);
  return error;
}

test.each([
  ...['../x', 'x/../../x', '..', '..\\x', '../app/x'].map((path) => ['a', path, /outside the project/]),
  ...['/x', 'C:\\x', 'c:x', '\\\\host\\x'].map((path) => ['a', path, /absolute path/]),
  ...['out/x', 'out/', 'out/new/x', 'leak'].map((path) => [
    'a',
    path,
    /outside the project, through the symlink/,
  ]),
  ...['.git/hooks/x', '.GIT/x', 'sub/.git', '.git./x', 'git~1/x', 'git/x', '.git'].map((path) => [
    'a',
    path,
    /leads to (\.git|git~1)/i,
  ]),
  ...['node_modules/x', 'sub/Node_Modules/'].map((path) => ['a', path, /leads to node_modules/i]),
  ...['package.json', './Package.JSON', 'manifest', 'here/package.json'].map((path) => [
    'a',
    path,
    /leads to package.json/i,
  ]),
  ...['opus.map', 'opus.map/x'].map((path) => ['a', path, /leads to opus.map/]),
  ...['broken', 'broken/x', 'loop'].map((path) => ['a', path, /broken symlink/]),
  ...['', 1, null, ['x'], true].map((value) => ['a', value, /must be a path/]),
  ['a', '.opus/backups/x', /leads to .opus/],
  ['a', 'x\\y', /backslash/],
  ['a', 'x\0', /null character/],
  ['package.json', './', /leads to package.json/],
  ['hooks', '.', /leads to .git/],
  ['../good/g', 'x', /outside the package/],
  ['/a', 'x', /absolute path/],
  ...['link', 'links', 'up/secret'].map((source) => [source, 'x', /outside the package, through a symlink/]),
  ['circle', 'x', /circle/],
  ['missing', 'x', /is not in the package/],
  ['', 'x', /must not be empty/],
  ['a', 'good/g', /also claimed by good/],
  ['a', 'here/good/g', /also claimed by good/],
  ['a', 'Good/G', /macOS and Windows/],
  ['a', 'good', /both a file and a folder/],
  ['a', 'good/g/x', /both a file and a folder/],
  ['a', 'mine/', /needs a folder at "mine"/],
  ['stranger', { a: 'x' }, /no dependency/],
  ['../../away', { x: 'x' }, /no dependency/],
] as [string, unknown, RegExp][])(
  '%j to %j is refused by package and line',
  async (source, destination, message) => {
    const site = prepared()
      .unpack('stranger', undefined, { a: '' })
      .install('p', { [source]: destination }, { a: '', 'hooks/.git/x': '', 'links/a': '', 'circle/a': '' });
    const links = { link: '../../../secret', 'links/b': '../../good/g', up: '../../..', 'circle/b': '.' };
    for (const [link, target] of Object.entries(links))
      symlinkSync(target, site.at(`node_modules/p/${link}`));
    const error = await refusal(site);
    expect(error.message).toMatch(message);
    expect(error.message).toMatch(/^node_modules\/p\/package.json:5:\d+ {2}p {2}[^\n]+$/);
    expect(error.issues).toMatchObject([{ package: 'p', source: { line: 5 } }]);
  },
);

test.each([
  ['{ "opus": [] }', /:1:11 .*must be an object/],
  ['{ "opus": {\n"app": "x" } }', /:2:8 .*must be an object/],
  ['{ "opus": { "app": {\n"a": "x",\n"a": "y" } } }', /:3:1 /],
  ['{ "opus": { "app": { "good": {\n"g": {} } } } }', /:2:1 .*must be a path/],
  ['{ "opus": { "app": { "good": {\n"../p/a": "x" } } } }', /:2:\d+ .*outside the package/],
  ['{ "opus":\n{ nonsense', /:2:3 /],
])('the package.json %j is refused', async (text, message) => {
  const site = prepared().install('p', {}, { a: '' }).write({ 'node_modules/p/package.json': text });
  const error = await refusal(site);
  expect(error.message).toMatch(/^node_modules\/p\/package.json:/);
  expect(error.message).toMatch(message);
});

test('every faulty mapping is reported at once, with names as harmless text', async () => {
  const site = prepared()
    .install('p', { 'secrets.yaml': '../secrets.yaml' }, { 'secrets.yaml': '' })
    .install('q', { '\x1b[2J\n': 'x' });
  expect((await refusal(site)).message.split('\n')).toEqual([
    expect.stringContaining('"../secrets.yaml" is outside'),
    expect.stringContaining('"\\u001b[2J\\u000a" is not in'),
  ]);
});

test.each([
  [{ opus: true }, /package.json:3:11 {2}opus /],
  [{ opus: { enable: true } }, /:4:5 .*Did you mean "enabled"/],
  [{ opus: { enabled: true, option: {} } }, /Did you mean "options"/],
  [{ opus: { enabled: true, integrity: 'high' } }, /opus.integrity .*not known/],
  [{ opus: { enabled: true, options: { integrity: 'hihg' } } }, /:6:20 .*low, medium or high/],
  [{ opus: { enabled: true, options: { externalMapping: true } } }, /Did you mean "external-mapping"/],
  [{ name: undefined }, /no "name"/],
])('the settings %j are refused', async (fields, message) => {
  expect((await refusal(prepared().save(fields))).message).toMatch(message);
});

test.each([
  ['"good/g"', '"../secret"', /^opus.map:3:5 .*outside the project/],
  ['"good/g"', '"out/x"', /^opus.map:3:5 .*outside the project/],
  ['"good/g"', '".git/config"', /^opus.map:3:5 .*leads to .git/],
  ['    "good"\n', '"out"', /^opus.map:\d+.*outside the project/],
  ['"version": 1', '"version": 2', /newer release/],
  ['{', '', /damaged/],
])('a map with %j as %j changes nothing', async (from, to, message) => {
  const site = prepared();
  await site.sync();
  site.write({ 'opus.map': site.read('opus.map').replace(from, to) }).uninstall('good');
  expect((await refusal(site)).message).toMatch(message);
});

test.each([
  [{ x: '' }, { 'x/y': '' }, 'x', /needs a folder at "x"/],
  [{ 'x/y': '' }, { x: '' }, 'x/y', /needs a file at "x"/],
  [{ 'x/y': '' }, { x: '' }, 'x/new', /needs a file at "x"/],
])("%j does not become %j over the user's %s", async (before, after, edited, message) => {
  const site = new Site({ integrity: 'low' }).install('p', { x: 'x' }, before as never);
  await site.sync();
  site.write({ [edited]: 'mine' }).install('p', { x: 'x' }, after as never);
  expect((await refusal(site)).message).toMatch(message);
});

test('a workspace does not deliver into itself', async () => {
  const site = new Site().install('p', { dir: 'packages/p/dir/copy' }, { 'dir/a': '' });
  mkdirSync(site.at('packages'));
  renameSync(site.at('node_modules/p'), site.at('packages/p'));
  symlinkSync('../packages/p', site.at('node_modules/p'));
  expect((await refusal(site)).message).toMatch(/inside the package itself/);
});

test.each([
  ['.opus', '../away'],
  ['opus.map', '../secret'],
])('%s may not be a link', async (name, target) => {
  const site = prepared();
  symlinkSync(target, site.at(name));
  expect((await refusal(site)).issues).toMatchObject([{ source: { file: name } }]);
});

test('a folder without package.json is refused', async () => {
  expect((await refusal(new Site().remove('package.json'))).message).toMatch(/no package.json in/);
});
