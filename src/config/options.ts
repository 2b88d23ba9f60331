import type { ConfigOptions } from '../formats/reader.js';
import { type Key, type Segment, toSegments } from '../inspector/path.js';
import { nearest, unknownName } from '../inspector/suggest.js';

const OPTIONS: readonly string[] = ['env', 'limits', 'jin', 'yini'] satisfies (keyof ConfigOptions)[];

/** Throws for an option that is misspelt. Others may belong to a caller that hands its own options on. */
export function checkOptions(options: ConfigOptions): void {
  for (const name of Object.keys(options)) {
    if (!OPTIONS.includes(name) && nearest(name, OPTIONS))
      throw new TypeError(unknownName('option', name, OPTIONS));
  }
}

/** Options or `override` in the place of the prefix would otherwise become a key. */
export function prefixOf(prefix: Key | null | undefined): readonly Segment[] {
  const key = prefix ?? [];
  if (typeof key === 'string' || typeof key === 'number' || Array.isArray(key)) return toSegments(key);
  throw new TypeError('The second argument is a prefix: a key, or null for none. Give the rest after it');
}
