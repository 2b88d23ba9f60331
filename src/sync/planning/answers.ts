import type { ConflictAnswer } from '../types.js';

/** A conflict, with the sums of the project's file and of the package's. */
export interface Question {
  readonly path: string;
  readonly seen: string;
  readonly sum: string;
}

/** A file that keeps changing under the question is left as a conflict after this many tries. */
const MAX_TRIES = 3;

/** What was decided in this run. Leave to overwrite holds only for the very bytes that were shown. */
export class Answers {
  readonly #given = new Map<string, Question & { readonly answer: ConflictAnswer | undefined }>();
  readonly #tries = new Map<string, number>();

  to(question: Question): ConflictAnswer | undefined {
    return this.#holds(question) ? this.#given.get(question.path)?.answer : undefined;
  }

  isOpen(question: Question): boolean {
    return !this.#holds(question) && (this.#tries.get(question.path) ?? 0) < MAX_TRIES;
  }

  countTry({ path }: Question): void {
    this.#tries.set(path, (this.#tries.get(path) ?? 0) + 1);
  }

  note(question: Question, answer: ConflictAnswer | undefined): void {
    this.#given.set(question.path, { ...question, answer });
  }

  #holds({ path, seen, sum }: Question): boolean {
    const given = this.#given.get(path);
    return given?.sum === sum && (given.answer !== 'overwrite' || given.seen === seen);
  }
}
