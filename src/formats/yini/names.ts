import { unicodePattern } from '../../../rules/support/caching.js';
import type { MapNode } from '../nodes/node.js';
import { BACKTICK, isDigit, isLineEnd, isQuote, SPACE } from './characters.js';
import type { YiniScanner } from './scanner.js';

const NAME_RULE = 'A name has only the letters a to z, digits and "_", and does not begin with a digit';
const NEEDS_BACKTICKS = `${NAME_RULE}. Put any other name in backticks`;
const MEANT_AS_NAME = /* @__PURE__ */ unicodePattern(() => String.raw`[-.\p{L}\p{M}]`);

/** Reads the name of a key or a section. `whenMissing` is the error when none begins here. */
export function readName(scanner: YiniScanner, whenMissing: string): string {
  const start = scanner.at;
  const first = scanner.codeAt(start);
  if (first === BACKTICK) return readBackticked(scanner);
  if (isQuote(first)) throw scanner.error(start, 'A name takes no quotes. Remove them, or use backticks');
  if (isDigit(first)) throw scanner.error(start, NEEDS_BACKTICKS);
  const end = scanner.wordEnd(start);
  if (scanner.codeAt(end) > SPACE && MEANT_AS_NAME().test(scanner.text.charAt(end))) {
    throw scanner.error(end, NEEDS_BACKTICKS);
  }
  if (end === start) throw scanner.unexpected(whenMissing);
  scanner.at = end;
  return scanner.text.slice(start, end);
}

function readBackticked(scanner: YiniScanner): string {
  const start = scanner.at;
  for (let at = start + 1; ; at++) {
    const code = scanner.codeAt(at);
    if (code === BACKTICK) {
      scanner.at = at + 1;
      return scanner.text.slice(start + 1, at);
    }
    if (isLineEnd(code)) throw scanner.error(start, 'This name is never closed. End it with a backtick');
    if (code < SPACE) throw scanner.error(at, 'A name cannot hold a tab or a control character. Remove it');
  }
}

/** Whether the name is new to the map. A repeat is reported, and the first one stands. */
export function claimName(
  scanner: YiniScanner,
  map: MapNode,
  kind: 'key' | 'section',
  name: string,
  offset: number,
): boolean {
  const first = map.value.get(name);
  if (!first) return true;
  const fault = `The ${kind} "${name}" is already defined on line ${scanner.lineOf(first.keyStart)}`;
  const outcome = scanner.strict ? '' : ', so this one is ignored';
  scanner.tolerate(offset, `duplicate-${kind}`, `${fault}${outcome}. Remove or rename one of them`);
  return false;
}
