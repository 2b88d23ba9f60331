// Test files share a process, so that libraries load once. Each still gets its own copy of our modules,
// and none of the mocks, clocks or variables of the file before it.
import { vi } from 'vitest';

// Vitest does this between isolated files, and has no public call that forgets every `vi.mock`.
globalThis.__vitest_mocker__.reset();
vi.resetModules();
vi.useRealTimers();
vi.unstubAllEnvs();
