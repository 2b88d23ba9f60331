import { unknownName } from '../../support/suggest.js';
import { ConfigError } from '../config-error.js';
import type { SourceText } from '../text/source-text.js';
import type { JinFile, Template, Use } from './syntax.js';

/** Where the files of one load find templates beyond their own. */
export interface TemplateSharing {
  /** The templates of earlier loads. A read that succeeds adds its own. */
  readonly remembered?: Map<string, Template>;
  /** The files around one, in groups from near to far. The last resort. */
  readonly nearby?: (file: string) => Iterable<Iterable<SourceText>>;
}

interface Load extends TemplateSharing {
  /** The templates of all its files, gathered once, when the first file needs one. */
  index?: ReadonlyMap<string, Template>;
  /** Those of the nearby files that were searched. */
  borrowed?: Map<string, Template>;
}

/** The files of one load, with what they share. */
type Batch = readonly SourceText[] & { load?: Load };

/** Call before reading the files of `batch`. */
export function shareTemplates(batch: Batch, sharing: TemplateSharing): void {
  batch.load = { ...sharing };
}

/** The templates that one file can use. */
export class Templates {
  /** The file, and then those that it extends. */
  readonly chain: JinFile[] = [];
  readonly #load: Load;
  readonly #borrowed: Map<string, Template>;

  constructor(
    private readonly batch: Batch,
    private readonly parse: (source: SourceText) => JinFile,
  ) {
    batch.load ??= {};
    this.#load = batch.load;
    this.#load.borrowed ??= new Map();
    this.#borrowed = this.#load.borrowed;
  }

  find({ name, start }: Use, from: JinFile): Template {
    const template =
      from.templates.get(name) ??
      this.chain.find(({ templates }) => templates.has(name))?.templates.get(name) ??
      this.#index().get(name) ??
      this.#load.remembered?.get(name) ??
      this.#borrowed.get(name) ??
      this.#borrow(name);
    if (template) return template;
    const known = [
      ...this.chain.map(({ templates }) => templates),
      this.#index(),
      this.#load.remembered ?? [],
    ];
    const names = known.flatMap((templates) => Array.from(templates, ([other]) => other));
    const full = names.find((other) => other.endsWith(`.${name}`));
    if (full) throw from.source.error(start, `Unknown template "${name}". Use its full name: ${full}`);
    // Comparing long names costs their lengths multiplied.
    const unknown = name.length > 200 ? 'Unknown template.' : unknownName('template', name, names);
    throw from.source.error(
      start,
      `${unknown} Use its full name, with its section, and load the file that defines it with this one: as one directory, or through one JinParser`,
    );
  }

  /** Call when the read has succeeded. */
  remember(): void {
    const { remembered } = this.#load;
    if (!remembered) return;
    for (const [name, template] of this.#borrowed) if (!remembered.has(name)) remembered.set(name, template);
    for (const file of this.chain.toReversed()) {
      for (const [name, template] of file.templates) remembered.set(name, template);
    }
  }

  #index(): ReadonlyMap<string, Template> {
    const others = this.batch.length > 1 ? this.batch : [];
    this.#load.index ??= new Map(others.flatMap((source) => this.#definedIn(source)));
    return this.#load.index;
  }

  #borrow(name: string): Template | undefined {
    const file = this.chain[0]?.source.file;
    for (const group of (file !== undefined && this.#load.nearby?.(file)) || []) {
      const found = new Map<string, Template>();
      for (const source of group) {
        try {
          for (const [other, template] of this.#definedIn(source)) found.set(other, template);
        } catch (error) {
          // Nobody asked for this file, so its faults are not this read's.
          if (!(error instanceof ConfigError)) throw error;
        }
      }
      for (const [other, template] of found)
        if (!this.#borrowed.has(other)) this.#borrowed.set(other, template);
      if (found.has(name)) break;
    }
    return this.#borrowed.get(name);
  }

  #definedIn(source: SourceText): [string, Template][] {
    return source.format === 'jin' && /def[ \t]*\(/.test(source.text)
      ? [...this.parse(source).templates]
      : [];
  }
}
