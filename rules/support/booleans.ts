import { scalarText } from './text.js';

const WORDS = /* @__PURE__ */ new Map([
  ['true', true],
  ['yes', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['off', false],
  ['0', false],
]);

/** What one of the words of forms and files means, in any case. */
export function booleanWord(word: string): boolean | undefined {
  return WORDS.get(word) ?? WORDS.get(word.toLowerCase());
}

/** What a boolean, 1 or 0, or one of those words means. */
export function booleanOf(value: unknown): boolean | undefined {
  return typeof value === 'boolean' ? value : booleanWord(scalarText(value) ?? '');
}
