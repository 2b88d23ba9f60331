import type { ConfigError } from '../config-error.js';
import { type MapNode, type Node, type ScalarNode, setEntry } from '../nodes/node.js';
import type { Reader } from '../reader.js';
import { NOT_A_MAP, NUMBER_TOO_LARGE } from '../reasons.js';
import { NodeScanner } from '../text/node-scanner.js';
import { listIfSequential, PhpArrays } from './array.js';
import { numberOf, stringOf } from './scalars.js';
import { parseStatements, type Syntax } from './syntax.js';

const NEVER_RUN = 'A PHP file is never run';

/** A file that returns an array of literal values. */
export const readPhp: Reader = (source, { budget }) =>
  new PhpReader(new NodeScanner(source, budget)).read(parseStatements(source, budget));

class PhpReader {
  readonly #arrays = new PhpArrays();
  /** Full class names by their short name in lower case. */
  readonly #imports = new Map<string, string>();
  #namespace = '';
  #root: MapNode | undefined;

  constructor(private readonly scanner: NodeScanner) {}

  read(statements: readonly Syntax[]): MapNode {
    for (const statement of statements) this.#readStatement(statement);
    if (this.#root) return this.#root;
    const code = statements.find(({ kind }) => kind !== 'noop' && kind !== 'inline');
    if (code) throw this.#error(code, "This file returns nothing. End it with return ['key' => 'value'];");
    return this.scanner.map(1, 0);
  }

  #error(syntax: Syntax, reason: string): ConfigError {
    return this.scanner.error(reason, syntax.loc.start.offset);
  }

  #readStatement(statement: Syntax): void {
    const { kind, children } = statement;
    if (kind === 'namespace') {
      this.#namespace = `${statement.name}` && `${statement.name}\\`;
      this.#imports.clear();
    }
    if (kind === 'namespace' || kind === 'declare') for (const inner of children) this.#readStatement(inner);
    else if (kind === 'usegroup') this.#readImports(statement);
    else if (kind === 'return' && !this.#root) this.#root = this.#readRoot(statement.expr ?? statement);
    else if (kind === 'inline') {
      if (`${statement.value}`.trim()) throw this.#error(statement, 'This text stands outside <?php');
    } else if (kind !== 'noop') {
      throw this.#error(statement, `${NEVER_RUN}: it may hold only declare, namespace, use and one return`);
    }
  }

  #readImports({ name: prefix, type, items }: Syntax): void {
    for (const item of items) {
      if (!item || type || item.type) continue;
      const name = (prefix ? `${prefix}\\${item.name}` : `${item.name}`).replace(/^\\/, '');
      const short = item.alias?.name ?? name.slice(name.lastIndexOf('\\') + 1);
      this.#imports.set(`${short}`.toLowerCase(), name);
    }
  }

  #readRoot(returned: Syntax): MapNode {
    const root = this.#readValue(returned, 1);
    if (root.kind === 'map') return root;
    if (root.kind === 'list' && !root.value.length) return { ...root, kind: 'map', value: new Map() };
    throw this.#error(returned, `${NOT_A_MAP}, such as return ['key' => 'value'];`);
  }

  #readValue(syntax: Syntax, level: number): Node {
    const { start, end } = syntax.loc;
    if (syntax.kind !== 'array') {
      const { value, typed } = this.#literalOf(syntax);
      return this.scanner.scalar(value, start.offset, end.offset, typed);
    }
    const array = this.scanner.map(level, start.offset, end.offset);
    for (const item of syntax.items) {
      if (item?.kind !== 'entry' || item.byRef || item.unpack) {
        throw this.#error(item ?? syntax, `${NEVER_RUN}: an item must be a value, or a key => value`);
      }
      const { key } = item;
      const name = this.#arrays.keyFor(array, key ? this.#keyOf(key) : undefined);
      const value = this.#readValue(item.value as Syntax, level + 1);
      setEntry(array, name, value, key?.loc.start.offset ?? -1, key?.loc.end.offset ?? -1);
    }
    return listIfSequential(array);
  }

  /** As PHP casts a key: a boolean or a float to an integer, and null to the empty text. */
  #keyOf(key: Syntax): string {
    const { value } = this.#literalOf(key);
    const isCast = typeof value === 'number' || typeof value === 'boolean';
    return `${isCast ? Math.trunc(Number(value)) : (value ?? '')}`;
  }

  #literalOf(syntax: Syntax): Pick<ScalarNode, 'value'> & { typed?: string } {
    const { kind, type, what, raw } = syntax;
    if (kind === 'nullkeyword') return { value: null };
    if (kind === 'boolean') return { value: syntax.value, typed: raw };
    if (kind === 'number') return this.#numberOf(syntax, '');
    if (kind === 'unary' && (type === '-' || type === '+') && what.kind === 'number') {
      return this.#numberOf(what, type);
    }
    if (kind === 'staticlookup' && what.kind === 'name' && /^class$/i.test(`${syntax.offset.name}`)) {
      return { value: this.#className(what) };
    }
    if (kind === 'string' || kind === 'nowdoc' || (type === 'heredoc' && hasNoVariables(syntax))) {
      const value = stringOf(this.scanner.text.slice(syntax.loc.start.offset, syntax.loc.end.offset));
      if (value !== undefined) return { value };
      throw this.#error(syntax, 'The escapes in this string do not make UTF-8 text');
    }
    throw this.#error(
      syntax,
      `${NEVER_RUN}: only literal values can be read, not calls, constants, variables or operators`,
    );
  }

  #numberOf(syntax: Syntax, sign: string): { value: number | bigint; typed: string } {
    const value = numberOf(`${syntax.value}`);
    if (value === Infinity) throw this.#error(syntax, NUMBER_TOO_LARGE);
    if (Number.isNaN(value))
      throw this.#error(syntax, 'This is not a valid number. If it is text, put it in quotes');
    return { value: sign === '-' && value ? -value : value, typed: `${sign}${syntax.value}` };
  }

  #className({ name, resolution }: Syntax): string {
    const written = `${name}`;
    if (written.startsWith('\\')) return written.slice(1);
    const [first = '', ...rest] = written.split('\\');
    const imported = resolution === 'rn' ? undefined : this.#imports.get(first.toLowerCase());
    return imported ? [imported, ...rest].join('\\') : this.#namespace + written;
  }
}

function hasNoVariables(heredoc: Syntax): boolean {
  return (heredoc.value as Syntax[]).every((part) => part.expression.kind === 'string');
}
