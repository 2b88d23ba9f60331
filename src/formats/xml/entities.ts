import type { Budget } from '../limits.js';
import type { SourceText } from '../text/source-text.js';

const DECLARATION = /<!--[\s\S]*?(?:-->|$)|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /&([^&;\s]*);/g;
const PREDEFINED: Readonly<Record<string, string>> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

export const UNKNOWN_ENTITY =
  'This entity is not defined in the file, and external ones are never read. Write &amp; for an ampersand';

interface Expansion {
  readonly text: string;
  /** How many references it stands for, itself included. */
  readonly references: number;
}

/** The entities that a file's DOCTYPE defines as text, expanded within the limits. */
export class XmlEntities {
  readonly #declared = new Map<string, string>();
  readonly #expanded = new Map<string, Expansion>();
  #size: number;

  constructor(
    private readonly source: SourceText,
    private readonly budget: Budget,
    private readonly rootStart: number,
  ) {
    this.#size = source.text.length;
    for (const [, name, double, single] of source.text.slice(0, rootStart).matchAll(DECLARATION)) {
      if (name && !this.#declared.has(name)) this.#declared.set(name, (double ?? single) as string);
    }
  }

  /** The text of a reference such as `&name;`, or undefined if the file does not define it. */
  resolve(reference: string): string | undefined {
    const name = reference.slice(1, -1);
    if (!this.#declared.has(name)) return undefined;
    // The library does not say where it is, and searching for each use would take quadratic time.
    const place = (): number => this.source.text.indexOf(reference, this.rootStart);
    try {
      return this.#expand(name, 1).text;
    } catch (error) {
      throw this.source.error(place(), (error as { reason: string }).reason);
    }
  }

  #expand(name: string, level: number): Expansion {
    const known = this.#expanded.get(name);
    if (known) return this.#count(known);
    this.budget.checkLevel(level, undefined, 0);
    const declared = this.#declared.get(name);
    if (declared === undefined) throw this.source.error(0, UNKNOWN_ENTITY);
    if (declared.includes('<')) throw this.source.error(0, 'An entity may stand for text only, not markup');
    let { references } = this.#count({ text: declared, references: 1 });
    const text = declared.replace(/\r\n?/g, '\n').replace(REFERENCE, (_, inner: string) => {
      if (Object.hasOwn(PREDEFINED, inner)) return PREDEFINED[inner] as string;
      const code = /^#(?:\d+|x[\da-fA-F]+)$/.test(inner) ? Number(`0${inner.slice(1)}`) : 0;
      if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
      const expansion = this.#expand(inner, level + 1);
      references += expansion.references;
      return expansion.text;
    });
    this.#expanded.set(name, { text, references });
    return { text, references };
  }

  #count(expansion: Expansion): Expansion {
    this.budget.spend(expansion.references, undefined, 0);
    this.#size += expansion.text.length;
    this.budget.checkSize(this.#size, undefined);
    return expansion;
  }
}
