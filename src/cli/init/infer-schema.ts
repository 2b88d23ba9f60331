import { expansionOf } from '../../formats/env/references.js';
import { itemsOf } from '../../formats/nodes/lone-element.js';
import { layersOf } from '../../formats/nodes/merge.js';
import { isUntyped, isXml, type MapNode, type Node, type ScalarNode } from '../../formats/nodes/node.js';
import { toPlain } from '../../formats/nodes/plain.js';
import {
  type Field,
  type FieldType,
  type Group,
  type Schema,
  type Shape,
  TYPES,
} from '../../schema/internal.js';
import { holdsPairName, likelySecrets, looksSecret } from '../../secrets/secrets.js';
import { addTo } from '../../support/groups.js';
import { type Named, type NamedGroup, TYPES_OF_FORMAT } from './variable-names.js';

/** A schema nests up to twice as deep as its data, and must itself stay within the limit of 100 levels. */
const MAX_DEPTH = 40;

/** Matched against a key in snake case. `password_resets_per_hour` counts something, and `db_password` is one. */
const QUANTITY =
  /^(max|min|num)(imum)?_|_per_|(^|_)(count|length|limit|size|ttl|timeout|age|lifetime|expiry|expiration|expires(_in)?|interval|rounds|cost|attempts|retries|port|ms|seconds|minutes|hours|days)$/;
const CREDENTIAL =
  /(passw(or)?d|passphrase|secret|token|(api|access|private|secret|signing|encryption)_?key|(^|_)(pass|pwd|pw|pin))$/;

type Path = readonly string[];

/** A schema that each of the roots passes. It holds keys, types and the names of variables, and no value. */
export function inferSchema(roots: readonly MapNode[], variables?: NamedGroup): Schema {
  const field = mapField(roots, [], variables);
  return field.fields ?? field;
}

/** The schema for all the nodes that stand at one place, as the same key does in each item of a list. */
function schemaFor(nodes: readonly Node[], path: Path, isSometimesMissing = false, named?: Named): Schema {
  const isNull = (node: Node): boolean => node.value === null;
  const isAbsent = (node: Node): boolean => node.value === '' || node.value === undefined;
  const given = nodes.filter((node) => !isNull(node) && !isAbsent(node));
  const [group, variable] = named instanceof Map ? [named] : [undefined, named];
  const blanks = nodes.filter(isAbsent);
  const inferred = fieldFor(given, blanks, path, group);
  const field = variable && !blanks.length ? forVariable(inferred, given, variable.format) : inferred;
  const key = snakeCase(path.findLast((segment) => !/^\d+$/.test(segment)) ?? '');
  const isQuantity = TYPES[field.type].kind === 'number' && QUANTITY.test(key);
  const isGuessed = (): boolean =>
    holdsLikelySecret(nodes, path) ||
    (!!variable && field.type !== 'boolean' && looksSecret([...path, variable.name], undefined));
  const isSecret = field.secret || (!field.fields && !field.items && !isQuantity && isGuessed());
  const flags = {
    // A group that only variables fill has nothing that is required.
    ...(((isSometimesMissing && (nodes.length > 0 || !group)) || blanks.length > 0) && { optional: true }),
    ...(nodes.flatMap(layersOf).some(isNull) && { nullable: true }),
    ...(variable && { env: variable.name }),
    ...(isSecret && { secret: true }),
  };
  if (field.fields && !Object.keys(flags).length) return field.fields;
  // The next password need not be all digits, as this one is.
  const isDigits =
    isSecret &&
    field.type === 'integer' &&
    CREDENTIAL.test(key) &&
    !variable?.format &&
    given.every(canBeText);
  return { ...field, ...(isDigits && { type: 'string' }), ...flags };
}

/** The format of a variable decides the type where the files have no value, or only such a value as text. */
function forVariable(field: Field, given: readonly Node[], format: string | undefined): Field {
  const types = format === undefined ? (['string'] as const) : TYPES_OF_FORMAT.get(format);
  const [type] = types ?? [];
  if (!type || types?.includes(field.type)) return field;
  const fits = ({ value }: Node): boolean =>
    typeof value === 'string' && !!types?.includes(typeOfText(value));
  return !given.length || (format !== 'json' && given.every(fits)) ? { type } : field;
}

function snakeCase(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-. :]/g, '_')
    .toLowerCase();
}

function fieldFor(
  given: readonly Node[],
  blanks: readonly Node[],
  path: Path,
  variables?: NamedGroup,
): Field {
  if (variables && !given.length && !blanks.length) return mapField([], path, variables);
  if (!given.length) return { type: blanks.length ? 'string' : 'any' };
  if (given.every((node) => node.kind === 'scalar')) return { type: scalarType(given, blanks.length > 0) };
  // Only XML has empty text for an empty container.
  if (path.length > MAX_DEPTH || !blanks.every(isXml)) return { type: 'any' };
  if (given.every((node) => node.kind === 'map'))
    return mapField(
      [...given, ...blanks.map((blank) => ({ ...blank, value: new Map() }) as MapNode)],
      path,
      variables,
    );
  if (!given.some((node) => node.kind === 'list') || !given.every(itemsOf)) return { type: 'any' };
  const items = given.flatMap((node) => itemsOf(node) ?? []);
  return { type: 'list', ...(items.length > 0 && { items: schemaFor(items, [...path, '0']) }) };
}

function mapField(maps: readonly MapNode[], path: Path, variables?: NamedGroup): Field {
  const byKey = new Map<string, Node[]>();
  for (const map of maps) for (const [key, node] of map.value) addTo(byKey, key, node);
  for (const key of variables?.keys() ?? []) if (!byKey.has(key)) byKey.set(key, []);
  if (!byKey.size && path.length) return { type: 'map' };
  // The keys are themselves tokens, or URLs with a password.
  const isSecretKey = (key: string): boolean =>
    looksSecret([], key) && (/\d.*\d.*\d.*\d/.test(key) || key.includes('@'));
  if (path.length && [...byKey.keys()].some(isSecretKey)) return { type: 'map', secret: true };
  const fields = Array.from(byKey, ([key, nodes]) => [
    key,
    // The `key` of `<add key="…" value="…"/>` holds a name, and no secret.
    schemaFor(
      nodes,
      [...path, holdsPairName(byKey, key) ? 'name' : key],
      !nodes.length || nodes.length < maps.length,
      variables?.get(key),
    ),
  ]);
  return { type: 'object', fields: Object.fromEntries(fields) as Group };
}

function scalarType(nodes: readonly ScalarNode[], isSometimesBlank: boolean): FieldType {
  const types = new Set(nodes.map(typeOf));
  if (types.has('number')) types.delete('integer');
  const [only] = types;
  if (only && only !== 'string' && types.size === 1 && !isSometimesBlank) return only;
  const isText = (node: ScalarNode): boolean => typeof node.value === 'string' || typeOf(node) === 'string';
  return nodes.every(isText) ? 'string' : 'any';
}

function typeOf(node: ScalarNode): FieldType {
  const { value, typed } = node;
  if (typeof value === 'string')
    return isUntyped(node) || expansionOf(node)?.isVariable ? typeOfText(value) : 'string';
  // A postcode or an identifier, which a number would spoil.
  if (typed && /^0\d+$/.test(typed)) return 'string';
  const type = firstType((name) => TYPES[name].isReady?.(value));
  if (type === 'integer' && typed?.includes('.')) return 'number';
  return type ?? (typed && typeof value === 'bigint' ? 'string' : 'any');
}

/** Text counts as another type only if its value is written back the same: not `01234`, not `1.10`. */
function typeOfText(text: string): FieldType {
  const fits = (type: FieldType): unknown => {
    const { isReady, parse } = TYPES[type];
    const value = isReady && parse?.(text, { type } as Shape);
    return isReady?.(value) && `${value}`.toLowerCase() === text.toLowerCase();
  };
  // JavaScript itself writes `1e+21` so, but in a file that is as likely a code.
  return (!/e[+-]/i.test(text) && firstType(fits)) || 'string';
}

/** Any text is a string and any integer a number, so the one is left out and the other comes first. */
function firstType(fits: (type: FieldType) => unknown): FieldType | undefined {
  return (['integer', ...Object.keys(TYPES)] as FieldType[]).find((type) => type !== 'string' && fits(type));
}

/** Overridden values count: a default URL may lack the password that another has. A switch is no secret. */
function holdsLikelySecret(nodes: readonly Node[], path: Path): boolean {
  return nodes.flatMap(layersOf).some((node) => {
    if (expansionOf(node)?.secrets.length) return true;
    if (node.kind === 'scalar') return typeOf(node) !== 'boolean' && looksSecret(path, node.value);
    return looksSecret(path, undefined) || likelySecrets(toPlain(node), path).length > 0;
  });
}

function canBeText(node: Node): boolean {
  return node.kind === 'scalar' && (typeof node.value === 'string' || node.typed !== undefined);
}
