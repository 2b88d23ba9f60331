import type { Segment } from '../../support/path.js';
import { isRecord } from '../../support/plain-object.js';

/** Told of each value that JSON has no form for, and that was turned into text. */
type OnText = (path: readonly Segment[]) => void;

/** Any value as lists, plain objects and scalars. A module may supply instances, functions and cycles. */
export function toData(given: unknown, within: readonly unknown[] = []): unknown {
  if (typeof given === 'function' || typeof given === 'symbol') return `[${typeof given}]`;
  if (typeof given !== 'object' || given === null) return given;
  if (within.includes(given)) return '[circular]';
  const inner = (value: unknown): unknown => toData(value, [...within, given]);
  if ('toJSON' in given && typeof given.toJSON === 'function') return inner(given.toJSON());
  if (Array.isArray(given) || given instanceof Set) return Array.from(given, inner);
  if (!(given instanceof Map) && !isRecord(given)) return `${given}`;
  const entries = given instanceof Map ? [...given] : Object.entries(given);
  return Object.fromEntries(entries.map(([key, value]) => [key, inner(value)]));
}

/** JSON in which a bigint has all its digits, and Infinity and NaN are text. An empty `indent` gives one line. */
export function toJson(value: unknown, indent = '  ', onText?: OnText): string {
  const path: Segment[] = [];
  const write = (data: unknown, margin: string): string => {
    if (typeof data === 'bigint') return `${data}`;
    if (typeof data === 'number' && !Number.isFinite(data)) {
      onText?.([...path]);
      return `"${data}"`;
    }
    if (typeof data !== 'object' || data === null) return JSON.stringify(data ?? null);
    const isList = Array.isArray(data);
    const parts = Object.entries(data).flatMap(([key, child]) => {
      if (child === undefined && !isList) return [];
      path.push(key);
      const text = write(child, margin + indent);
      path.pop();
      return isList ? text : `${JSON.stringify(key)}: ${text}`;
    });
    const body =
      indent && parts.length
        ? `\n${margin}${indent}${parts.join(`,\n${margin}${indent}`)}\n${margin}`
        : parts.join(', ');
    return isList ? `[${body}]` : `{${body}}`;
  };
  return write(toData(value), '');
}
