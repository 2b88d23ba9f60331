import { readEnv } from './env/read-env.js';
import { readIni } from './ini/read-ini.js';
import { readJin } from './jin/read-jin.js';
import { readJson, readJsonValue } from './json/read-json.js';
import type { Node } from './nodes/node.js';
import { readPhp } from './php/read-php.js';
import { readProperties } from './properties.js';
import type { ReadContext, Reader } from './reader.js';
import type { SourceText } from './text/source-text.js';
import { readToml } from './toml/read-toml.js';
import { readXml } from './xml/read-xml.js';
import { readYaml, readYamlDocuments, readYamlValue, SECOND_DOCUMENT_OR_EACH } from './yaml/read-yaml.js';
import { readYini } from './yini/read-yini.js';

const DIRECTORY_READERS: Readonly<Record<string, Reader>> = {
  jin: readJin,
  json: readJson,
  jsonc: readJson,
  yaml: readYaml,
  yml: readYaml,
  toml: readToml,
  xml: readXml,
  ini: readIni,
  env: readEnv,
  php: readPhp,
  yini: readYini,
};

/** The reader of each format, by its file extension. */
export const READERS: Readonly<Record<string, Reader>> = {
  ...DIRECTORY_READERS,
  json5: readJson,
  properties: readProperties,
  cfg: readIni,
  cnf: readIni,
};

/**
 * Whether a directory load, the Engine and autoload pick up files of this format.
 * Their set is closed: one more format would change the values of applications that have such a file.
 */
export function isDirectoryFormat(format: string): boolean {
  return format === 'module' || Object.hasOwn(DIRECTORY_READERS, format);
}

/**
 * What a text holds, for a caller that takes a list or a single value at the top level too.
 * That is one node, or with `eachDocument` one for each YAML document that is not empty.
 */
export function readRoots(source: SourceText, context: ReadContext, { eachDocument = false } = {}): Node[] {
  const read = READERS[source.format] as Reader;
  if (read === readJson) return [readJsonValue(source, context)];
  if (read !== readYaml) return [read(source, context)];
  return eachDocument
    ? readYamlDocuments(source, context)
    : [readYamlValue(source, context, SECOND_DOCUMENT_OR_EACH)];
}
