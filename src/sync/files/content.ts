import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';

export function sumOf(bytes: Uint8Array): string {
  return hash('sha256', bytes);
}

/** Whatever is not UTF-8 counts as binary, so that none of its bytes is taken for whitespace. */
export function isText(bytes: Uint8Array): boolean {
  return !bytes.includes(0) && isUtf8(bytes);
}

export function differOnlyInWhitespace(a: Buffer, b: Buffer): boolean {
  const squeezed = (bytes: Buffer): string => bytes.toString('latin1').replace(/[ \t-\r]+/g, '');
  return isText(a) && isText(b) && squeezed(a) === squeezed(b);
}

/** Whether the bytes have this sum, or had it before Git changed their line endings in a checkout. */
export function isUntouched(bytes: Buffer, sum: string | undefined): boolean {
  if (sum === undefined) return false;
  if (sumOf(bytes) === sum) return true;
  if (!isText(bytes)) return false;
  const text = bytes.toString();
  return ['\n', '\r\n'].some((ending) => sumOf(Buffer.from(text.replace(/\r?\n/g, ending))) === sum);
}
