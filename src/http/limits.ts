import { unknownName } from '../inspector/suggest.js';
import type { Limits } from '../inspector/validator.js';

/** Bounds on a request that we read ourselves, beside those of the run. */
export interface RequestLimits extends Limits {
  /** Bytes in the body, files included. Default 1 MiB. */
  readonly bytes?: number | undefined;
  /** Fields in a form or query string, or single values in JSON. Default 10,000. */
  readonly fields?: number | undefined;
}

export type Bounds = Readonly<Record<'bytes' | 'fields' | 'depth', number>>;

const NAMES = ['bytes', 'fields', 'depth', 'issues'];

/** Fills in the defaults. A limit such as `'1mb'` would compare false and bound nothing, so it throws. */
export function boundsOf(limits: RequestLimits = {}, ofValidator?: Limits): Bounds {
  for (const [name, limit] of Object.entries(limits)) {
    if (!NAMES.includes(name)) throw new TypeError(unknownName('limit', name, NAMES));
    if (limit !== undefined && !(typeof limit === 'number' && limit >= 1))
      throw new TypeError(`limits.${name} must be a number, 1 or more`);
  }
  return {
    bytes: limits.bytes ?? 1_048_576,
    fields: limits.fields ?? 10_000,
    depth: limits.depth ?? ofValidator?.depth ?? 100,
  };
}
