import { ignore, isThenable } from '../support/maybe-async.js';
import type { Segment } from '../support/path.js';
import { FrameReport, isKey } from './reports/report.js';
import type { Frame } from './running/frame.js';
import type { RunOptions } from './running/run.js';
import { rootFrame, runRoot } from './running/runner.js';
import { State } from './running/state.js';

/** An issue as Standard Schema (https://standardschema.dev) describes it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The `~standard` property of Standard Schema 1.1. */
export interface StandardProps<Input = unknown, Output = Input> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** Any inspector, or a schema of zod, valibot, arktype and the like. */
export interface StandardSchema {
  readonly '~standard': StandardProps;
}

/** An arktype schema is a function, and those of valibot are plain objects. */
export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';
}

export function standardProps<Input, T>(state: State): StandardProps<Input, T> {
  return {
    version: 1,
    vendor: 'checkpoint',
    validate(value, options) {
      const frame = rootFrame(state, value, options?.libraryOptions as RunOptions | undefined, true);
      const result = (): StandardResult<T> =>
        frame.failed
          ? {
              issues: new FrameReport(frame).issues.map(({ message, segments }) => ({
                message,
                path: segments,
              })),
            }
          : { value: frame.value as T };
      return runRoot(frame, result);
    },
  };
}

/** The state that stands for another library's schema, or for an inspector of another copy of this one. */
export function foreignState(schema: StandardSchema): State {
  const state = new State(ignore, true);
  state.inspect = (visit) => inspectWith(schema, visit as Frame);
  return state;
}

function inspectWith({ '~standard': standard }: StandardSchema, frame: Frame): unknown {
  const keep = (result: StandardResult<unknown>): void => {
    if (!result.issues) {
      frame.value = result.value;
      return;
    }
    frame.markFailed();
    for (const { message, path = [] } of result.issues) {
      // A symbol, or the key of a Map or a Set, has no place in a dotted path.
      const key = [...path]
        .map((step) => (typeof step === 'object' ? step.key : step))
        .filter(isKey) as Segment[];
      frame.record(key, message, 'errors', 'standardSchema', { vendor: standard.vendor });
    }
  };
  const result = frame.checkedOnly
    ? standard.validate(frame.value, { libraryOptions: { checkedOnly: true } })
    : standard.validate(frame.value);
  return isThenable(result) ? result.then(keep) : keep(result);
}
