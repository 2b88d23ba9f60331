export { ActionError } from './action-error.js';
export { type Action, type ConfigDefinition, defineAction, defineConfig } from './definitions.js';
export type { ActionEntry, ConfigEntry, Driver } from './driver.js';
export { Engine } from './engine.js';
export { NativeDriver } from './native-driver.js';
