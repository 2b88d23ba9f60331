import { escapeControls } from '../../support/escape-controls.js';
import type { Segment } from '../../support/path.js';

/** A schema is faulty. */
export class SchemaError extends TypeError {
  /** `segments` lead to the fault within the schema. */
  constructor(
    readonly segments: readonly Segment[],
    readonly reason: string,
  ) {
    super(
      escapeControls(`The schema is faulty${segments.length ? ` at ${segments.join('.')}` : ''}: ${reason}`),
    );
  }
}
