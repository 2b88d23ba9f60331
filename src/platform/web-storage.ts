import type { AsyncStorage } from './types.js';

interface AsyncHooks {
  AsyncLocalStorage?: new <Store>() => AsyncStorage<Store>;
}

/** An edge runtime may have either of these. */
const host = globalThis as AsyncHooks & {
  process?: { getBuiltinModule?(name: string): AsyncHooks | undefined };
};

export function newAsyncStorage<Store>(): AsyncStorage<Store> | undefined {
  const Storage =
    host.AsyncLocalStorage ?? host.process?.getBuiltinModule?.('async_hooks')?.AsyncLocalStorage;
  return Storage && new Storage<Store>();
}
