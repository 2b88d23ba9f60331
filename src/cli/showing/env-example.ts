import {
  type FieldVariables,
  isRequired,
  makesDefault,
  type Shape,
  TYPES,
  type VariableField,
} from '../../schema/internal.js';
import { likelySecrets, Spot } from '../../secrets/secrets.js';
import { addTo } from '../../support/groups.js';
import { toData, toJson } from './json.js';

/**
 * The lines of a `.env.example`. Only a required variable is left to be filled in. The others are commented
 * out: a default in a variable would override the config files.
 */
export function envExample({ fields }: FieldVariables): string[] {
  const byName = new Map<string, VariableField[]>();
  for (const field of fields)
    if (field.shape.env || !field.hasFields) addTo(byName, field.names[0] as string, field);
  const entries = Array.from(byName, ([name, users]) => {
    const isSecret = users.some(isSecretField);
    const [first] = users as [VariableField];
    const value = isSecret ? '' : defaultText(first, name);
    const isNeeded = users.some((field) => isRequired(field));
    return [...users.flatMap(commentOn), isNeeded ? `${name}=` : `# ${name}=${value}`];
  });
  return entries.flatMap((lines, at) => (at ? ['', ...lines] : lines));
}

function isSecretField({ shape, around }: VariableField): boolean {
  return around.some(({ secret }) => secret) || new Spot([shape]).takesSecret;
}

function commentOn(field: VariableField): string[] {
  const { description, type, values, deprecated } = field.shape;
  const isSecret = isSecretField(field);
  const facts = [
    values && !isSecret ? `one of ${values.join(' | ')}` : type,
    isRequired(field) && 'required',
    isSecret && 'secret',
    deprecated && (deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`),
  ];
  const text = [description?.trim(), `${field.path.join('.')}: ${facts.filter(Boolean).join(', ')}`];
  return text
    .flatMap((part) => part?.split(/\r\n|[\r\n\u2028\u2029]/) ?? [])
    .map((line) => `# ${line}`.trimEnd());
}

/** The default as a variable would spell it. Empty if there is none to show, or it looks secret. */
function defaultText({ shape, path }: VariableField, name: string): string {
  if (shape.default === undefined || shape.default === null || makesDefault(shape)) return '';
  const value = toData(shape.default);
  const isSwitchOrAmount = typeof value === 'boolean' || TYPES[shape.type].isAmount;
  if (!isSwitchOrAmount && likelySecrets(value, [name, ...path]).length) return '';
  if (typeof value !== 'object') return quoted(`${value}`);
  // Under `any`, a variable's JSON would stay text.
  return TYPES[shape.type].inVariable ? quoted(containerText(value, shape)) : '';
}

function containerText(value: unknown, { type }: Shape): string {
  const isWord = (item: unknown): boolean => typeof item !== 'object' && /^[\w.:/@*-]+$/.test(`${item}`);
  const isPlainList = Array.isArray(value) && value.length > 0 && value.every(isWord);
  return isPlainList && TYPES[type].inVariable === 'list' ? value.join(',') : toJson(value, '');
}

/** On one line, in the quotes that this package, dotenv and a shell agree on most. */
function quoted(text: string): string {
  if (/^[\w.,:/@%+=*-]*$/.test(text)) return text;
  if (!/['\r\n\t]/.test(text)) return `'${text}'`;
  const escapes: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };
  return `"${text.replace(/["\\$\n\r\t]/g, (mark) => `\\${escapes[mark] ?? mark}`)}"`;
}
