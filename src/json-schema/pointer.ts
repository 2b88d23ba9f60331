import type { Segment } from '../support/path.js';

/** The keys of a JSON Pointer, as numbers where they index a list of `root`. */
export function segmentsAt(pointer: string, root: unknown): Segment[] {
  let value = root;
  return pointer
    .split('/')
    .slice(1)
    .map((part) => {
      const key = Array.isArray(value) ? Number(part) : unescaped(part);
      value = ownPart(value, key);
      return key;
    });
}

export function valueAt(path: readonly Segment[], root: unknown): unknown {
  return path.reduce(ownPart, root);
}

function ownPart(value: unknown, key: Segment): unknown {
  return Object.hasOwn(Object(value), key) ? (value as Record<Segment, unknown>)[key] : undefined;
}

function unescaped(part: string): string {
  return part.includes('~') ? part.replaceAll('~1', '/').replaceAll('~0', '~') : part;
}

export function pointerTo(parent: string, key: string): string {
  return `${parent}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}
