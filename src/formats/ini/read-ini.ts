import { countThenRead } from '../count-first.js';
import type { MapNode } from '../nodes/node.js';
import type { IniDialect, ReadContext, Reader } from '../reader.js';
import { NodeScanner } from '../text/node-scanner.js';
import { readMysqlDialect } from './mysql-dialect.js';
import { readPhpDialect } from './php-dialect.js';
import { readPythonDialect } from './python-dialect.js';

const DIALECTS: Readonly<Record<IniDialect, (scanner: NodeScanner, context: ReadContext) => MapNode>> = {
  php: readPhpDialect,
  python: readPythonDialect,
  mysql: readMysqlDialect,
};
const BY_EXTENSION: Readonly<Record<string, IniDialect>> = { cfg: 'python', cnf: 'mysql' };

/** INI in the dialect that the options name, or else the file's extension. */
export const readIni: Reader = (source, context) => {
  const dialect = context.options.ini?.dialect ?? BY_EXTENSION[source.format] ?? 'php';
  return countThenRead(source, context, (pass) =>
    DIALECTS[dialect](new NodeScanner(source, pass.budget), pass),
  );
};
