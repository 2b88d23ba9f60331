/** One step of a path: a key, or the index in a list. */
export type Segment = string | number;

/** A dotted path, a list index, or segments (for a key that itself contains a dot). */
export type Key = Segment | readonly Segment[];

/** Spells a key with dots: `items[0].sku` and `items[0][sku]` become `items.0.sku`. */
export function toPath(key: Key): string {
  if (typeof key !== 'string') return Array.isArray(key) ? key.join('.') : `${key}`;
  return key.includes('[') ? key.replace(/^\[|\[?\]/g, '').replaceAll('[', '.') : key;
}

export function toSegments(key: Key): readonly Segment[] {
  if (Array.isArray(key)) return key;
  if (Number.isSafeInteger(key)) return [key as number];
  const path = toPath(key);
  return path ? path.split('.').map((part) => (part === `${+part >>> 0}` ? +part : part)) : [];
}

/** The dotted path of a key beneath `base`. */
export function joined(base: string, key: Key): string {
  const path = toPath(key);
  // Among segments, `''` is a key like any other.
  const isBeneath = path || (typeof key === 'object' && key.length);
  return base && isBeneath ? `${base}.${path}` : base || path;
}
