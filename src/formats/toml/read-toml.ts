import { countThenRead } from '../count-first.js';
import { type ListNode, type MapNode, type Node, setEntry } from '../nodes/node.js';
import type { Reader } from '../reader.js';
import { duplicateKey } from '../reasons.js';
import { NodeScanner } from '../text/node-scanner.js';
import { NEWLINE, readString, readWord } from './scalars.js';

const BLANKS = /[ \t]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a TOML comment may not hold them
const BLANKS_AND_COMMENT = /[ \t]*(?:#[^\x00-\x08\x0a-\x1f\x7f]*)?/y;
const BARE_KEY = /[\w-]*/y;

interface Key {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

interface Table {
  readonly map: MapNode;
  readonly level: number;
}

/** How a table or a list of tables came to be, which decides what may add to it later. */
type Origin = 'header' | 'parent of header' | 'dotted key' | 'list of tables';

/** TOML 1.1. */
export const readToml: Reader = (source, context) =>
  countThenRead(source, context, ({ budget }) => new TomlReader(new NodeScanner(source, budget)).read());

class TomlReader {
  /** What is written inline is complete, and has no entry here. */
  readonly #origins = new Map<Node, Origin>();

  constructor(private readonly scanner: NodeScanner) {}

  read(): MapNode {
    const { scanner } = this;
    if (scanner.next === '\ufeff')
      throw scanner.error('The file starts with two byte-order marks. Save it with one, or none');
    const root = { map: scanner.map(1, 0, scanner.text.length), level: 1 };
    let table = root;
    for (this.#skipLines(); !scanner.done; this.#skipLines()) {
      if (scanner.next === '[') table = this.#readHeader(root);
      else this.#readEntry(table);
      table.map.end = Math.max(table.map.end, scanner.at);
      this.#skipComment();
      if (!scanner.done && !scanner.skip(NEWLINE)) throw scanner.error('The line should end here');
    }
    return root.map;
  }

  #skipComment(): void {
    const { scanner } = this;
    scanner.skip(BLANKS_AND_COMMENT);
    if (scanner.next === '\r' && scanner.text[scanner.at + 1] !== '\n') {
      throw scanner.error('TOML allows no bare carriage return. Save the file with LF or CRLF line ends');
    }
  }

  #skipLines(): void {
    do this.#skipComment();
    while (this.scanner.skip(NEWLINE));
  }

  #readKey(): Key {
    const { scanner } = this;
    scanner.skip(BLANKS);
    const start = scanner.at;
    const isQuoted = scanner.next === '"' || scanner.next === "'";
    const name = isQuoted ? readString(scanner, 'key') : scanner.read(BARE_KEY);
    const end = scanner.at;
    if (end === start) throw scanner.error('A key is expected here: A-Z, a-z, 0-9, _ and -, or quoted text');
    scanner.skip(BLANKS);
    return { name, start, end };
  }

  #readHeader(root: Table): Table {
    const { scanner } = this;
    const close = scanner.take('[[') ? ']]' : ']';
    if (close === ']') scanner.at++;
    let parent = root;
    let key = this.#readKey();
    for (; scanner.take('.'); key = this.#readKey()) parent = this.#enter(parent, key, 'parent of header');
    if (!scanner.take(close)) throw scanner.error(`The table's name must be closed with ${close} here`);
    return close === ']' ? this.#enter(parent, key, 'header') : this.#appendTable(parent, key);
  }

  /** The table under a key, made if it is new. */
  #enter(parent: Table, key: Key, by: Origin): Table {
    const level = parent.level + 1;
    const found = parent.map.value.get(key.name);
    if (!found) {
      const map = this.scanner.map(level, key.start, key.end);
      this.#origins.set(setEntry(parent.map, key.name, map, key.start, key.end), by);
      return { map, level };
    }
    const origin = this.#origins.get(found);
    if (by === 'parent of header' && origin) {
      if (found.kind === 'list') return { map: found.value.at(-1) as MapNode, level: level + 1 };
    } else if (origin === 'parent of header' && by === 'header') {
      this.#origins.set(setEntry(parent.map, key.name, found, key.start, key.end), by);
      found.start = key.start;
    } else if (origin !== 'dotted key' || by !== origin) {
      throw this.scanner.error(duplicateKey(found), key.start);
    }
    return { map: found as MapNode, level };
  }

  #appendTable(parent: Table, { name, start, end }: Key): Table {
    const { scanner } = this;
    let list = parent.map.value.get(name);
    if (!list) {
      list = setEntry(parent.map, name, scanner.list(parent.level + 1, start, end), start, end);
      this.#origins.set(list, 'list of tables');
    } else if (this.#origins.get(list) !== 'list of tables') throw scanner.error(duplicateKey(list), start);
    const level = parent.level + 2;
    const map = scanner.map(level, start, end);
    (list as ListNode).value.push(map);
    return { map, level };
  }

  #readEntry(table: Table): void {
    const { scanner } = this;
    let parent = table;
    let key = this.#readKey();
    for (; scanner.take('.'); key = this.#readKey()) parent = this.#enter(parent, key, 'dotted key');
    if (!scanner.take('=')) throw scanner.error('An = is expected after the key');
    const first = parent.map.value.get(key.name);
    if (first) throw scanner.error(duplicateKey(first), key.start);
    scanner.skip(BLANKS);
    setEntry(parent.map, key.name, this.#readValue(parent.level + 1), key.start, key.end);
  }

  #readValue(level: number): Node {
    const { scanner } = this;
    const { at: start, next } = scanner;
    if (next === '"' || next === "'") return scanner.scalar(readString(scanner, 'value'), start);
    if (next !== '[' && next !== '{') return readWord(scanner);

    const holder = next === '[' ? scanner.list(level) : scanner.map(level);
    const close = next === '[' ? ']' : '}';
    scanner.at++;
    for (this.#skipLines(); !scanner.take(close); this.#skipLines()) {
      if (scanner.done) throw scanner.error(`This bracket is never closed with ${close}`, start);
      if (holder.kind === 'list') holder.value.push(this.#readValue(level + 1));
      else this.#readEntry({ map: holder, level });
      this.#skipLines();
      if (!scanner.take(',') && scanner.next !== close && !scanner.done) {
        throw scanner.error(`A comma or ${close} is expected here`);
      }
    }
    holder.end = scanner.at;
    return holder;
  }
}
