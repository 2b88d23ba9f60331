import { scalarText } from './text.js';

const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];
/** A lone `m` is no unit, since `5m` is five minutes. */
const SIZE = /^(\d{1,15}(?:\.\d{1,6})?) ?(?:([KMGTkmgt])[Ii]?)?[Bb]?(?<![m ])$/;

/** A size as it was written: `amount` times 1,024 to the `power`. */
function readSize(value: unknown): { amount: number; power: number } | undefined {
  const [, digits, prefix = ''] = SIZE.exec(scalarText(value) ?? '') ?? [];
  return digits ? { amount: Number(digits), power: UNITS.indexOf(`${prefix.toUpperCase()}B`) } : undefined;
}

/** The bytes of a size, which is a number or text such as `'10MB'`, `'16M'` or `'512KiB'`. 1 KB is 1,024 bytes. */
export function bytesOf(value: unknown): number | undefined {
  const size = readSize(value);
  return size && size.amount * 1024 ** size.power;
}

/** A size as a message prints it: `2048` is `'2 KB'`. */
export function sizeText(value: unknown): string | undefined {
  const size = readSize(value);
  if (!size) return undefined;
  let { amount, power } = size;
  for (; amount && amount % 1024 === 0 && power < UNITS.length - 1; power++) amount /= 1024;
  return `${amount} ${UNITS[power]}`;
}
