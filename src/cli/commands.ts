import type { Command } from './command.js';

interface Listing {
  readonly summary: string;
  load(): Promise<{ readonly command: Command }>;
}

/** Every command, in the order of the help. Only the one that is called gets loaded. */
export const COMMANDS: Readonly<Record<string, Listing>> = {
  check: {
    summary: 'Inspect configuration with a schema',
    load: () => import('./commands/check.js'),
  },
};
