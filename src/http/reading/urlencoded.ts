import { decodeText } from './text.js';

const ESCAPES = /(?:%[\da-f]{2})+/gi;

/** The fields of a query string or a form. `URLSearchParams` would replace bytes that are not UTF-8. */
export function* urlencodedFields(text: string, charset?: string): Generator<[string, string]> {
  for (const [field] of text.matchAll(/[^&]+/g)) {
    const equals = field.includes('=') ? field.indexOf('=') : field.length;
    yield [unescaped(field.slice(0, equals), charset), unescaped(field.slice(equals + 1), charset)];
  }
}

function unescaped(text: string, charset?: string): string {
  return text.replaceAll('+', ' ').replace(ESCAPES, (escapes) => {
    const bytes = new Uint8Array(escapes.length / 3);
    for (let at = 0; at < bytes.length; at++)
      bytes[at] = Number.parseInt(escapes.slice(at * 3 + 1, at * 3 + 3), 16);
    return decodeText(bytes, charset);
  });
}
