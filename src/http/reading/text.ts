import { once } from '../../../rules/support/caching.js';
import { Unreadable } from './unreadable.js';

const UTF_8 = /^utf-?8$/i;
/** Some clients declare these by default. They agree with UTF-8 as long as the text is ASCII. */
const LIKE_ASCII = /^(?:(?:us-)?ascii|iso-8859-\d+|latin-?1|windows-125\d)$/i;

/** Made on first use, since Jest's jsdom environment has no TextDecoder. */
const decoder = /* @__PURE__ */ once(() => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }));

/** Decodes UTF-8, and refuses what could only be guessed at or replaced. */
export function decodeText(bytes: Uint8Array, charset = 'utf-8'): string {
  if (UTF_8.test(charset) || (LIKE_ASCII.test(charset) && bytes.every((byte) => byte < 0x80))) {
    try {
      return decoder().decode(bytes);
    } catch {}
  }
  throw new Unreadable('charset');
}

export function withoutBom(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}
