export { ConfigError } from '../formats/config-error.js';
export type { ConfigLimits } from '../formats/limits.js';
export type { ConfigOptions } from '../formats/reader.js';
export { Config, type Layer } from './config.js';
