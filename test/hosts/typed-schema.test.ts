import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { misspeltModule, poorlyNamed } from '../support/misspellings.js';
import { projectWith, TYPESCRIPT_5, tool } from './project.js';

test("TypeScript 5's message for a misspelt option or rule is short and names it", () => {
  const cwd = projectWith(TYPESCRIPT_5, { 'schemas.mts': misspeltModule('checkpoint-inspectors') });
  const flags = '--strict --noEmit --skipLibCheck --module nodenext --pretty false'.split(' ');
  const { stdout } = spawnSync(tool(cwd, 'tsc'), [...flags, 'schemas.mts'], { cwd, encoding: 'utf8' });
  expect(poorlyNamed(stdout), stdout).toEqual([]);
});
