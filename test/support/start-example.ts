import { spawn } from 'node:child_process';
import { ROOT } from './root.js';

/** Starts the sign-up example as `npm start` does, and waits for the URL that it prints. */
export function startExample(port = '0'): Promise<{ url: string; stop(): void }> {
  const child = spawn(process.execPath, ['--import', 'tsx', 'docs/examples/sign-up/main.ts'], {
    cwd: ROOT,
    env: { ...process.env, PORT: port },
  });
  return new Promise((resolve, reject) => {
    let printed = '';
    let errors = '';
    child.stdout.on('data', (chunk) => {
      printed += chunk;
      const url = /(http:\S+)\s/.exec(printed)?.[1];
      if (url) resolve({ url, stop: () => void child.kill() });
    });
    child.stderr.on('data', (chunk) => {
      errors += chunk;
    });
    child.on('close', (code) => reject(new Error(`The example ended with code ${code}: ${errors}`)));
  });
}
