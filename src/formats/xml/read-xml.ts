import type { XmlElement, XmlText } from '@rgrove/parse-xml';
import { type MapNode, type Node, type ScalarNode, setEntry } from '../nodes/node.js';
import type { Reader } from '../reader.js';
import { NOT_A_MAP } from '../reasons.js';
import { NodeScanner } from '../text/node-scanner.js';
import { parseRoot } from './document.js';

const SPACE = /[ \t\r\n]*/y;
const UP_TO_VALUE = /[^"']*/y;

/** The root's children as a map. Every value is text. */
export const readXml: Reader = (source, { budget }) => {
  const scanner = new NodeScanner(source, budget);
  const element = parseRoot(source, budget);
  const root = element && readElement(scanner, element, 1, false);
  if (root?.kind === 'map') return root;
  if (root?.value) throw scanner.error(`${NOT_A_MAP}: elements inside the root element`, root.start);
  return { ...(root ?? scanner.map(1, 0)), kind: 'map', value: new Map() };
};

function readElement(scanner: NodeScanner, element: XmlElement, level: number, keepsSpace: boolean): Node {
  const attributes = readAttributes(scanner, element, level + 1);
  const space = element.attributes['xml:space'];
  const keeps = space ? space === 'preserve' : keepsSpace;
  const groups = new Map<string, XmlElement[]>();
  const texts: XmlText[] = [];
  for (const child of element.children) {
    if ('text' in child && !('children' in child)) texts.push(child);
    else if ('children' in child) {
      if (!groups.get(child.name)?.push(child)) groups.set(child.name, [child]);
    }
  }
  const text = readText(scanner, texts, keeps && !groups.size);
  if (!attributes && !groups.size) return text ?? scanner.scalar('', element.start, endOf(scanner, element));

  const map = scanner.map(level, element.start, endOf(scanner, element));
  if (attributes) map.value.set('@attributes', attributes);
  if (text) setNamed(map, '#text', text, element);
  for (const [name, group] of groups) {
    const first = group[0] as XmlElement;
    if (group.length === 1) {
      setNamed(map, name, readElement(scanner, first, level + 1, keeps), first);
      continue;
    }
    const list = scanner.list(level + 1, first.start, endOf(scanner, group.at(-1) as XmlElement));
    for (const item of group) list.value.push(readElement(scanner, item, level + 2, keeps));
    setNamed(map, name, list, first);
  }
  return map;
}

function setNamed(map: MapNode, key: string, value: Node, { start, name }: XmlElement): void {
  setEntry(map, key, value, start + 1, start + 1 + name.length);
}

// The library's offset for the very end of a text that holds an emoji is Infinity.
function endOf(scanner: NodeScanner, { end }: XmlElement): number {
  return Math.min(end, scanner.text.length);
}

/** The library keeps no places for attributes, so the start tag, known to be well-formed, is scanned again. */
function readAttributes(scanner: NodeScanner, element: XmlElement, level: number): MapNode | undefined {
  let map: MapNode | undefined;
  scanner.at = element.start + 1 + element.name.length;
  for (const [name, value] of Object.entries(element.attributes)) {
    scanner.skip(SPACE);
    const keyStart = scanner.at;
    map ??= scanner.map(level);
    scanner.skip(UP_TO_VALUE);
    const start = scanner.at;
    scanner.at = map.end = scanner.text.indexOf(scanner.next as string, start + 1) + 1;
    setEntry(map, name, scanner.scalar(value, start), keyStart, keyStart + name.length);
  }
  return map;
}

/** An element's text, less the white space typed around it. That in CDATA or as a reference stays. */
function readText(
  scanner: NodeScanner,
  texts: readonly XmlText[],
  keepsSpace: boolean,
): ScalarNode | undefined {
  const typed = ({ start, end }: XmlText): string => scanner.text.slice(start, end);
  const counts = (part: XmlText): boolean => keepsSpace || /[^ \t\r\n]/.test(typed(part));
  const parts = texts.slice(Math.max(texts.findIndex(counts), 0), texts.findLastIndex(counts) + 1);
  const first = parts[0];
  const last = parts.at(-1);
  if (!first || !last) return undefined;
  const value = parts.map((part) => part.text).join('');
  let { start } = first;
  let { end } = last;
  if (keepsSpace) return scanner.scalar(value, start, end);
  while (isSpace(scanner.text[start])) start++;
  while (isSpace(scanner.text[end - 1])) end--;
  const lengthOf = (from: number, to: number): number =>
    scanner.text.slice(from, to).replaceAll('\r\n', '\n').length;
  return scanner.scalar(
    value.slice(lengthOf(first.start, start), value.length - lengthOf(end, last.end)),
    start,
    end,
  );
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\n' || character === '\r' || character === '\t';
}
