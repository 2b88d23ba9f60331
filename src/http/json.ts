import type { Bounds } from './limits.js';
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
function measure(text: string, { depth, fields }: Bounds): void {
  let level = 0;
  let count = 1;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      inString = !inString;
    } else if (inString) {
      if (character === '\\') at++;
    } else if (character === '{' || character === '[') {
      if (++level > depth) throw new Unreadable('depthLimit.request', { limit: depth });
    } else if (character === '}' || character === ']') {
      level--;
    } else if (character === ',' && ++count > fields) {
      throw new Unreadable('fieldLimit', { limit: fields });
    }
  }
}
