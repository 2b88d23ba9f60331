import { exactInteger } from '../nodes/node.js';
import { COLON, DOT, isDigit, isWordPart, MINUS, PERCENT, PLUS, ZERO } from './characters.js';
import type { YiniScanner } from './scanner.js';

/** Making a bigint takes more than linear time. */
const MAX_LENGTH = 4096;
/** So many digits always fit a number. */
const SAFE_DIGITS = 15;
const SAFE_DUODECIMAL_DIGITS = 14;

const INTEGER = /^[+-]?\d+(?:_\d+)*$/;
const FLOAT = /^[+-]?(?:\d+(?:_\d+)*)?(?:\.\d+(?:_\d+)*)?(?<=\d)(?:e[+-]?\d+(?:_\d+)*)?$/i;
const PREFIXED = /^([+-]?)(0[bozx]|%|hex:)(.*)$/;

interface Base {
  readonly name: string;
  readonly digits: RegExp;
  readonly read: (digits: string) => bigint;
}

const BINARY: Base = { name: 'binary', digits: /^(?:_?[01])+$/, read: (digits) => BigInt(`0b${digits}`) };
const HEXADECIMAL: Base = {
  name: 'hexadecimal',
  digits: /^(?:_?[\da-f])+$/,
  read: (digits) => BigInt(`0x${digits}`),
};
const BASES: Readonly<Record<string, Base>> = {
  '0b': BINARY,
  '%': BINARY,
  '0o': { name: 'octal', digits: /^(?:_?[0-7])+$/, read: (digits) => BigInt(`0o${digits}`) },
  '0z': { name: 'duodecimal', digits: /^(?:_?[\dabxe])+$/, read: readDuodecimal },
  '0x': HEXADECIMAL,
  'hex:': HEXADECIMAL,
};

/** Whether what begins here can only be meant as a number. */
export function startsNumber(scanner: YiniScanner): boolean {
  const first = scanner.codeAt(scanner.at);
  const at = first === PLUS || first === MINUS ? scanner.at + 1 : scanner.at;
  const code = scanner.codeAt(at);
  if (code === DOT || code === PERCENT) return isWordPart(scanner.codeAt(at + 1));
  return isDigit(code) || hasHexPrefix(scanner, at);
}

/** Reads a number in any base. An integer that a number would round is a bigint. */
export function readNumber(scanner: YiniScanner): number | bigint {
  const start = scanner.at;
  let at = start;
  let small = 0;
  while (at - start < SAFE_DIGITS && isDigit(scanner.codeAt(at)))
    small = small * 10 + scanner.codeAt(at++) - ZERO;
  if (at > start && !continuesNumber(scanner.codeAt(at))) {
    scanner.at = at;
    return small;
  }

  scanner.at = numberEnd(scanner);
  if (scanner.at - start > MAX_LENGTH) {
    throw scanner.error(start, `This number is longer than ${MAX_LENGTH} characters. Put it in quotes`);
  }
  const written = scanner.text.slice(start, scanner.at);
  // An integer has no negative zero.
  if (INTEGER.test(written)) return exactInteger(withoutSeparators(written)) || 0;
  return FLOAT.test(written) ? toFloat(scanner, start, written) : toPrefixed(scanner, start, written);
}

function continuesNumber(code: number): boolean {
  return isWordPart(code) || code === DOT || code === MINUS;
}

function hasHexPrefix(scanner: YiniScanner, at: number): boolean {
  return scanner.codeAt(at + 3) === COLON && scanner.text.slice(at, at + 3).toLowerCase() === 'hex';
}

/** Takes in all that clings to a number, so that a date or a version is refused as a whole. */
function numberEnd(scanner: YiniScanner): number {
  let at = scanner.at;
  if (scanner.codeAt(at) === PLUS || scanner.codeAt(at) === MINUS) at++;
  if (scanner.codeAt(at) === PERCENT) at++;
  else if (hasHexPrefix(scanner, at)) at += 'hex:'.length;
  while (continuesNumber(scanner.codeAt(at))) at++;
  // A plus belongs to a decimal exponent. After 0xE it joins strings.
  if (scanner.codeAt(at) === PLUS && /^[+-]?[\d_.]+e$/i.test(scanner.text.slice(scanner.at, at))) {
    do at++;
    while (continuesNumber(scanner.codeAt(at)));
  }
  return at;
}

function toFloat(scanner: YiniScanner, start: number, written: string): number {
  const value = Number(withoutSeparators(written));
  if (Number.isFinite(value) && (value !== 0 || !/^[^e]*[1-9]/i.test(written))) return value;
  throw scanner.error(start, 'This number is too large or too small to be held. Put it in quotes');
}

function toPrefixed(scanner: YiniScanner, start: number, written: string): number | bigint {
  const [, sign, prefix = '', digits = ''] = PREFIXED.exec(written.toLowerCase()) ?? [];
  const base = BASES[prefix];
  if (!base?.digits.test(digits)) {
    const fault = `This is not a valid ${base?.name ?? 'decimal'} number`;
    throw scanner.error(start, `${fault}. Check its digits and each "_", or put it in quotes if it is text`);
  }
  const size = base.read(withoutSeparators(digits));
  return exactInteger(sign === '-' ? -size : size);
}

/** Halves the digits until they fit a number, since adding one at a time to a bigint is slow. */
function readDuodecimal(digits: string): bigint {
  if (digits.length <= SAFE_DUODECIMAL_DIGITS) {
    return BigInt(Number.parseInt(digits.replaceAll('x', 'a').replaceAll('e', 'b'), 12));
  }
  const low = Math.floor(digits.length / 2);
  return readDuodecimal(digits.slice(0, -low)) * 12n ** BigInt(low) + readDuodecimal(digits.slice(-low));
}

function withoutSeparators(written: string): string {
  return written.includes('_') ? written.replaceAll('_', '') : written;
}
