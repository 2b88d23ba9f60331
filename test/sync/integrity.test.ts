import { chmodSync, linkSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Site } from './site.js';

const MAP = { 'a.txt': 'a.txt' };
const [ONE, TWO, MINE] = ['one = 1\nend\n', 'one = 2\nend\n', 'mine\n'];
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const overwrite = { onConflict: () => 'overwrite' as const };
const keep = { onConflict: async () => 'keep' as const };

async function delivered(integrity = 'medium') {
  const site = new Site({ integrity }).install('p', MAP, { 'a.txt': ONE });
  await site.sync();
  return site;
}

async function inConflict() {
  return (await delivered()).write({ 'a.txt': MINE }).install('p', MAP, { 'a.txt': TWO });
}

describe.each(['low', 'medium', 'high'].map((integrity, column) => ({ integrity, column })))(
  '$integrity',
  ({ integrity, column }) => {
    // Delivered before, on disk, in the package, and what low, medium and high do.
    test.each([
      ['first: no file', null, null, ONE, 'create create create'],
      ['first: the same file', null, ONE, ONE, 'record record record'],
      ['first: other whitespace', null, 'one=1 end', ONE, 'overwrite overwrite conflict'],
      ['first: another file', null, MINE, ONE, 'conflict conflict conflict'],
      ['nothing changed', ONE, ONE, ONE, '- - -'],
      ['deleted', ONE, null, ONE, 'create create create'],
      ['updated', ONE, ONE, TWO, 'update update conflict'],
      ['edited', ONE, MINE, ONE, 'overwrite - conflict'],
      ['emptied', ONE, '', ONE, 'overwrite - conflict'],
      ['edited and updated', ONE, MINE, TWO, 'overwrite conflict conflict'],
      ['edited to the update', ONE, TWO, TWO, 'record record record'],
      ['reindented', ONE, `  ${ONE}`, ONE, 'overwrite overwrite conflict'],
      ['reindented and updated', ONE, `  ${ONE}`, TWO, 'overwrite conflict conflict'],
      ['edited to the update, but for whitespace', ONE, `\t${TWO}`, TWO, 'overwrite overwrite conflict'],
      ['checked out with CRLF', ONE, crlf(ONE), ONE, '- - -'],
      ['checked out with LF', crlf(ONE), ONE, crlf(ONE), '- - -'],
      ['checked out with CRLF, and updated', ONE, crlf(ONE), TWO, 'update update conflict'],
      ['a binary file with other "whitespace"', '\0a', '\0 b', '\0b', 'overwrite conflict conflict'],
      ['a binary file with other "line endings"', '\0\n', '\0\r\n', '\0b', 'overwrite conflict conflict'],
      ['a no-break space', ONE, `\u00a0${TWO}`, TWO, 'overwrite conflict conflict'],
    ])('%s', async (_, before, onDisk, incoming, outcomes) => {
      const site = new Site({ integrity });
      if (before !== null) await site.install('p', MAP, { 'a.txt': before }).sync();
      if (onDisk !== null) site.write({ 'a.txt': onDisk });
      else if (before !== null) site.remove('a.txt');
      site.install('p', MAP, { 'a.txt': incoming });
      const outcome = outcomes.split(' ')[column] as string;
      const untouched = site.snapshot();

      expect(await site.lines({ dryRun: true })).toEqual(outcome === '-' ? [] : [`${outcome} a.txt`]);
      expect(site.snapshot()).toEqual(untouched);
      const { backups, upToDate } = await site.sync();
      const stays = outcome === '-' || outcome === 'conflict';
      expect(upToDate).toBe(outcome === '-');
      expect(site.read('a.txt')).toBe(stays ? onDisk : incoming);
      const isLost = !stays && ![null, before, incoming].includes(onDisk);
      expect(backups.map(({ backup }) => site.read(backup))).toEqual(isLost ? [onDisk] : []);

      const settled = stays ? untouched : site.snapshot();
      expect(await site.lines()).toEqual(outcome === 'conflict' ? ['conflict a.txt'] : []);
      expect(site.snapshot()).toEqual(settled);
    });

    test('keep is remembered until the package changes the file again', async () => {
      const site = new Site({ integrity }).write({ 'a.txt': MINE }).install('p', MAP, { 'a.txt': ONE });
      expect(await site.lines(keep)).toEqual(['keep a.txt']);
      expect(await site.write({ 'a.txt': 'more' }).lines(overwrite)).toEqual([]);
      expect(await site.install('p', MAP, { 'a.txt': TWO }).lines()).toEqual(['conflict a.txt']);
      expect(await site.uninstall('p').lines()).toEqual(['leave a.txt']);
      expect(site.files()).toEqual({ 'a.txt': 'more' });
    });
  },
);

test('a kept file is still an edited one, and deleting it fetches the new version', async () => {
  const site = await inConflict();
  await site.sync(keep);
  expect(await site.install('p', MAP, { 'a.txt': 'three' }).lines()).toEqual(['conflict a.txt']);
  await site.sync(keep);
  expect(await site.remove('a.txt').lines()).toEqual(['create a.txt']);
  expect(site.read('opus.map')).not.toContain('kept');
});

test('bytes that are not UTF-8 are compared and copied as they are', async () => {
  const site = new Site().install('p', MAP);
  const [theirs, mine] = [Buffer.from([0xff, 0x20, 0x01]), Buffer.from([0xff, 0x01])];
  writeFileSync(site.at('node_modules/p/a.txt'), theirs);
  writeFileSync(site.at('a.txt'), mine);
  expect(await site.lines()).toEqual(['conflict a.txt']);
  const { backups } = await site.sync(overwrite);
  expect([backups[0]?.backup as string, 'a.txt'].map((path) => readFileSync(site.at(path)))).toEqual([
    mine,
    theirs,
  ]);
});

test('a conflict holds up no other file, and under high an untouched file needs no backup', async () => {
  const site = (await delivered('high')).install('p', { ...MAP, b: 'b' }, { 'a.txt': TWO, b: '' });
  expect(await site.sync()).toEqual({
    enabled: true,
    upToDate: false,
    changes: [{ action: 'create', path: 'b', package: 'p' }],
    conflicts: [{ path: 'a.txt', package: 'p', reason: 'updated' }],
    backups: [],
    warnings: [],
  });
  expect(await site.sync(overwrite)).toMatchObject({ changes: [{ action: 'update' }], backups: [] });
});

test('no backup replaces another', async () => {
  const site = await delivered('low');
  const places = [];
  for (const edit of 'abcd') places.push((await site.write({ 'a.txt': edit }).sync()).backups[0]?.backup);
  expect(places.map((place) => site.read(place as string))).toEqual([...'abcd']);
  expect(site.read('.opus/.gitignore')).toBe('*\n');
});

describe('while a question is open', () => {
  test('an edit is shown before it is overwritten', async () => {
    const site = await inConflict();
    const shown: string[] = [];
    const { backups } = await site.sync({
      onConflict({ current, incoming, reason }) {
        shown.push(`${reason} ${current} ${incoming}`);
        site.write({ 'a.txt': 'late' });
        return 'overwrite';
      },
    });
    expect(shown).toEqual([`edited ${MINE} ${TWO}`, `edited late ${TWO}`]);
    expect(backups.map(({ backup }) => site.read(backup))).toEqual(['late']);
  });

  test.each([
    ['keep', 'keep a.txt', 1],
    ['overwrite', 'conflict a.txt', 3],
    [undefined, 'conflict a.txt', 1],
  ] as const)('a file that changes each time, answered %s', async (answer, line, times) => {
    const site = await inConflict();
    let asked = 0;
    expect(await site.lines({ onConflict: () => site.write({ 'a.txt': `${++asked}` }) && answer })).toEqual([
      line,
    ]);
    expect(site.read('a.txt')).toBe(`${times}`);
  });

  test('an edit to a file that was about to be updated or removed is seen', async () => {
    const site = new Site().install('p', { d: '.' }, { 'd/a': '1', 'd/b': '1', 'd/c': '1' });
    await site.sync();
    site.install('p', { d: '.' }, { 'd/a': '2', 'd/b': '2' }).write({ a: MINE });
    const lines = await site.lines({ onConflict: () => site.write({ b: 'late', c: 'late' }) && 'keep' });
    expect(lines).toEqual(['keep a', 'keep b', 'leave c']);
  });

  test('another run may finish', async () => {
    const site = await inConflict();
    expect(await site.lines({ onConflict: async () => (await site.sync(keep)) && 'overwrite' })).toEqual([]);
    expect(site.read('a.txt')).toBe(MINE);
  });

  test.each([
    [() => 'yes', /must answer/],
    [() => Promise.reject(new Error('Gave up')), /Gave up/],
  ])('a failure changes nothing', async (onConflict, message) => {
    const site = (await inConflict()).install('q', { b: 'b' }, { b: '' });
    const before = site.snapshot();
    await expect(site.sync({ onConflict } as never)).rejects.toThrow(message);
    expect(site.snapshot()).toEqual(before);
  });
});

describe.skipIf(process.platform === 'win32')('modes', () => {
  const modeOf = (site: Site, path = 'a.txt') => statSync(site.at(path)).mode & 0o777;

  test('the executable bit is delivered, and follows the package', async () => {
    const site = new Site().install('p', MAP, { 'a.txt': ONE });
    for (const [mode, line] of [
      [0o555, 'create'],
      [0o644, 'chmod'],
      [0o755, 'chmod'],
    ] as const) {
      chmodSync(site.at('node_modules/p/a.txt'), mode);
      expect(await site.lines()).toEqual([`${line} a.txt`]);
      expect(modeOf(site) & 0o700).toBe((mode & 0o100) | 0o600);
    }
  });

  test('a hard link does not carry the bit out of the project', async () => {
    const site = (await delivered()).write({ 'a.txt': MINE });
    linkSync(site.at('a.txt'), site.at('../twin'));
    chmodSync(site.at('node_modules/p/a.txt'), 0o755);
    expect(await site.lines()).toEqual(['chmod a.txt']);
    expect([modeOf(site) & 0o100, modeOf(site, '../twin') & 0o100]).toEqual([0o100, 0]);
    expect(site.read('a.txt')).toBe(MINE);
  });

  test("the user's permissions outlive an update, and guard the backup", async () => {
    const site = await delivered();
    chmodSync(site.at('a.txt'), 0o700);
    expect(await site.lines()).toEqual([]);
    const { backups } = await site
      .write({ 'a.txt': MINE })
      .install('p', MAP, { 'a.txt': TWO })
      .sync(overwrite);
    expect([modeOf(site), modeOf(site, backups[0]?.backup)]).toEqual([0o700, 0o700]);
  });
});
