// All that differs between Node and the web. The web build has ./web-host.ts in the place of ./node-host.ts,
// and the conditions in package.json choose between the results.
export * from './node-host.js';
export type { AsyncStorage } from './types.js';
