import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './root.js';

export const EXAMPLE: string = join(ROOT, 'docs/examples/sign-up');

interface Example {
  readonly url: string;
  /** Gives the exit code, which is null if the signal killed it. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Starts the sign-up example as `npm start` does, and waits for the URL that it prints. */
export function startExample(env: Record<string, string> = {}, folder = EXAMPLE): Promise<Example> {
  const child = spawn(process.execPath, ['--import', 'tsx', join(folder, 'main.ts')], {
    cwd: ROOT,
    env: { ...process.env, PORT: '0', ...env },
  });
  const ended = new Promise<number | null>((resolve) => child.on('close', resolve));
  const stop = (signal?: NodeJS.Signals): Promise<number | null> => {
    child.kill(signal);
    return ended;
  };
  return new Promise((resolve, reject) => {
    let printed = '';
    let errors = '';
    child.stdout.on('data', (chunk) => {
      printed += chunk;
      const url = /(http:\S+)\s/.exec(printed)?.[1];
      if (url) resolve({ url, stop });
    });
    child.stderr.on('data', (chunk) => {
      errors += chunk;
    });
    ended.then((code) => reject(new Error(`The example ended with code ${code}: ${errors}`)));
  });
}
