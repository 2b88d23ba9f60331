import type { Core } from '../../inspector/internal.js';
import type { Shape } from '../../schema/internal.js';
import type { JsonSchema } from '../types.js';
import { describeForeign } from './foreign.js';
import type { FieldSite, Subject } from './job.js';
import { orNull } from './parts.js';
import type { Writer } from './writer.js';

/** A function that makes a new inspector for each level of a tree has no end, and no loop to refer to. */
const MOST_ALIKE = 3;

/** A field of the type `child`. Nothing is known of a hand-written inspector. */
export function describeChild(shape: Shape, site: FieldSite, writer: Writer): JsonSchema {
  const { core, schema } = (shape.child as NonNullable<Shape['child']>)();
  const subject = core.schema;
  const name = nameAt(shape.place);
  if (subject) return orNull(describeSubject(subject, name, site, writer), shape.nullable);
  // Another library would write the defaults and choices of a secret.
  if (site.secret || site.overridden) return {};
  return orNull(describeForeign(schema, name, writer.job), shape.nullable);
}

/** A child that was given to `add`. The default style takes any value where such a child holds itself. */
export function describeAddedChild(name: string, core: Core, site: FieldSite, writer: Writer): JsonSchema {
  const subject = writer.subject.runsChildren() && core.schema;
  const isLoop = [...writer.parents, writer].some((outer) => outer.subject.core === core);
  return subject && (!isLoop || writer.job.isApi) ? describeSubject(subject, name, site, writer) : {};
}

function describeSubject(subject: Subject, name: string, site: FieldSite, writer: Writer): JsonSchema {
  const line = [...writer.parents, writer].map((outer) => outer.subject);
  const outline = outlineOf(subject.shape);
  const isEndless = line.filter(({ shape }) => outlineOf(shape) === outline).length >= MOST_ALIKE;
  return isEndless && !line.includes(subject) ? {} : writer.forChild(subject).whole(site, name);
}

/** What the inspectors that one function makes have in common. */
function outlineOf({ type, fields, members, items }: Shape): string {
  const entries = Array.from(fields ?? [], ([key, field]) => `${key}:${outlineOf(field)}`);
  return `${type}(${[...entries, ...(items ? [items] : (members ?? [])).map(outlineOf)]})`;
}

/** The nearest key, which names a definition for the child. */
function nameAt(place: Shape['place']): string {
  const isKey = (segment: unknown): boolean => !/^(\d+|items|of|fields)$/.test(`${segment}`);
  return `${place.findLast(isKey) ?? ''}`;
}
