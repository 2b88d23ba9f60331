import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { ROOT } from '../support/root.js';
import { folderWith } from '../support/temporary-folder.js';

const POLICY = "default-src 'none'; script-src 'self'";
const HTML =
  '<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="/app.js"></script>';

/** One script from the text of a `main.tsx`, the files beside it and the built package. */
export async function bundle(main, files) {
  const { outputFiles } = await build({
    entryPoints: [join(folderWith({ ...files, 'main.tsx': main }), 'main.tsx')],
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    nodePaths: [join(ROOT, 'node_modules')],
    // An alias is resolved from the working directory, where the package finds itself by name.
    absWorkingDir: ROOT,
    alias: { 'checkpoint-inspectors': 'checkpoint-inspectors' },
  });
  return outputFiles[0].text;
}

/** Keeps a browser for this file's tests. The function opens a server's page, which must throw nothing. */
export function serverOpener() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (server, pageOptions) => {
    const page = await browser.newPage(pageOptions);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      server.close().closeAllConnections();
      expect(errors).toEqual([]);
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return page;
  };
}

/** As `serverOpener`, for a page that runs a script, with eval forbidden. */
export function pageOpener() {
  const openServer = serverOpener();
  return async (script) => {
    const server = createServer(({ url }, response) => {
      const [type, body] = url === '/app.js' ? ['text/javascript', script] : ['text/html', HTML];
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return openServer(server);
  };
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });
