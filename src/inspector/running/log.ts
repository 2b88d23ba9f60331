import type { EntryList } from '../reports/entry-list.js';
import type { LogEntry } from '../reports/issue.js';

export type Severity = 'errors' | 'warnings';

/** Where issues are collected. A run has one, and so has each trial. */
export interface Log {
  errors: EntryList | undefined;
  warnings: EntryList | undefined;
  /** Issues were dropped at the limit. */
  truncated: boolean;
  /** There were errors among those. */
  lacksErrors?: true;
  /** How many of the errors `only` leaves out. They are kept until the run ends, for `hasMessages`. */
  unasked: number;
}

export const MOST_UNASKED = 10_000;

/** Issues that were not asked for have room of their own. */
export function hasRoom(log: Log, limit: number, severity: Severity, isAsked: boolean): boolean {
  if (severity === 'warnings') return isAsked && (log.warnings?.length ?? 0) < limit;
  return isAsked ? (log.errors?.length ?? 0) - log.unasked < limit : log.unasked < MOST_UNASKED;
}

export function append(log: Log, severity: Severity, entry: LogEntry): void {
  log[severity] ??= [];
  log[severity].push(entry);
  if (!entry.isAsked) log.unasked++;
}
