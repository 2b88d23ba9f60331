export { JinParser, type JinParserOptions } from './config/jin-parser.js';
