import { differOnlyInWhitespace, isUntouched } from '../files/content.js';
import type { MapEntry } from '../opus-map.js';
import type { Integrity, SyncConflict } from '../types.js';

export interface Versions {
  /** The project's file, if there is one. */
  readonly current: Buffer | undefined;
  /** The package's file, and its sum. */
  readonly incoming: Buffer;
  readonly sum: string;
  /** What the map remembers. */
  readonly entry: MapEntry | undefined;
}

/** `same` and `stay` write nothing: the file equals the package's, or differs and may go on doing so. */
export type Verdict =
  'create' | 'same' | 'stay' | 'update' | 'overwrite' | { conflict: SyncConflict['reason'] };

/** What becomes of a file that a package asks for. The first line that applies decides. */
export function decide({ current, incoming, sum, entry }: Versions, integrity: Integrity): Verdict {
  if (!current) return 'create';
  if (current.equals(incoming)) return 'same';
  if (entry?.kept === sum) return 'stay';

  const hasChanged = entry?.sha256 !== sum;
  if (isUntouched(current, entry?.sha256)) {
    if (!hasChanged) return 'stay';
    return integrity === 'high' ? { conflict: 'updated' } : 'update';
  }

  const conflict = entry?.sha256 ? 'edited' : 'exists';
  if (integrity === 'high') return { conflict };
  if (differOnlyInWhitespace(current, incoming)) return 'overwrite';
  // Integrity is about updates: what was there before the package is never replaced unasked.
  if (integrity === 'low' && entry?.sha256) return 'overwrite';
  return hasChanged ? { conflict } : 'stay';
}
