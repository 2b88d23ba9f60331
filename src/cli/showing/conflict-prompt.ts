import { createInterface, type Interface } from 'node:readline';
import type { ConflictAnswer, ConflictQuestion, SyncConflict } from '../../sync/types.js';
import type { Output } from '../output.js';
import { diffOf } from './diff.js';

export const REASONS: Readonly<Record<SyncConflict['reason'], string>> = {
  exists: 'your file was there before the package, and differs',
  edited: "you edited it, and the package's version differs",
  updated: 'the package changed it, and integrity is high',
};

/** Asks about conflicts. The terminal stays in its ordinary mode, so Ctrl-C ends the process as usual. */
export class ConflictPrompt {
  readonly #input: () => NodeJS.ReadableStream;
  readonly #out: Output;
  #reader: Interface | undefined;
  #lines: AsyncIterator<string> | undefined;
  #hasEnded = false;

  /** `input` is opened at the first question. */
  constructor(input: () => NodeJS.ReadableStream, out: Output) {
    this.#input = input;
    this.#out = out;
  }

  /** Gives no answer once the input has ended. There is no default: a stray Enter decides nothing. */
  async ask(conflict: ConflictQuestion): Promise<ConflictAnswer | undefined> {
    if (this.#hasEnded) return undefined;
    const out = this.#out;
    out.line(['bold', conflict.path], ` (${conflict.package}): ${REASONS[conflict.reason]}.`);
    for (;;) {
      out.line('Type o to overwrite, k to keep yours or d for the diff, then Enter:');
      const word = await this.#read();
      if (word === undefined) return undefined;
      if (word === 'o' || word === 'overwrite') return 'overwrite';
      if (word === 'k' || word === 'keep') return 'keep';
      if (word !== 'd' && word !== 'diff') continue;
      out.line(['red', `--- ${conflict.path} (yours)`]);
      out.line(['green', `+++ ${conflict.path} (${conflict.package})`]);
      for (const span of diffOf(conflict.current, conflict.incoming)) out.line(span);
    }
  }

  close(): void {
    this.#reader?.close();
  }

  async #read(): Promise<string | undefined> {
    this.#reader ??= createInterface({ input: this.#input(), terminal: false });
    this.#lines ??= this.#reader[Symbol.asyncIterator]();
    const next = await this.#lines.next();
    this.#hasEnded = !!next.done;
    return next.done ? undefined : next.value.trim().toLowerCase();
  }
}
