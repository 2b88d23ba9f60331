import { equal } from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { sync } from 'checkpoint-inspectors/sync';
import { bestTime, duration } from './measure.mjs';

/** A project that has had `count` files of 2 kB delivered, by one mapping or by one for each. */
async function synced(root, count, oneByOne) {
  const write = (file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  };
  const paths = Array.from({ length: count }, (_, at) => `assets/part-${Math.floor(at / 50)}/file-${at}.css`);
  const folder = join(root, 'node_modules/theme');
  const map = oneByOne ? Object.fromEntries(paths.map((path) => [path, path])) : { assets: 'assets' };
  for (const path of paths) write(join(folder, path), path.padEnd(2048));
  write(join(folder, 'package.json'), JSON.stringify({ opus: { app: map } }));
  const manifest = { name: 'app', dependencies: { theme: '*' }, opus: { enabled: true } };
  write(join(root, 'package.json'), JSON.stringify(manifest));
  equal((await sync({ root })).changes.length, count);
  const copies = paths.flatMap((path) => [join(root, path), join(folder, path)]);
  return {
    idle: async () => equal((await sync({ root })).upToDate, true),
    hashBoth: () => copies.map((file) => createHash('sha256').update(readFileSync(file)).digest('hex')),
  };
}

export default async function* syncFigures() {
  const top = mkdtempSync(join(tmpdir(), 'checkpoint-bench-'));
  try {
    const large = await synced(join(top, 'large'), 2000);
    const small = await synced(join(top, 'small'), 200);
    const listed = await synced(join(top, 'listed'), 2000, true);
    const figures = [
      [
        'Sync with nothing to do over 2,000 files, against reading and hashing both copies',
        2,
        large.idle,
        large.hashBoth,
      ],
      ['The same, with a mapping for each file', undefined, listed.idle, listed.hashBoth],
      ['Sync with nothing to do, ten times the files', 12, large.idle, small.idle],
    ];
    for (const [figure, limit, work, baseline] of figures) {
      let [time, base] = [Infinity, Infinity];
      for (let turn = 0; turn < 10; turn++) {
        time = Math.min(time, await bestTime(work, { rounds: 2 }));
        base = Math.min(base, await bestTime(baseline, { rounds: 2 }));
      }
      yield { figure, ratio: time / base, limit, detail: `${duration(time)} against ${duration(base)}` };
    }
  } finally {
    rmSync(top, { recursive: true });
  }
}
