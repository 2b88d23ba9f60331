import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { runSync } from '../../src/cli/commands/sync.js';
import { Output } from '../../src/cli/output.js';
import { Site } from '../sync/site.js';
import { checkpoint } from './project.js';

// CI, so that a developer's own terminal is never asked.
const run = (site: Site, flags = '', env = {}) =>
  checkpoint(['sync', '--root', site.root, ...flags.split(' ').filter(Boolean)], { CI: '1', ...env });

const withConflicts = () =>
  new Site()
    .install('p', { d: '.' }, { 'd/a': 'theirs\n', 'd/b': 'theirs\n', 'd/c': '' })
    .write({ a: 'mine\n', b: 'mine\n' });

async function typing(site: Site, typed: string, options = {}) {
  let text = '';
  const out = new Output({ write: (part) => (text += part) }, {});
  const call = { operands: [], options: { root: site.root, ...options }, env: {}, out, err: out };
  return { code: await runSync(call, () => Readable.from([typed])), text };
}

test('without a terminal, conflicts are listed and nothing of the user is touched', async () => {
  const site = withConflicts();
  expect(await run(site)).toEqual({
    code: 1,
    err: '',
    out: `create     c (p)
conflict   a (p): your file was there before the package, and differs
conflict   b (p): your file was there before the package, and differs
1 change and 2 conflicts. To decide, run "checkpoint sync" in a terminal, or add --overwrite or --keep.
`,
  });
  expect(site.files()).toEqual({ a: 'mine\n', b: 'mine\n', c: '' });
});

test('--overwrite prints the place of each backup', async () => {
  const site = withConflicts();
  const { code, out } = await run(site, '--overwrite');
  const places = out.match(/(?<=saved as ).+/g) ?? [];
  expect([code, ...['a', ...places].map((path) => site.read(path))]).toEqual([
    0,
    'theirs\n',
    'mine\n',
    'mine\n',
  ]);
});

test('--keep settles the conflicts, also for --check', async () => {
  const site = withConflicts();
  expect((await run(site, '--keep')).code).toBe(0);
  expect(await run(site, '--check')).toEqual({ code: 0, out: 'Everything is up to date.\n', err: '' });
  expect(site.read('a')).toBe('mine\n');
});

test.each([
  ['--dry-run', {}, 0, /conflict +a .*Nothing was written/s],
  ['--dry-run --overwrite', {}, 0, /overwrite +a /],
  ['--check', {}, 1, /A sync is due/],
  ['--check --keep', {}, 1, /A sync is due/],
  ['--check', { OPUS_DISABLED: '1' }, 0, /OPUS_DISABLED is set/],
  ['--keep --overwrite', {}, 2, /not both/],
  ['somewhere', {}, 2, /takes no paths/],
])('%s with %j writes nothing', async (flags, env, code, message) => {
  const site = withConflicts();
  const before = site.snapshot();
  const result = await run(site, flags, env);
  expect(result.code).toBe(code);
  expect(result.out + result.err).toMatch(message);
  expect(site.snapshot()).toEqual(before);
});

test('a refusal has a line for each fault', async () => {
  const { code, out, err } = await run(new Site().install('p', { a: '../a', b: 'b' }, { a: '' }));
  expect([code, out]).toEqual([2, '']);
  expect(err).toMatch(
    /^node_modules\/p\/package.json:5:12 {2}p .+\nnode_modules\/p\/package.json:6:12 .+\n$/,
  );
});

test.each([
  ['o\nk\n', 0, 'theirs\n', 'mine\n'],
  ['\nyes\n Keep \r\nd\noverwrite\n', 0, 'mine\n', 'theirs\n'],
  ['o\n', 1, 'theirs\n', 'mine\n'],
  ['', 1, 'mine\n', 'mine\n'],
])('typing %j', async (typed, code, a, b) => {
  const site = withConflicts();
  expect((await typing(site, typed)).code).toBe(code);
  expect(site.files()).toEqual({ a, b, c: '' });
});

test.each(['dry-run', 'check', 'keep'])('--%s asks nothing', async (option) => {
  expect((await typing(withConflicts(), 'o\no\n', { [option]: true })).text).not.toContain('Type o');
});

test('names and diffs reach the terminal as text', async () => {
  const name = 'a\x1b[2J\n';
  const site = new Site()
    .install('p\x07', { d: '.' }, { [`d/${name}`]: 'same\n\x1b]0;x\x07\n' })
    .write({ [name]: 'same\nmine\n' });
  const { text } = await typing(site, 'd\no\n');
  expect(text).toContain('@@ -1,2 +1,2 @@\n same\n-mine\n+\\u001b]0;x\\u0007\n');
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});
