import type { Template } from '../formats/jin/syntax.js';
import { shareTemplates } from '../formats/jin/templates.js';
import type { JinOptions } from '../formats/reader.js';
import { Config, treeOf } from './config.js';
import { nearbyJinFiles } from './files/jin-nearby.js';
import { readDocument, sourceFromText } from './files/read.js';
import type { ConfigOptions } from './options.js';

/** How a `JinParser` reads. */
export interface JinParserOptions extends JinOptions, Pick<ConfigOptions, 'env' | 'limits'> {}

/** Reads JIN text. It remembers the templates of all that it has parsed. */
export class JinParser {
  readonly #options: ConfigOptions;
  readonly #templates = new Map<string, Template>();

  constructor({ env, limits, ...jin }: JinParserOptions = {}) {
    for (const [name, custom] of Object.entries(jin.functions ?? {})) {
      if (typeof custom !== 'function') throw new TypeError(`functions.${name} must be a function`);
    }
    this.#options = { env, limits, jin };
  }

  /**
   * The text's data, or a `ConfigError` that leaves the parser as it was. `file` names the text in
   * messages. `--extends` starts from it, and a template not met yet is looked for in the files around it.
   */
  parse(text: string, origin: { readonly file?: string | undefined } = {}): Config {
    if (typeof origin === 'string') throw new TypeError("Give the file's name as { file }");
    const options = this.#options;
    const source = sourceFromText(text, 'jin', options, origin.file);
    const batch = [source];
    shareTemplates(batch, { remembered: this.#templates, nearby: (from) => nearbyJinFiles(from, options) });
    const config = new Config(null, null, options);
    treeOf(config).add(readDocument(source, options, batch), [], true);
    return config;
  }
}
