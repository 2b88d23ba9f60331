import { isPlainObject } from '../../../support/plain-object.js';
import type { Targets } from '../documents/link.js';

/** The keys of the data without which it would not have passed the schema. Of alternatives, the first counts. */
export function demandedKeys(schema: unknown, data: unknown, targets: Targets): string[] {
  if (!isPlainObject(data)) return [];
  const isPresent = (key: string): boolean => Object.hasOwn(data, key);
  const keysOf = (part: unknown, trail: readonly unknown[]): string[] => {
    if (!isPlainObject(part) || trail.includes(part)) return [];
    const inner = (next: unknown): string[] => keysOf(next, [...trail, part]);
    const alternatives = [part.anyOf, part.oneOf].flat().map(inner);
    return [
      ...((part.required ?? []) as string[]),
      ...[targets.get(part.$ref), part.allOf].flat().flatMap(inner),
      ...(alternatives.find((keys) => keys.length && keys.every(isPresent)) ?? []),
    ];
  };
  return [...new Set(keysOf(schema, []))].filter(isPresent);
}
