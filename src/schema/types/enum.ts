import { checkboxValue, type Refusal, toBoolean, toNumber } from '../../inspector/internal.js';
import { nearest } from '../../support/suggest.js';
import { refusal } from '../faults.js';
import { asList } from '../field-reader.js';
import type { Shape } from '../shape.js';
import { scalarType, type TypeDefinition } from './type-definition.js';

type Choice = string | number | boolean;

/** More would bury the rest of the message. */
const MOST_LISTED = 10;

function isChoice(value: unknown): value is Choice {
  return typeof value === 'boolean' || Number.isFinite(value) || (typeof value === 'string' && value !== '');
}

function toChoice(value: unknown, { values = [], isHidden }: Shape): Choice | Refusal {
  if (values.includes(value as Choice)) return value as Choice;
  if (typeof value !== 'string') return refusalOf(undefined, values, isHidden);
  // Numbers come first, since `1` is a boolean too.
  const spelt = [toNumber(value), toBoolean(value)].find((reading) => values.includes(reading as Choice));
  return spelt ?? refusalOf(value, values, isHidden);
}

function refusalOf(text: string | undefined, values: readonly Choice[], isHidden: boolean): Refusal {
  if (isHidden) return refusal('enum.unlisted');
  // Any short number is one edit away from many others, so only words are suggested.
  const words = values.filter((choice) => typeof choice === 'string');
  const suggestion = text && nearest(text, words);
  if (values.length > MOST_LISTED)
    return suggestion ? refusal('enum.unlistedSuggestion', { suggestion }) : refusal('enum.unlisted');
  const choices = [...values];
  return suggestion ? refusal('enum.suggestion', { choices, suggestion }) : refusal('enum', { choices });
}

export const ENUM: TypeDefinition = /* @__PURE__ */ scalarType({
  options: ['values'],
  read(reader) {
    const values = asList(reader.field.values);
    return values.length && values.every(isChoice)
      ? { values: [...values] }
      : reader.refuse('values', "expected a list of text, numbers or booleans, without ''");
  },
  parse: toChoice,
  // A file's `1.10` is the choice '1.10'.
  respell: (value, slot) => slot.spelling(value).typed ?? checkboxValue(value, slot.reading),
});
