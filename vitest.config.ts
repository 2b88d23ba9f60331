import { defineConfig } from 'vitest/config';

/** These start a process, a compiler or an installer for each case, and are left to `npm run test:slow`. */
export const SLOW_FILES: string[] = [
  'test/limits/limits.test.ts',
  'test/sync/interruptions.test.ts',
  'test/sync/package-managers.test.ts',
  'test/bootstrap/typescript.test.ts',
];

export default defineConfig({
  // rules/libraries holds CommonJS loaders, which Vite does not compile unless told.
  oxc: { include: /\.[cm]?tsx?$/ },
  test: {
    exclude: [...SLOW_FILES, 'test/browser/**', 'test/hosts/**', '**/node_modules/**'],
    // The default leaves one core free, which of two is half.
    maxWorkers: '100%',
    isolate: false,
    setupFiles: ['test/support/fresh-file.setup.ts'],
    sequence: { setupFiles: 'list' },
    // No test uses TLS, and each of the hundreds of processes that they start would parse these certificates.
    env: { NODE_EXTRA_CA_CERTS: '' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'all', include: ['test/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'compiled schemas',
          include: ['test/schema/**/!(compiler).test.ts', 'test/secrets/messages.test.ts'],
          setupFiles: ['test/schema/compiled.setup.ts'],
        },
      },
    ],
  },
});
