import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/root.js';
import { writeFiles } from '../support/write-files.js';
import { withAssertions } from './assertions.js';
import type { Page } from './page.js';

const COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['es2023', 'dom', 'dom.iterable'],
  types: ['node'],
  module: 'nodenext',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  strict: true,
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A temporary project in which the built package and the development dependencies are installed. */
export class Scratch {
  readonly #top = realpathSync(mkdtempSync(join(tmpdir(), 'checkpoint-docs-')));
  readonly #project = join(this.#top, 'project');

  constructor() {
    writeFiles(this.#project, {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ['**/*', '**/.line-*'] }),
      'untyped.d.ts': "declare module 'ejs';\ndeclare module 'nunjucks';\n",
    });
    mkdirSync(join(this.#project, 'node_modules'));
    symlinkSync(ROOT, join(this.#project, 'node_modules/checkpoint-inspectors'), 'junction');
    symlinkSync(join(ROOT, 'node_modules'), join(this.#top, 'node_modules'), 'junction');
  }

  /** Compiles the pages and the other files in one go. Gives the errors, by page and line, or ''. */
  async typeCheck(pages: Page[], others: string[] = []): Promise<string> {
    const origins = new Map<string, { page: string; fence: number }>();
    for (const { name, modules, files } of pages) {
      writeFiles(join(this.#project, 'types', name), files);
      for (const { file, fence, text } of modules) {
        writeFiles(this.#project, { [`types/${name}/${file}`]: text });
        origins.set(`types/${name}/${file}`, { page: name, fence });
      }
    }
    const files = ['untyped.d.ts', ...origins.keys(), ...others];
    writeFiles(this.#project, { 'check.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files }) });
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const errors = await faultsOf([tsc, '--project', 'check.json', '--pretty', 'false'], this.#project);
    return errors.replace(/^(.+?)\((\d+),\d+\)/gm, (place, file: string, line: string) => {
      const origin = origins.get(file);
      return origin ? `${origin.page}:${origin.fence + Number(line)}` : place;
    });
  }

  /** Runs a page in a process and a folder of its own. Gives what went wrong, or ''. */
  async run(page: Page): Promise<string> {
    const folder = join(this.#project, 'run', page.name);
    writeFiles(folder, page.files);
    const places = page.modules.flatMap((module) => {
      const { text, places } = withAssertions(page.name, module);
      writeFiles(folder, { [module.file]: text });
      return places;
    });
    const modules = page.modules
      .filter(({ runs }) => runs)
      .map(({ file, fence, output }) => ({ file, output, place: `${page.name}:${fence}` }));
    const runner = join(ROOT, 'test/docs/run-page.mjs');
    return faultsOf(['--import', 'tsx', runner, JSON.stringify({ modules, places })], folder);
  }

  remove(): void {
    rmSync(this.#top, { recursive: true, force: true });
  }
}

function faultsOf(args: string[], cwd: string): Promise<string> {
  // Examples read variables such as PORT, so they get none of the developer's.
  const { PATH, SystemRoot } = process.env;
  // Each run has a folder of its own, so tsx would fill its cache and never find anything there.
  const env = { PATH, SystemRoot, TMPDIR: tmpdir(), TSX_DISABLE_CACHE: '1' };
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env, timeout: 100_000 }, (error, stdout, stderr) => {
      const ending = error?.killed ? 'It never ended: close the server, or mark the block no-run' : '';
      resolve(error ? stdout + stderr + ending || error.message : '');
    });
  });
}
