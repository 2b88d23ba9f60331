import { isPlainObject, timeOf } from './objects.js';
import { scalarText } from './text.js';

/** A form sends `1` and `true` as text, so a scalar is known by how it is written. */
function spelling(value: unknown): unknown {
  return typeof value === 'boolean' ? `${value}` : (scalarText(value) ?? value);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** A list's items, or a plain object's keys and values in the order of the keys. */
function partsOf(value: unknown[] | Record<string, unknown>): unknown[] {
  if (Array.isArray(value)) return value;
  return Object.keys(value)
    .sort()
    .flatMap((key) => [key, value[key]]);
}

/** Gives equal values the same number, in time linear in their size and without recursion. */
export class ValueIds {
  readonly #known = new Map<unknown, number>();
  readonly #shapes = new Map<string, number>();
  #count = 0;

  of(value: unknown): number {
    if (!this.#isUnread(value)) return this.#idIn(this.#known, spelling(value));
    const open = [this.#open(value)];
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const part = top.parts[top.ids.length];
      if (top.ids.length === top.parts.length) {
        const kind = Array.isArray(top.value) ? 'list' : 'map';
        this.#known.set(top.value, this.#idIn(this.#shapes, `${kind} ${top.ids.join()}`));
        open.pop();
      } else if (this.#isUnread(part)) open.push(this.#open(part));
      else top.ids.push(this.#idIn(this.#known, spelling(part)));
    }
    return this.#known.get(value) as number;
  }

  /** Whether the value has parts still to be read. A `Date` is settled here, by its time. */
  #isUnread(value: unknown): value is unknown[] | Record<string, unknown> {
    if (!isObject(value) || this.#known.has(value)) return false;
    const time = timeOf(value);
    if (time !== undefined) this.#known.set(value, this.#idIn(this.#shapes, `date ${time}`));
    return Array.isArray(value) || isPlainObject(value);
  }

  #open(value: unknown[] | Record<string, unknown>): { value: object; parts: unknown[]; ids: number[] } {
    // Until it has been read a value stands for itself, which is where a cycle ends.
    this.#idIn(this.#known, value);
    return { value, parts: partsOf(value), ids: [] };
  }

  #idIn<Key>(ids: Map<Key, number>, key: Key): number {
    let id = ids.get(key);
    if (id === undefined) {
      id = this.#count++;
      ids.set(key, id);
    }
    return id;
  }
}

/** Whether an item equals the value: scalars by spelling, lists, plain objects and dates by content. */
export function isAmong(items: readonly unknown[], value: unknown): boolean {
  if (items.includes(value)) return true;
  if (!isObject(value)) {
    const spelt = spelling(value);
    return items.some((item) => spelling(item) === spelt);
  }
  const ids = new ValueIds();
  return items.some((item) => isObject(item) && ids.of(item) === ids.of(value));
}
