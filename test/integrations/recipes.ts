import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPage } from '../docs/page.js';
import { ROOT } from '../support/root.js';

/** The titled blocks of a page of the manual, by title. */
export function recipesIn(name: string): Record<string, string> {
  const { files, modules } = readPage(name, readFileSync(join(ROOT, 'docs', name), 'utf8'));
  return { ...files, ...Object.fromEntries(modules.map(({ file, text }) => [file, text])) };
}
