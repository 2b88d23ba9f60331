import { AsyncLocalStorage } from 'node:async_hooks';
import { ActionError } from './action-error.js';
import type { ActionEntry } from './driver.js';
import type { Engine } from './engine.js';

/** Tells a call from inside the step in progress, which must not wait for that step to end. */
const steps = /* @__PURE__ */ new AsyncLocalStorage<object>();

/** One life of an engine, from `start` until its last clean-up has run. */
export class Boot {
  /** Settles when the last action has run, or when a failure has been cleaned up. */
  readonly started: Promise<void>;
  hasEnded = false;
  readonly #cleanUps: [entry: ActionEntry, cleanUp: () => unknown][] = [];
  #stopping: Promise<void> | undefined;
  #step: object | undefined;

  constructor(prepare: () => Promise<readonly ActionEntry[]>, context: unknown, engine: Engine<unknown>) {
    this.started = this.#start(prepare, context, engine);
  }

  /** Lets a running action end, runs no other, and cleans up. */
  stop(): Promise<void> {
    if (this.hasEnded) return Promise.resolve();
    const cleanUp = async (): Promise<void> => {
      const errors = await this.#cleanUp();
      if (errors.length) throw new AggregateError(errors, errors.map(({ message }) => message).join('\n'));
    };
    this.#stopping ??= this.started.then(cleanUp, cleanUp);
    return this.#step && steps.getStore() === this.#step ? Promise.resolve() : this.#stopping;
  }

  async #start(
    prepare: () => Promise<readonly ActionEntry[]>,
    context: unknown,
    engine: Engine<unknown>,
  ): Promise<void> {
    const entries = await prepare().catch((error: unknown) => {
      this.hasEnded = true;
      throw error;
    });
    for (const entry of entries) {
      if (this.#stopping) throw new Error(`The engine was stopped before the action "${entry.id}" had run`);
      try {
        const result = await this.#asStep(() => entry.action.run(context, engine));
        if (typeof result === 'function') this.#cleanUps.push([entry, result as () => unknown]);
      } catch (cause) {
        throw new ActionError('action', entry, cause, await this.#cleanUp());
      }
    }
  }

  async #cleanUp(): Promise<ActionError[]> {
    const errors: ActionError[] = [];
    for (const [entry, cleanUp] of this.#cleanUps.splice(0).reverse()) {
      try {
        await this.#asStep(cleanUp);
      } catch (cause) {
        errors.push(new ActionError('clean-up of the action', entry, cause));
      }
    }
    this.hasEnded = true;
    return errors;
  }

  async #asStep(work: () => unknown): Promise<unknown> {
    this.#step = {};
    try {
      return await steps.run(this.#step, work);
    } finally {
      this.#step = undefined;
    }
  }
}
