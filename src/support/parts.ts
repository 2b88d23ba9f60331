import { hasTag } from '../../rules/support/objects.js';
import { isFormData } from './form-input.js';
import type { Segment } from './path.js';
import { isGroup, isRecord, partOf } from './plain-object.js';

/** The text of each string and number in a value, and the name of each file. It ends on circular data. */
export function textsIn(value: unknown): string[] {
  const texts: string[] = [];
  // The set grows as it is read.
  const values = new Set([value]);
  for (const outer of values) {
    const text = scalarText(outer);
    if (text) texts.push(text);
    else if (hasParts(outer)) for (const [, part] of partsOf(outer)) values.add(part);
    else if (hasTag(outer, 'File')) values.add((outer as File).name);
  }
  return texts;
}

/** A list, an object or a collection. A Date, a File and the like are single values. */
export function hasParts(value: unknown): value is object {
  return isGroup(value) || value instanceof Map || value instanceof Set || isFormData(value);
}

export function partsOf(group: object): (readonly [unknown, unknown])[] {
  if (isGroup(group)) return Object.keys(group).map((key) => [key, partAt(group, key)]);
  return [...(group instanceof Set ? [...group] : (group as Map<unknown, unknown>)).entries()];
}

/** What a group has at a key. A getter that throws must not end a run that never asked for it. */
export function partAt(group: unknown, key: Segment): unknown {
  try {
    return group instanceof Map ? group.get(key) : partOf(group, key);
  } catch {
    return undefined;
  }
}

/** As `partAt`, for a path into converted data: a lone XML element may have become a list of one. */
export function givenAt(group: unknown, key: Segment): unknown {
  return `${key}` === '0' && isRecord(group) && !(key in group) ? group : partAt(group, key);
}

/** The text of a string, a number or a bigint. */
export function scalarText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint'
    ? `${value}`
    : undefined;
}
