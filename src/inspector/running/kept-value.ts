import { addTo } from '../../support/groups.js';
import { type Key, type Segment, toPath, toSegments } from '../../support/path.js';
import { isGroup, isRecord, partOf, setOwn } from '../../support/plain-object.js';

/** Something that belongs in a visit's value. */
interface Part {
  readonly key: Key;
  readonly value: unknown;
  /** It is a child's value or an edit, which beats a value that `check` was merely given. */
  readonly isFinal: boolean;
}

/** Collects what belongs in a visit's value. */
export class KeptValue {
  private parts: Part[] | undefined = undefined;
  /** Most of what `checkedOnly` keeps has a plain key, and can go straight to its place. */
  private readonly flat: Record<string, unknown> = {};
  private absentKey: string | undefined = undefined;
  /** By path, what `check` was given and has trimmed or converted. */
  private originals: Map<string, unknown> | undefined = undefined;

  /** With `isWhole`, the value is what was kept and nothing else. Otherwise it is the data, edited. */
  constructor(private readonly isWhole: boolean) {}

  add(key: Key, value: unknown, isFinal: boolean): void {
    if (!this.isWhole || !isPlainKey(key) || (typeof value === 'object' && !isFinal && isGroup(value))) {
      this.parts ??= [];
      this.parts.push({ key, value, isFinal });
    } else if (value === undefined) this.absentKey = key;
    else this.flat[key] = value;
  }

  /** Adds what `check` made of a value. A second check of the same value does not undo what the first one made. */
  addChecked(key: Key, value: unknown, given: unknown): void {
    if (value !== given) this.originals = (this.originals ?? new Map()).set(toPath(key), given);
    else if (this.originals?.has(toPath(key)) && this.originals.get(toPath(key)) === given) return;
    this.add(key, value, false);
  }

  /** Whether the data has been taken for an object without being one, which only absent keys could hide. */
  misreads(data: unknown): boolean {
    if (!this.isWhole || (this.parts ?? this.absentKey) === undefined) return false;
    if (isRecord(data) || Object.keys(this.flat).length > 0) return false;
    const { parts = [], absentKey } = this;
    const isAbsentName = ({ key }: Part): boolean => typeof toSegments(key)[0] === 'string';
    return (
      parts.every(({ value }) => value === undefined) && (absentKey !== undefined || parts.some(isAbsentName))
    );
  }

  /** Gives each part another key, or drops it. */
  move(keyFor: (key: Key) => Key | undefined): void {
    this.parts = this.parts?.flatMap((part) => {
      const key = keyFor(part.key);
      return key === undefined ? [] : { ...part, key };
    });
  }

  /** What leads to an edit is copied, and the rest of the data is shared. */
  valueFor(data: unknown): unknown {
    const { flat, absentKey } = this;
    if (this.isWhole && this.parts === undefined && !Array.isArray(data)) return flat;
    const parts = this.parts ?? [];
    if (!this.isWhole) return assemble(parts, 0, data, data);
    for (const [key, value] of Object.entries(flat)) parts.push({ key, value, isFinal: true });
    // A check that found nothing has still reached inside the data, which is then not kept whole.
    if (absentKey) parts.push({ key: absentKey, value: undefined, isFinal: false });
    const value = assemble(parts, 0, undefined, data);
    // Blank text that was checked as a whole is absent, and no empty group.
    return value === undefined && isGroup(data) ? emptyGroup([], data) : value;
  }
}

const DOT = 0x2e;
const BRACKET = 0x5b;

/** Neither a path, an index nor `__proto__`: it starts with a small letter, and has no dot or bracket. */
function isPlainKey(key: Key): key is string {
  if (typeof key !== 'string' || !(key.charCodeAt(0) > 96)) return false;
  for (let at = 1; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code === DOT || code === BRACKET) return false;
  }
  return true;
}

/** The value at one place. `base` is what a child, or the data under edit, already has there. */
function assemble(parts: readonly Part[], level: number, base: unknown, data: unknown): unknown {
  const inside = new Map<string, Part[]>();
  let checked: unknown;
  for (const part of parts) {
    const segment: Segment | undefined = toSegments(part.key)[level];
    if (segment !== undefined) addTo(inside, `${segment}`, part);
    else if (part.isFinal) base = part.value;
    else if (part.value !== undefined) checked = part.value;
  }
  const whole = base === undefined ? checked : base;
  if (!inside.size || (whole !== undefined && !isGroup(whole))) return whole;
  const given = whole ?? data;
  const group = base ? copyOfGroup(base) : emptyGroup([...inside.keys()], given);
  for (const [key, innerParts] of inside) {
    const value = assemble(innerParts, level + 1, partOf(base, key), partOf(given, key));
    if (value === undefined) delete group[key];
    else setOwn(group, key, value);
  }
  return isGroup(given) || Object.keys(group).length ? group : undefined;
}

/** An entity keeps its class. */
function copyOfGroup(group: object): Record<string, unknown> {
  return Object.setPrototypeOf(
    Array.isArray(group) ? [...group] : { ...group },
    Object.getPrototypeOf(group),
  );
}

function emptyGroup(keys: readonly string[], given: unknown): Record<string, unknown> {
  const length = Array.isArray(given) ? given.length + keys.length : keys.length;
  const isList = !isRecord(given) && keys.every((key) => /^\d+$/.test(key) && Number(key) < length);
  return (isList ? [] : {}) as Record<string, unknown>;
}
