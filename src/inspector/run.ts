import type { EntryList } from './entry-list.js';
import type { Locale } from './messages.js';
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
export interface Run {
  readonly _options: RunOptions;
  readonly _mayWait: boolean;
  readonly _depthLimit: number;
  readonly _issueLimit: number;
  errors: EntryList | undefined;
  warnings: EntryList | undefined;
  /** Issues were dropped at the limit. */
  truncated?: true;
  /** The depth limit was met. No child runs after that, or a cycle that branches would never end. */
  _halted?: true;
  /** It ended without an exception, and no other run on its inspector was in flight meanwhile. */
  _stoodAlone: boolean;
}

export function newRun(options: RunOptions, mayWait: boolean, limits?: Limits): Run {
  return {
    _options: options,
    _mayWait: mayWait,
    _depthLimit: options.limits?.depth ?? limits?.depth ?? 100,
    _issueLimit: options.limits?.issues ?? limits?.issues ?? 10_000,
    errors: undefined,
    warnings: undefined,
    _stoodAlone: false,
  };
}
