import { isUtf8 } from 'node:buffer';
import type { ConfigError } from '../config-error.js';
import { SourceText } from './source-text.js';
import { decodeWindows1252, looksWestern } from './windows-1252.js';

type Fail = (textBefore: string, reason: string) => ConfigError;

const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];
const DECLARED = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]{1,40})["']/;
const SAVE = 'Save the file as UTF-8';

/** The text of a file, without its byte-order mark. No byte is ever replaced or guessed at in doubt. */
export function decode(bytes: Uint8Array, format: string, file: string): string {
  const fail: Fail = (before, reason) => new SourceText(before, format, file).error(before.length, reason);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const encoding = marked ?? wideEncoding(buffer);
  const text = encoding ? decodeAs(buffer, encoding, fail) : decodeUnmarked(buffer, format, fail);
  const nul = text.indexOf('\0');
  // Tools that add a mark without looking leave two, which only TOML's specification forbids.
  if (nul < 0) return format === 'toml' ? text : text.replace(/^\ufeff+/, '');
  throw fail(text.slice(0, nul), `The file has a NUL character: it is binary, or mixes encodings. ${SAVE}`);
}

/** UTF-16 and UTF-32 show by their zero bytes, since the syntax of every format is ASCII. */
function wideEncoding(bytes: Buffer): string | undefined {
  if (!bytes.includes(0)) return undefined;
  const zeroShare = (first: number, step: number): number => {
    let zeros = 0;
    for (let at = first; at < bytes.length; at += step) if (bytes[at] === 0) zeros++;
    return (zeros * step) / bytes.length;
  };
  if (zeroShare(3, 4) === 1 && zeroShare(2, 4) > 0.5) return 'UTF-32LE';
  if (zeroShare(0, 4) === 1 && zeroShare(1, 4) > 0.5) return 'UTF-32BE';
  const even = zeroShare(0, 2);
  const odd = zeroShare(1, 2);
  // A stray zero or two in other text must not turn it into Chinese.
  if (Math.abs(odd - even) < 0.25) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeUnmarked(bytes: Buffer, format: string, fail: Fail): string {
  const declared = format === 'xml' ? DECLARED.exec(bytes.toString('latin1', 0, 256))?.[1] : undefined;
  // These bytes are not wide, whatever they declare: .NET says "utf-16" of any string that it writes.
  if (declared && !/^(utf-?(8|16|32)|ucs|unicode|(us-)?ascii)/i.test(declared)) {
    return decodeDeclared(bytes, declared, fail);
  }
  if (isUtf8(bytes)) return bytes.toString();
  const text = decodeWindows1252(bytes);
  if (looksWestern(text, bytes)) return text;
  throw fail(
    validStart(bytes, 'UTF-8'),
    `The text here is not valid UTF-8, and the file's encoding cannot be told for sure. ${SAVE}`,
  );
}

function decodeDeclared(bytes: Buffer, label: string, fail: Fail): string {
  let encoding: string;
  try {
    ({ encoding } = new TextDecoder(label));
  } catch {
    throw fail('', `The declared encoding ${label} is not supported. ${SAVE}`);
  }
  const firstHigh = bytes.findIndex((byte) => byte > 0x7f);
  // Text in a one-byte encoding is hardly ever valid UTF-8 by chance.
  if (firstHigh >= 0 && /^(windows|iso-8859|koi8|mac)/.test(encoding) && isUtf8(bytes)) {
    throw fail(
      bytes.toString('latin1', 0, firstHigh),
      `The file declares the encoding ${label}, but is saved as UTF-8. Declare encoding="UTF-8"`,
    );
  }
  return encoding === 'windows-1252' ? decodeWindows1252(bytes) : decodeAs(bytes, label, fail);
}

function decodeAs(bytes: Buffer, encoding: string, fail: Fail): string {
  const invalid = (before: string): ConfigError =>
    fail(before, `The text here is not valid in the file's encoding, ${encoding}. ${SAVE}`);
  if (encoding.startsWith('UTF-32')) return decodeUtf32(bytes, encoding, invalid);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalid(validStart(bytes, encoding));
  }
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Buffer, encoding: string, invalid: (before: string) => ConfigError): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    if (at + 4 > bytes.length) throw invalid(text);
    const code = encoding === 'UTF-32LE' ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) throw invalid(text);
    if (at || code !== 0xfeff) text += String.fromCodePoint(code);
  }
  return text;
}

/** The text before the first byte that is not valid. */
function validStart(bytes: Buffer, encoding: string): string {
  let text = '';
  for (let valid = 0, invalid = bytes.length + 1; invalid - valid > 1; ) {
    const length = (valid + invalid) >>> 1;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, length), { stream: true });
      valid = length;
    } catch {
      invalid = length;
    }
  }
  return text;
}
