import type { Frame } from '../inspector/frame.js';
import type { Origin } from '../inspector/issue.js';
import type { Key } from '../inspector/path.js';

/** How a value was written in its file. */
export interface Spelling {
  /** A number or boolean as it was typed. */
  readonly typed?: string | undefined;
  /** As in XML and in forms: a lone value may be a list of one, and `''` an empty list or map. */
  readonly lacksLists?: boolean;
  /** PHP's `[]`, which is an empty map as much as an empty list. */
  readonly isEmptyArray?: boolean;
  /** Its format has no numbers or booleans. */
  readonly isText?: boolean;
  /** A form sends `''` for a box left blank, and `ids[5]` reads as a list whether or not it is one. */
  readonly isForm?: boolean;
}

/** The origin that a Config provides. */
export interface FileOrigin extends Origin {
  /** `value` is what the frame holds there, which a parent may have changed since it left the file. */
  describe(frame: Frame, key: Key, value: unknown): Spelling;
}

export function spellingAt(frame: Frame, key: Key, value: unknown): Spelling {
  return (frame._origin as Partial<FileOrigin> | undefined)?.describe?.(frame, key, value) ?? {};
}
