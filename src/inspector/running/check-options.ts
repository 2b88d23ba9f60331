import { refuse } from '../../support/misuse.js';
import { checkOptions } from '../../support/options.js';

/** How `check` reads a value, and words its messages. */
export interface CheckOptions {
  /** An absent value logs nothing. */
  readonly optional?: boolean | undefined;
  /** Stop at the first rule that fails. */
  readonly bail?: boolean | undefined;
  /** Names the field in its messages, in place of "This field". */
  readonly label?: string | undefined;
  /** Text loses white space and invisible marks at both ends, before the rules and in the report's value. */
  readonly trim?: boolean | undefined;
  /** Changes the letters of text, before the rules and in the report's value. */
  readonly case?: 'lower' | 'upper' | undefined;
  /** Converts the value as a schema's field does, before the rules and in the report's value. */
  readonly type?: 'string' | 'integer' | 'number' | 'boolean' | 'date' | 'file' | undefined;
  /** `null` and a form's blank input give `null`. */
  readonly nullable?: boolean | undefined;
  /** Takes the place of an absent value. A function is called for it, and `null` implies `nullable`. */
  readonly default?: unknown;
  /** Logged in place of any other message of this check. */
  readonly message?: string | undefined;
}

const NAMES: readonly string[] = [
  'optional',
  'bail',
  'label',
  'trim',
  'case',
  'type',
  'nullable',
  'default',
  'message',
] satisfies (keyof CheckOptions)[];
const OPTIONAL: CheckOptions = { optional: true };
const NONE: CheckOptions = {};

/** The last argument of `check`, where `true` means `{ optional: true }`. */
export function readCheckOptions(given: boolean | CheckOptions | undefined): CheckOptions {
  if (!given) return NONE;
  if (given === true) return OPTIONAL;
  checkOptions(given, NAMES, { allowsUnrelated: true });
  if (given.case !== undefined && given.case !== 'lower' && given.case !== 'upper')
    refuse("The option case must be 'lower' or 'upper'");
  return given;
}
