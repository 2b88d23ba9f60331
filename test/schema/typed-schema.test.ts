import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { misspeltModule, poorlyNamed } from '../support/misspellings.js';
import { ROOT } from '../support/root.js';
import { folderWith } from '../support/temporary-folder.js';

// test/hosts asks the same of TypeScript 5.
test("the compiler's message for a misspelt option or rule is short and names it", () => {
  const cwd = folderWith({ 'schemas.mts': misspeltModule(join(ROOT, 'dist/index.js')) });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = '--strict --noEmit --skipLibCheck --module nodenext --pretty false'.split(' ');
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags, 'schemas.mts'], { cwd, encoding: 'utf8' });
  expect(poorlyNamed(stdout), stdout).toEqual([]);
});
