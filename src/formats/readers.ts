import { readEnv } from './env.js';
import { readIni } from './ini.js';
import { readJin } from './jin/read-jin.js';
import { readJson } from './json.js';
import { readPhp } from './php.js';
import type { Reader } from './reader.js';
import { readToml } from './toml.js';
import { readXml } from './xml.js';
import { readYaml } from './yaml.js';
import { readYini } from './yini/read-yini.js';

/** The reader of each format, by its file extension. */
export const READERS: Readonly<Record<string, Reader>> = {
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
