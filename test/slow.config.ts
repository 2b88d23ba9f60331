import { defineConfig } from 'vitest/config';
import quick, { SLOW_FILES } from '../vitest.config.js';

export default defineConfig({
  oxc: quick.oxc,
  test: {
    include: SLOW_FILES,
    maxWorkers: '100%',
    maxConcurrency: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
