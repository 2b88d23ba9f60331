import { escapeControls } from '../support/escape-controls.js';
import type { BootItem } from './driver.js';

/** An action or its clean-up threw. `cause` is what it threw. */
export class ActionError extends Error {
  override readonly name: string = 'ActionError';
  /** The id of the action. */
  readonly id: string;
  readonly environment: string;
  readonly file: string | undefined;
  /** When a boot failed: the clean-ups that then failed too. */
  readonly cleanUpErrors: readonly ActionError[];

  /** @internal */
  constructor(
    subject: 'action' | 'clean-up of the action',
    { id, environment, file }: BootItem,
    cause: unknown,
    cleanUpErrors: readonly ActionError[] = [],
  ) {
    const lead = escapeControls(`The ${subject} "${id}" (${file ?? environment}) failed`);
    const others = cleanUpErrors.map(({ message }) => message);
    super([`${lead}: ${messageOf(cause)}`, ...others].join('\n'), { cause });
    this.id = id;
    this.environment = environment;
    this.file = file;
    this.cleanUpErrors = cleanUpErrors;
  }
}

function messageOf(thrown: unknown): string {
  const message: unknown = typeof thrown === 'object' && thrown ? Reflect.get(thrown, 'message') : thrown;
  return String(message ?? '') || 'it gave no reason';
}
