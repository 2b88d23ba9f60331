/** An object literal, from any realm, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The time of a valid `Date`. */
export function timeOf(value: unknown): number | undefined {
  if (!(value instanceof Date)) return undefined;
  try {
    const time = Date.prototype.getTime.call(value);
    return Number.isNaN(time) ? undefined : time;
  } catch {
    // It only inherits from Date, as a careless deep copy of one does.
    return undefined;
  }
}
