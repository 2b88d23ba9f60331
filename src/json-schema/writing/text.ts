import { outcomeOf } from '../../inspector/internal.js';
import { type Shape, TYPES } from '../../schema/internal.js';
import type { JsonSchema } from '../types.js';
import type { FieldSite } from './job.js';
import { combined, when, withChoice, withLimitsMerged } from './parts.js';
import type { Writer } from './writer.js';

/** The visible ASCII characters that `case` leaves as they are. */
const UNCHANGED = { lower: '!-@\\[-~', upper: '!-`{-~', none: '!-~' };

export function describeText(shape: Shape, site: FieldSite, writer: Writer): JsonSchema {
  const { isInput, job } = writer;
  const rules = writer.rules(shape, site);
  const isTidied = (shape.trim || shape.case) && isInput && !job.isApi;
  let parts = isTidied && rules.length ? [whenTidy(shape, combined(rules))] : rules;
  const empty = emptyTextIn(shape, site, writer);
  // That optional text may be empty is not the usual way to write it.
  const isUsual = shape.allowEmpty || shape.default === '' || !(job.isApi && isInput);
  if (empty === 'refused' && !parts.some((part) => part.minLength || part.enum))
    parts = [{ minLength: 1 }, ...parts];
  if (empty === 'excused' && isUsual && !isTidied)
    parts = orEmpty(job.isApi ? withLimitsMerged(parts) : parts);
  return writer.typed('string', shape, parts);
}

/** What becomes of `''` in JSON: it is sure to fail, it passes whatever the rules say, or they decide. */
export function emptyTextIn(shape: Shape, site: FieldSite, writer: Writer): 'refused' | 'excused' | 'tested' {
  const isRequired = !site.mayLack && !shape.optional && shape.default === undefined;
  const field = { ...shape, holds: TYPES[shape.type].holds, isRequired };
  const outcome = outcomeOf('typed', 'blank', field, { isSkippable: false });
  if (outcome !== 'required' && outcome !== 'value') return 'excused';
  const isRefused = outcome === 'required' || (shape.exact && writer.refusesEmptyText(shape));
  return isRefused && !site.overridden ? 'refused' : 'tested';
}

/** Rules see text after `trim` and `case`, so they speak only for text that those leave alone. */
function whenTidy(shape: Shape, keywords: JsonSchema): JsonSchema {
  const visible = UNCHANGED[shape.case ?? 'none'];
  return when({ type: 'string', pattern: `^[${visible}]([ ${visible}]*[${visible}])?$` }, keywords);
}

function orEmpty(parts: readonly JsonSchema[]): JsonSchema[] {
  const others = parts.filter((part) => !part.enum);
  return [
    ...parts.filter((part) => part.enum).map((part) => withChoice(part, [''])),
    ...(others.length ? [{ anyOf: [combined(others), { const: '' }] }] : []),
  ];
}
