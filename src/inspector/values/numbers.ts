import { remembering } from '../../../rules/support/caching.js';
import { Doubt, notOfType, type Refusal, valueFault } from './refusal.js';
import type { Reading } from './source.js';

const NOT_INTEGER = /* @__PURE__ */ notOfType('type.integer');
const NOT_NUMBER = /* @__PURE__ */ notOfType('type.number');
export const INEXACT: Refusal = /* @__PURE__ */ notOfType('type.inexact');

const DIGITS = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** One and a quarter to us, and over a thousand to someone who writes a decimal comma. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

export function toInteger(value: unknown): number | Refusal {
  if (Number.isSafeInteger(value)) return value as number;
  const isDigits = typeof value === 'bigint' || (typeof value === 'string' && DIGITS.test(value));
  if (!isDigits && !Number.isInteger(value)) return NOT_INTEGER;
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : INEXACT;
}

export function toNumber(value: unknown): number | Refusal {
  if (typeof value === 'bigint' || (typeof value === 'string' && DIGITS.test(value))) return toInteger(value);
  const number = typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : NOT_NUMBER;
}

interface NumberField {
  readonly localized?: boolean | undefined;
}

export function readInteger(value: unknown, field: NumberField, reading?: Reading): number | Refusal {
  if (typeof value !== 'string' || reading?.source !== 'form' || DIGITS.test(value)) return toInteger(value);
  const text = narrowed(value);
  return field.localized ? fromLocalized(text, reading, toInteger) : toInteger(text);
}

export function readNumber(value: unknown, field: NumberField, reading?: Reading): number | Refusal {
  if (typeof value !== 'string' || reading?.source !== 'form') return toNumber(value);
  const text = narrowed(value);
  if (field.localized) return fromLocalized(text, reading, toNumber);
  if (!reading.locale || notationOf(reading.locale.code).decimal !== ',') return toNumber(text);
  return AMBIGUOUS.test(text)
    ? new Doubt(valueFault('ambiguousNumber'), Number(text))
    : toNumber(text.replace(',', '.'));
}

/** A Japanese or Chinese keyboard gives digits and signs at full width. */
function narrowed(text: string): string {
  return text.replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'));
}

/** How a language writes numbers. */
interface Notation {
  readonly decimal: string;
  /** Captures the sign, the whole part and the fraction. */
  readonly pattern: RegExp;
  readonly examples: { readonly whole: string; readonly decimal: string };
}

const notationOf = /* @__PURE__ */ remembering((code): Notation => {
  const format = new Intl.NumberFormat(code, { numberingSystem: 'latn' });
  const [, separator = '', middle = '', decimal = ''] =
    /(\D)(\d+)\D\d+(\D)5$/.exec(format.format(12345678.5)) ?? [];
  // People type a plain space or apostrophe for the typographic ones.
  const group = /\s/.test(separator) ? '\\s' : /['’]/.test(separator) ? "['’]" : `[${separator}]`;
  const grouped = `[1-9]\\d{0,${middle.length - 1}}(?:${group}\\d{${middle.length}}){0,102}${group}\\d{3}`;
  return {
    decimal,
    pattern: new RegExp(`^([+−-]?)(${grouped}|\\d*)(?:[${decimal}](\\d+))?$`),
    examples: { whole: format.format(12345), decimal: format.format(12345.67) },
  };
});

function fromLocalized(text: string, { locale }: Reading, convert: typeof toNumber): number | Refusal {
  const { pattern, examples } = notationOf(locale?.code ?? 'en');
  const [, sign = '', whole = '', fraction] = pattern.exec(text) ?? [];
  if (!whole && !fraction)
    return notOfType('type.localized', {
      example: convert === toInteger ? examples.whole : examples.decimal,
    });
  return convert(sign.replace('−', '-') + whole.replace(/\D/g, '') + (fraction ? `.${fraction}` : ''));
}
