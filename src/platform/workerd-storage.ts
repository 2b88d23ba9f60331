// The twin of ./web-storage.ts for the runtime of Cloudflare Workers.
import type { AsyncStorage } from './types.js';

// Under the flag `nodejs_als` only an import reaches it, and without any flag a static one stops the worker.
const hooks = await import('node:async_hooks').catch(() => undefined);

export function newAsyncStorage<Store>(): AsyncStorage<Store> | undefined {
  return hooks && new hooks.AsyncLocalStorage<Store>();
}
