import { Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Site } from '../sync/site.js';
import { checkpoint } from './project.js';

vi.mock('node:tty', () => ({ isatty: () => true }));

test.each([
  [{}, 0, 'theirs'],
  [{ CI: 'false' }, 0, 'theirs'],
  [{ CI: '0' }, 0, 'theirs'],
  [{ CI: 'true' }, 1, 'mine'],
])('on a terminal with %j, the sync exits with %i', async (env, code, text) => {
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from(['o\n']) as never);
  onTestFinished(() => stdin.mockRestore());
  const site = new Site().install('p', { a: 'a' }, { a: 'theirs' }).write({ a: 'mine' });
  expect((await checkpoint(['sync', '--root', site.root], env)).code).toBe(code);
  expect(site.read('a')).toBe(text);
});
