import { scalarText } from './text.js';

/** What a boolean, 1 or 0, or one of the words of forms and files means. */
export function booleanOf(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const text = scalarText(value);
  if (text === undefined) return undefined;
  if (/^(?:on|1|true|yes)$/i.test(text)) return true;
  return /^(?:off|0|false|no)$/i.test(text) ? false : undefined;
}
