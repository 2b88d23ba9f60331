import type { LogEntry } from '../reports/issue.js';
import { append, type Log } from './log.js';
import type { Visit } from './visit.js';

/** Holds back what a visit and its children log, until it is known whether that counts. */
export class Trial {
  readonly #visit: Visit;
  readonly #outer: Log;
  readonly #hadFailed: boolean;
  readonly #log: Log = { errors: undefined, warnings: undefined, truncated: false, unasked: 0 };
  failed = false;

  constructor(visit: Visit) {
    this.#visit = visit;
    this.#outer = this.#visit.log;
    this.#hadFailed = visit.failed;
    this.#visit.log = this.#log;
    this.#visit.failed = false;
  }

  get errors(): readonly LogEntry[] {
    return this.#log.errors ?? [];
  }

  /** The depth limit was met, after which no other trial could run. */
  get isLast(): boolean {
    return this.#visit.run.halted;
  }

  /** Leaves the visit as it was before the trial. */
  end(): void {
    this.failed = this.#visit.failed;
    this.#visit.log = this.#outer;
    this.#visit.failed = this.#hadFailed;
  }

  /** Logs what was held back, to its own visit or to another at the same path. */
  accept(visit: Visit = this.#visit): void {
    for (const severity of ['errors', 'warnings'] as const) {
      for (const entry of this.#log[severity] ?? [])
        if (visit.admits(severity, entry.isAsked)) append(visit.log, severity, entry);
    }
    if (this.failed) visit.markFailed();
    if (this.#log.truncated) visit.drop(this.#log.lacksErrors ? 'errors' : 'warnings');
  }
}
