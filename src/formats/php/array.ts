import type { MapNode, Node } from '../nodes/node.js';

const INTEGER_KEY = /^(?:0|[1-9]\d{0,18})$/;

/** PHP's arrays while they are being filled: maps that know which key an appended item gets. */
export class PhpArrays {
  readonly #nextKeys = new Map<MapNode, bigint>();

  /** The key that an item gets: its own, or else one more than the highest integer so far. */
  keyFor(array: MapNode, given: string | undefined): string {
    const next = this.#nextKeys.get(array) ?? 0n;
    const key = given ?? `${next}`;
    if (INTEGER_KEY.test(key) && BigInt(key) >= next) this.#nextKeys.set(array, BigInt(key) + 1n);
    return key;
  }
}

/** A list if the keys are 0, 1, 2 … in that order, as with PHP's `array_is_list`. */
export function listIfSequential(array: MapNode): Node {
  let index = 0;
  for (const key of array.value.keys()) if (key !== `${index++}`) return array;
  const items = [...array.value.values()];
  for (const item of items) item.keyStart = item.keyEnd = -1;
  return { ...array, kind: 'list', value: items };
}
