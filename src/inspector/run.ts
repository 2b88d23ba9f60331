import type { EntryList } from './entry-list.js';
import { checkLocale, type Locale } from './messages.js';
import type { Limits } from './validator.js';

export interface RunOptions<Context = unknown> {
  /** Raise a `ValidationException` when the report is invalid. */
  readonly throw?: boolean | undefined;
  /** Skip keys that are `undefined`, as a PATCH needs. */
  readonly partial?: boolean | undefined;
  readonly locale?: Locale | undefined;
  /** Becomes `this.context` in every inspector of the tree. */
  readonly context?: Context;
  readonly limits?: Limits | undefined;
}

/** What all the frames of one call to `run` or `runAsync` share. */
export class Run {
  errors: EntryList | undefined;
  warnings: EntryList | undefined;
  /** Issues were dropped at the limit. */
  truncated = false;
  /** The depth limit was met. No child runs after that, or a cycle that branches would never end. */
  halted = false;
  /** The root's `validate` and all that it started ended without an exception. */
  finished = false;
  /** Another run on the same inspector was in flight during this one. */
  overlapped = false;
  readonly partial: boolean;
  readonly locale: Locale | undefined;
  readonly depthLimit: number;
  readonly issueLimit: number;

  constructor(
    readonly options: RunOptions | undefined,
    readonly mayWait: boolean,
    limits: Limits | undefined,
  ) {
    this.partial = !!options?.partial;
    this.locale = checkLocale(options?.locale);
    this.depthLimit = options?.limits?.depth ?? limits?.depth ?? 100;
    this.issueLimit = options?.limits?.issues ?? limits?.issues ?? 10_000;
  }
}
