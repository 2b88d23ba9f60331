import type { Build, Predicate } from '../src/inspector/rule.js';
import { defineFixedRule } from './support/arguments.js';
import { badArgument } from './support/bad-argument.js';
import { isFile } from './support/files.js';
import { scalarText } from './support/text.js';

type Size = number | string | null;

const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];
const EXPECTED = "a min and a max in order, as bytes or sizes such as '2MB'; one may be null";

/** A bound in bytes, and as a message prints it. An empty one is how INI and XML write null. */
function sizeArgument(size: Size | undefined): { bytes: number; text: string } | undefined {
  if ((size ?? '') === '') return undefined;
  const [, digits, prefix = ''] =
    /^(\d{1,15}(?:\.\d{1,6})?)(?: ?(?:([kmgt])i?)?b)?$/i.exec(scalarText(size) ?? '') ??
    badArgument('fileSize', EXPECTED);
  let amount = Number(digits);
  let power = UNITS.indexOf(`${prefix.toUpperCase()}B`);
  const bytes = amount * 1024 ** power;
  for (; amount && amount % 1024 === 0 && power < UNITS.length - 1; power++) amount /= 1024;
  return { bytes, text: `${amount} ${UNITS[power]}` };
}

/** A `File` of `min` to `max` in size, each in bytes or as `'500KB'` or `'2MB'` (1 KB is 1,024 bytes). Either may be `null`. */
export const fileSize = /* @__PURE__ */ defineFixedRule({
  name: 'fileSize',
  message: '{field} must be a file of {min} to {max}',
  variants: {
    min: '{field} must be a file of at least {min}',
    max: '{field} must be a file of at most {max}',
  },
  build: (min: Size, max?: Size): Build => {
    const low = sizeArgument(min);
    const high = sizeArgument(max);
    const least = low?.bytes ?? 0;
    const most = high?.bytes ?? Infinity;
    if (!(low || high) || least > most) badArgument('fileSize', EXPECTED);
    const test: Predicate = (value) => isFile(value) && value.size >= least && value.size <= most;
    if (!high) return { test, variant: 'min', params: { min: low?.text } };
    if (!least) return { test, variant: 'max', params: { max: high.text } };
    return { test, params: { min: low?.text, max: high.text } };
  },
});
