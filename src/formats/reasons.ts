import type { Node } from './nodes/node.js';

// What several formats say alike. None of it quotes the file: a stray key may be half of a secret.

export const NOT_A_MAP = 'The top level must be a map of keys and values';
export const UNCLOSED_QUOTE = 'This quote is never closed';
export const AFTER_QUOTE =
  'Only a comment may follow a closing quote. Put the whole value in one pair of quotes';
export const NUMBER_TOO_LARGE = 'This number is too large. If it is text, put it in quotes';
export const NO_BREAK_SPACE = 'This is a no-break space, as copied from a web page. Type an ordinary space';
export const BAD_ESCAPE = 'This backslash starts no known escape. Write \\\\ for a backslash';
export const CONTROL_CHARACTER = 'A control character must be written as an escape, such as \\u0009';

const CODE_FENCE = 'This is a Markdown code fence, copied along with the text. Remove the lines of backticks';

/** What is wrong at an offset, if it is something that came along when the text was pasted. */
export function pastingFault(text: string, offset: number): string | undefined {
  if (text[offset] === '\xa0') return NO_BREAK_SPACE;
  const startsLine = '\r\n'.includes(text.charAt(offset - 1));
  return startsLine && text.startsWith('```', offset) ? CODE_FENCE : undefined;
}

export function duplicateKey(first: Node): string {
  return `Duplicate key: it is already set on line ${keyLine(first)}. Remove or rename one of the two`;
}

export function keyLine(node: Node): number | undefined {
  return node.source?.locate(node.keyStart).line;
}
