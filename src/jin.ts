export { JinParser, type JinParserOptions } from './config/jin-parser.js';
export { ConfigError } from './formats/config-error.js';
