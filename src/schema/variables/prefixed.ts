import type { Visit } from '../../inspector/internal.js';
import { conceal } from '../../secrets/secrets.js';
import { copyOf, isRecord, partOf, setOwn } from '../../support/plain-object.js';
import { fromVariable, readVariable, variableFor } from '../environment.js';
import { makesDefault, type Shape } from '../shape.js';
import { warnOnce } from '../warn-once.js';
import type { FieldVariables, VariableField } from './field-variables.js';
import { shapeAt } from './inner-shape.js';

/**
 * Lays the variables that have the prefix over the visit's data, and warns of those that fit no field.
 * A field reads its own `env` later, so that wins.
 */
export function applyPrefixed(visit: Visit, root: Shape, table: FieldVariables): void {
  for (const { name, meant } of table.strays()) {
    const message = `This variable sets no field${meant ? `. Did you mean "${meant}"?` : ''}`;
    const params = { variable: name, ...(meant && { suggestion: meant }) };
    warnOnce(visit, { code: 'unknownVariable', message, params, source: table.sourceOf(name) });
  }
  for (const field of table.fields) {
    const { path, prefixed, shape } = field;
    if (!prefixed || !variableFor(prefixed, table, shape) || !isReachable(visit.value, field)) continue;
    const text = readVariable(prefixed, table, shape, visit, path);
    const value = typeof text === 'string' ? fromVariable(text, shape.type) : text;
    const put = (given: unknown, depth: number): unknown => {
      const key = path[depth];
      if (key === undefined) {
        if (visit.core.isSecretAt(path, visit)) conceal(visit, given);
        return value;
      }
      const copy = { ...((given ?? defaultOf(shapeAt(root, path.slice(0, depth)))) as object) };
      setOwn(copy, key, put(partOf(copy, key), depth + 1));
      return copy;
    };
    visit.value = put(visit.value, 0);
  }
}

/** A wrong value on the way must stay, for the schema to refuse. */
function isReachable(data: unknown, { path }: VariableField): boolean {
  return path.every((_, depth) => {
    const holder = path.slice(0, depth).reduce(partOf, data);
    return holder === undefined || holder === null || holder === '' || isRecord(holder);
  });
}

/** The rest of an object's default still holds when a variable sets one of its keys. */
function defaultOf(shape: Shape | undefined): unknown {
  return shape && (makesDefault(shape) ? (shape.default as () => unknown)() : copyOf(shape.default));
}
