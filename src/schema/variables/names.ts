import { unicodePattern } from '../../../rules/support/caching.js';

const WORD_BREAK = /* @__PURE__ */ unicodePattern(
  () => String.raw`(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|[^\p{L}\p{N}_]+`,
  'g',
);

/** A key as a variable spells it: `maxAge` is `MAX_AGE`. */
export function inCapitals(key: string): string {
  return key.replace(WORD_BREAK(), '_').toUpperCase();
}

/** `APP` gives `APP_`. A prefix that ends in a separator is left as it is. */
export function withSeparator(prefix: string): string {
  return /[A-Za-z\d]$/.test(prefix) ? `${prefix}_` : prefix;
}

export function withoutFile(name: string): string {
  return name.replace(/_FILE$/, '');
}

/** Names in the order in which they apply: a whole before its parts, and item 2 before item 10. */
export function inOrder(names: readonly string[], prefix: string): string[] {
  const rankOf = (name: string): string =>
    withoutFile(name.slice(prefix.length).replace(/^_/, ''))
      .toUpperCase()
      .replaceAll('__', '\0')
      .replace(/\d+/g, (digits) => digits.padStart(10, '0'));
  const ranked = names.map((name) => ({ name, rank: rankOf(name) }));
  ranked.sort((a, b) => (a.rank === b.rank ? a.name.length - b.name.length : a.rank < b.rank ? -1 : 1));
  return ranked.map(({ name }) => name);
}
