import type { Entry } from '../reports/issue.js';
import type { Frame } from './frame.js';
import { append, type Log } from './log.js';
import type { Visit } from './visit.js';

/** Holds back what a visit and its children log, until it is known whether that counts. */
export class Trial {
  readonly #frame: Frame;
  readonly #outer: Log;
  readonly #hadFailed: boolean;
  readonly #log: Log = { errors: undefined, warnings: undefined, truncated: false, unasked: 0 };
  failed = false;

  constructor(visit: Visit) {
    this.#frame = visit as Frame;
    this.#outer = this.#frame.log;
    this.#hadFailed = visit.failed;
    this.#frame.log = this.#log;
    this.#frame.failed = false;
  }

  get errors(): readonly Entry[] {
    return this.#log.errors ?? [];
  }

  /** The depth limit was met, after which no other trial could run. */
  get isLast(): boolean {
    return this.#frame.run.halted;
  }

  /** Leaves the visit as it was before the trial. */
  end(): void {
    this.failed = this.#frame.failed;
    this.#frame.log = this.#outer;
    this.#frame.failed = this.#hadFailed;
  }

  /** Logs what was held back, to its own visit or to another at the same path. */
  accept(visit: Visit = this.#frame): void {
    const frame = visit as Frame;
    for (const severity of ['errors', 'warnings'] as const) {
      for (const entry of this.#log[severity] ?? [])
        if (frame.admits(severity, entry.isAsked)) append(frame.log, severity, entry);
    }
    if (this.failed) frame.markFailed();
    if (this.#log.truncated) frame.drop(this.#log.lacksErrors ? 'errors' : 'warnings');
  }
}
