import { countThenRead } from '../count-first.js';
import { exactInteger, type ListNode, type MapNode, type Node, setEntry } from '../nodes/node.js';
import type { ReadContext, Reader } from '../reader.js';
import {
  BAD_ESCAPE,
  CONTROL_CHARACTER,
  duplicateKey,
  NOT_A_MAP,
  NUMBER_TOO_LARGE,
  UNCLOSED_QUOTE,
} from '../reasons.js';
import { NodeScanner } from '../text/node-scanner.js';
import type { SourceText } from '../text/source-text.js';
import { isJson5Number, json5Number, readJson5Key, readJson5String } from './json5-tokens.js';

const SPACE = /[ \t\r\n]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const JSON5_SPACE = /\s*/y;
const JSON5_REST_OF_LINE = /.*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a JSON string may not hold them
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: as above
const PLAIN_KEY = /"([^"\\\x00-\x1f]*)": ?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORD = /[\w.+-]*/y;
const INTEGER = /^-?(?:0|[1-9]\d*)$/;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

const AS_JSON5 = ". If the file is JSON5, name it .json5 or use format: 'json5' (--input-format json5)";

/** JSON with comments. JSONC adds trailing commas, and JSON5 more ways to write keys, text and numbers. */
export const readJson: Reader = (source, context) => {
  const root = readJsonValue(source, context);
  if (root.kind !== 'map') throw source.error(root.start, `${NOT_A_MAP}: a JSON object`);
  return root;
};

/** As `readJson`, whatever the top level is. */
export function readJsonValue(source: SourceText, context: ReadContext): Node {
  return countThenRead(source, context, ({ budget }) => readText(new NodeScanner(source, budget)));
}

function readText(scanner: NodeScanner): Node {
  skipSpace(scanner);
  if (scanner.done) return scanner.map(1, 0);
  const root = readValue(scanner, 1);
  skipSpace(scanner);
  if (!scanner.done) throw scanner.error('Nothing may follow the end of the JSON value');
  return root;
}

function isJson5({ source }: NodeScanner): boolean {
  return source.format === 'json5';
}

function skipSpace(scanner: NodeScanner): void {
  const next = scanner.text[scanner.at] as string;
  if (next > ' ' && next <= '~' && next !== '/') return;
  const space = isJson5(scanner) ? JSON5_SPACE : SPACE;
  for (scanner.skip(space); scanner.next === '/'; scanner.skip(space)) {
    if (scanner.take('//')) scanner.skip(isJson5(scanner) ? JSON5_REST_OF_LINE : REST_OF_LINE);
    else if (scanner.take('/*')) {
      const end = scanner.text.indexOf('*/', scanner.at);
      if (end < 0) throw scanner.error('This comment is never closed', scanner.at - 2);
      scanner.at = end + 2;
    } else return;
  }
}

function readValue(scanner: NodeScanner, level: number): Node {
  const start = scanner.at;
  const next = scanner.text[start];
  if (next === '{') return readItems(scanner, scanner.map(level), level);
  if (next === '[') return readItems(scanner, scanner.list(level), level);
  if (isJson5(scanner) && (next === '"' || next === "'"))
    return scanner.scalar(readJson5String(scanner), start);
  if (next === '"') return scanner.scalar(readString(scanner), start);
  const word = scanner.read(WORD);
  if (word === 'null') return scanner.scalar(null, start);
  if (word === 'true' || word === 'false') return scanner.scalar(word === 'true', start, scanner.at, word);
  if (INTEGER.test(word)) return scanner.scalar(exactInteger(word), start, scanner.at, word);
  if (isJson5(scanner)) return json5Number(scanner, word, start);
  if (!NUMBER.test(word)) {
    const hint = next === "'" || isJson5Number(word) ? AS_JSON5 : '';
    throw scanner.error(`A JSON value is expected here. Text needs straight double quotes${hint}`, start);
  }
  if (!Number.isFinite(Number(word))) throw scanner.error(NUMBER_TOO_LARGE, start);
  return scanner.scalar(Number(word), start, scanner.at, word);
}

function readItems(scanner: NodeScanner, holder: MapNode | ListNode, level: number): Node {
  const { text } = scanner;
  const close = holder.kind === 'map' ? '}' : ']';
  scanner.at++;
  skipSpace(scanner);
  while (text[scanner.at] !== close) {
    if (scanner.at >= text.length)
      throw scanner.error(`This bracket is never closed with ${close}`, holder.start);
    if (holder.kind === 'map') readEntry(scanner, holder, level);
    else holder.value.push(readValue(scanner, level + 1));
    skipSpace(scanner);
    const comma = scanner.at;
    if (text[comma] === close || comma >= text.length) continue;
    if (text[comma] !== ',') throw scanner.error(`A comma or ${close} is expected here`);
    scanner.at++;
    skipSpace(scanner);
    if (text[scanner.at] === close && scanner.source.format === 'json') {
      throw scanner.error(
        "JSON allows no trailing comma. Remove it, name the file .jsonc or use format: 'jsonc' (--input-format jsonc)",
        comma,
      );
    }
  }
  holder.end = ++scanner.at;
  return holder;
}

function readEntry(scanner: NodeScanner, map: MapNode, level: number): void {
  const keyStart = scanner.at;
  // Nearly every key is read with its colon in one step, which counts before the code is warm.
  PLAIN_KEY.lastIndex = keyStart;
  const plain = PLAIN_KEY.exec(scanner.text)?.[1];
  const key = plain ?? readKey(scanner);
  const keyEnd = plain === undefined ? scanner.at : keyStart + plain.length + 2;
  const first = map.value.get(key);
  if (first) throw scanner.error(duplicateKey(first), keyStart);
  if (plain === undefined) {
    skipSpace(scanner);
    if (!scanner.take(':'))
      throw scanner.error(
        `A colon is expected after the key${isJson5(scanner) ? '. Quote a key that has a space, a dash or a dot in it' : ''}`,
      );
  } else scanner.at = PLAIN_KEY.lastIndex;
  skipSpace(scanner);
  setEntry(map, key, readValue(scanner, level + 1), keyStart, keyEnd);
}

function readKey(scanner: NodeScanner): string {
  if (isJson5(scanner)) return readJson5Key(scanner);
  if (scanner.next === '"') return readString(scanner);
  const hint = /['A-Za-z_$]/.test(scanner.next ?? '') ? AS_JSON5 : '';
  throw scanner.error(`A key in straight double quotes is expected here${hint}`);
}

function readString(scanner: NodeScanner): string {
  const start = scanner.at++;
  const plain = scanner.read(PLAIN_TEXT);
  if (scanner.take('"')) return plain;
  while (scanner.skip(ESCAPE)) scanner.skip(PLAIN_TEXT);
  if (scanner.take('"')) return JSON.parse(scanner.text.slice(start, scanner.at));
  const { next = '\n' } = scanner;
  if (next === '\n' || next === '\r') throw scanner.error(`${UNCLOSED_QUOTE} on its line`, start);
  throw scanner.error(next === '\\' ? BAD_ESCAPE : CONTROL_CHARACTER);
}
