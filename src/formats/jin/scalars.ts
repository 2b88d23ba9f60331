import { unicodePattern } from '../../../rules/support/caching.js';
import { exactInteger, type ScalarNode, scalarNode } from '../nodes/node.js';
import type { SourceText } from '../text/source-text.js';
import type { Expression, Parameter, Parameters } from './syntax.js';

const KEYWORD = /^(?:true|false|null)$/i;
const INTEGER = /^(?:[+-]?\d+|0x[\da-fA-F]+|0b[01]+)$/;
const OCTAL = /^0[0-7]+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const PARAMETER = /* @__PURE__ */ unicodePattern(() => String.raw`\$([\p{L}\p{N}_]+)`, 'g');
/** Making a bigint takes more than linear time, so anything longer stays text. */
const MAX_NUMBER_LENGTH = 4096;

/** The number, boolean or null that unquoted text spells, if any. */
export function typedValue(text: string): number | bigint | boolean | null | undefined {
  if (text.charAt(0) > '9') {
    if (text.length > 5 || !KEYWORD.test(text)) return undefined;
    const word = text.toLowerCase();
    return word === 'null' ? null : word === 'true';
  }
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  if (INTEGER.test(text)) return exactInteger(OCTAL.test(text) ? `0o${text}` : text) || 0;
  // What overflows, such as the hash 12e4567, was not meant as a number.
  return DECIMAL.test(text) && Number.isFinite(+text) ? +text : undefined;
}

export function typedNode(
  text: string,
  source: SourceText,
  start: number,
  end: number,
): ScalarNode | undefined {
  const value = typedValue(text);
  if (value === undefined) return undefined;
  return scalarNode(value, source, start, end, value === null ? undefined : text);
}

/** Unquoted text, in which a template's parameters stand for their arguments. */
export function textWith(
  parameters: Parameters | undefined,
  text: string,
  source: SourceText,
  start: number,
  end: number,
): Expression {
  if (!parameters || !text.includes('$')) return scalarNode(text, source, start, end);
  const parts = text.split(PARAMETER()).map((name, at): string | Parameter => {
    if (at % 2 === 0) return name;
    return parameters.has(name) ? { kind: 'parameter', name, start, end } : `$${name}`;
  });
  return { kind: 'blend', parts, start, end };
}
