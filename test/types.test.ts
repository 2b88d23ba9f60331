import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// The compiler is called directly, since vitest's own type-check mode cannot parse a decorator.
test('every *.test-d.ts file compiles', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'test', '--pretty', 'false'];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
