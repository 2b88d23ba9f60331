import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Starts the Chromium that the CHROMIUM variable names, or else the one on PATH, without a window. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath =
    process.env.CHROMIUM ||
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its path');
  // Playwright's own flags already turn off background networking.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
