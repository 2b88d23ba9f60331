import type { Bounds } from '../limits.js';
import { Unreadable } from './unreadable.js';

/** Parses JSON, once its shape is known to be within the limits. */
export function readJson(text: string, bounds: Bounds): unknown {
  measure(text, bounds);
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the body.
    throw new Unreadable('malformedBody.json');
  }
}

/** Counts as a form would: a field is a value with nothing beneath it, so each comma adds one. */
function measure(text: string, { depth, fields, groups, nameLength }: Bounds): void {
  let level = 0;
  let fieldCount = 1;
  let groupCount = 0;
  let stringLength = 0;
  /** The length of the dotted path to the latest key of each level, with a dot after it. */
  const pathLengths = [0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (stringLength = 0; ++at < text.length && text[at] !== '"'; stringLength++)
        if (text[at] === '\\') at += text[at + 1] === 'u' ? 5 : 1;
    } else if (character === '{' || character === '[') {
      if (++level > depth) throw new Unreadable('depthLimit.request', { limit: depth });
      if (++groupCount > groups) throw new Unreadable('groupLimit', { limit: groups });
      pathLengths[level] = pathLengths[level - 1] ?? 0;
    } else if (character === '}' || character === ']') {
      // The parser stops here too, so nothing after it can cost anything.
      if (--level <= 0) return;
    } else if (character === ':') {
      const length = (pathLengths[level - 1] ?? 0) + stringLength;
      if (length > nameLength) throw new Unreadable('nameLimit', { limit: nameLength });
      pathLengths[level] = length + 1;
    } else if (character === ',' && ++fieldCount > fields) {
      throw new Unreadable('fieldLimit', { limit: fields });
    }
  }
}
