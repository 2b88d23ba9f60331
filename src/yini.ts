export { ConfigError } from './formats/config-error.js';
export { parseYini, type YiniOptions, type YiniResult, type YiniWarning } from './formats/yini/parse-yini.js';
