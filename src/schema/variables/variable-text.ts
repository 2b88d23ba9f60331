import { isUnsetVariable, spellingAt, type Visit } from '../../inspector/internal.js';
import type { Segment } from '../../support/path.js';
import { isPlainObject } from '../../support/plain-object.js';
import { fromVariable } from '../environment.js';
import type { Shape } from '../shape.js';
import { warnOnce } from '../warn-once.js';
import type { FieldVariables } from './field-variables.js';
import { innerShape } from './inner-shape.js';

const UNEXPANDED = `This text is taken as it is, since \${NAME} is replaced only with the option expand (--expand)`;

/**
 * Makes the text in a Config that came from variables ready for the schema, as a field's own variable is:
 * blank is absent, and a list or JSON is taken apart. It also warns of each `${NAME}` that was left as it is.
 */
export function withVariableText(visit: Visit, root: Shape, table: FieldVariables | undefined): unknown {
  const prepare = (value: unknown, shape: Shape | undefined, path: readonly Segment[]): unknown => {
    if (typeof value === 'string') return prepareText(value, shape, path);
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    // Data that a parent has put here is in no file, and may be circular.
    if (spellingAt(visit, path, value).isVariable === undefined) return value;
    let isChanged = false;
    const entries = Object.entries(value).map(([name, given]) => {
      const key = Array.isArray(value) ? +name : name;
      const inner = innerShape(shape, key, value);
      const isUnknown = !inner && shape?.fields;
      const prepared = isUnknown ? given : prepare(given, inner, [...path, key]);
      isChanged ||= !Object.is(prepared, given);
      return [key, prepared] as const;
    });
    if (!isChanged) return value;
    if (Array.isArray(value)) return entries.map(([, item]) => item);
    return Object.fromEntries(entries.filter(([, child]) => child !== undefined));
  };

  const prepareText = (text: string, shape: Shape | undefined, path: readonly Segment[]): unknown => {
    const prepared = shape && (isUnsetVariable(text, shape) ? undefined : fromVariable(text, shape.type));
    if ((!shape || prepared === text) && !text.includes('${')) return text;
    const { isVariable, reference: source } = spellingAt(visit, path, text);
    if (source && !path.some((_, at) => table?.sets(path.slice(0, at + 1))))
      warnOnce(visit, { code: 'unexpandedVariable', message: UNEXPANDED, source, path });
    return isVariable && shape && path.length + text.length > 0 ? prepared : text;
  };

  return prepare(visit.value, root, []);
}
