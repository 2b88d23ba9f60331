/** An object literal, from any realm, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Stands in for `instanceof`, which fails across realms and under a test runner's fake timers. */
export function hasTag(value: unknown, tag: string): boolean {
  return typeof value === 'object' && Object.prototype.toString.call(value) === `[object ${tag}]`;
}

/** The time of a valid `Date`. */
export function timeOf(value: unknown): number | undefined {
  if (!hasTag(value, 'Date')) return undefined;
  try {
    const time = Date.prototype.getTime.call(value);
    return Number.isNaN(time) ? undefined : time;
  } catch {
    // It only calls itself a Date.
    return undefined;
  }
}
