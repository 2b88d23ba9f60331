import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/root.js';
import { folderWith } from '../support/temporary-folder.js';
import { writeFiles } from '../support/write-files.js';

/** A new folder of files in which the built package and the development dependencies can be imported. */
export function installedProject(files: Record<string, string> = {}): string {
  const top = folderWith();
  const folder = join(top, 'project');
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  writeFiles(folder, files);
  symlinkSync(ROOT, join(folder, 'node_modules/checkpoint-inspectors'), 'junction');
  symlinkSync(join(ROOT, 'node_modules'), join(top, 'node_modules'), 'junction');
  return folder;
}

/** Runs Node in a folder, and parses the JSON that it prints. */
export function printedBy(folder: string, ...args: string[]): unknown {
  return JSON.parse(execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }));
}
