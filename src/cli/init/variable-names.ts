import { sourceOf } from '../../config/inspecting/origin.js';
import type { MapNode, Node } from '../../formats/nodes/node.js';
import type { Issue } from '../../inspector/internal.js';
import type { Field, FieldType, Group, Schema } from '../../schema/internal.js';

/** An entry of node-config's `custom-environment-variables`: a name, or `__name` with `__format`. */
interface NamedVariable {
  readonly name: string;
  readonly format: string | undefined;
}

export type NamedGroup = Map<string, Named>;
export type Named = NamedVariable | NamedGroup;

/** The types that read a variable as a `__format` does. The first serves where no file has a value. */
export const TYPES_OF_FORMAT: ReadonlyMap<string, readonly FieldType[]> = new Map([
  ['number', ['number', 'integer']],
  ['boolean', ['boolean']],
  ['json', ['map', 'object', 'list', 'number', 'integer', 'boolean']],
]);

const BENEATH_NULL = 'These variables set nothing while this key is null. Remove the null from the files';

/** The variables that the file names, by key. */
export function variablesNamedIn(map: MapNode): NamedGroup {
  const group: NamedGroup = new Map();
  for (const [key, node] of map.value) {
    const named = isGroup(node) ? variablesNamedIn(node) : variableOf(node);
    if (named && !(named instanceof Map && !named.size)) group.set(key, named);
  }
  return group;
}

/** A warning for each entry of the file that the schema does not read as node-config does. */
export function unmatchedVariables(node: Node, schema: Schema | undefined, path: string[] = []): Issue[] {
  const field = typeof (schema as Field | undefined)?.type === 'string' ? (schema as Field) : undefined;
  const warning = (message: string | undefined): Issue[] =>
    message
      ? [
          {
            path: path.join('.'),
            segments: path,
            rule: 'variableNames',
            params: {},
            message,
            source: sourceOf(node) ?? {},
          },
        ]
      : [];
  if (!isGroup(node)) return warning(mismatchOf(variableOf(node), field));
  const fields = (field ? field.fields : schema) as Group | undefined;
  const inner = [...node.value].flatMap(([key, child]) =>
    unmatchedVariables(child, fields && Object.hasOwn(fields, key) ? fields[key] : undefined, [...path, key]),
  );
  return [...warning(fields && field?.nullable ? BENEATH_NULL : undefined), ...inner];
}

function mismatchOf(variable: NamedVariable | undefined, field: Field | undefined): string | undefined {
  if (!variable) return "This was left out, since it is neither a variable's name nor has one as __name";
  const { name, format } = variable;
  if (field?.env !== name)
    return `${name} was left out, since the files have no group of fields above this key`;
  if (format === undefined) return undefined;
  if (!TYPES_OF_FORMAT.get(format)?.includes(field.type))
    return `${name} is read as the type ${field.type}, and not in the format "${format}". Review the field`;
  if (field.type === 'map')
    return `${name} is taken for a JSON object. If it holds something else, change the type`;
  if (field.type === 'object') return `${name} replaces this whole object, where node-config merges into it`;
  return undefined;
}

function isGroup(node: Node): node is MapNode {
  return node.kind === 'map' && !node.value.has('__name') && !node.value.has('__format');
}

function variableOf(node: Node): NamedVariable | undefined {
  const part = (key: string): unknown => (node.kind === 'map' ? node.value.get(key)?.value : undefined);
  const name = part('__name') ?? node.value;
  const format = part('__format');
  if (typeof name !== 'string' || !name) return undefined;
  return { name, format: typeof format === 'string' ? format : undefined };
}
