import { refuse } from './misuse.js';
import { isOneSlip, unknownName } from './suggest.js';

interface Checking {
  /** What the error calls a key. Default `option`. */
  readonly kind?: string;
  /** Ends the error, in place of the list of names. */
  readonly hint?: string;
  /** Refuse only what is one slip from a name: other keys may belong to a caller that hands its own options on. */
  readonly allowsUnrelated?: boolean;
  /** Keys that are near a name, and yet no miss. */
  readonly unrelated?: readonly string[];
}

/** Throws for a key that is not among the names, and suggests the nearest. */
export function checkOptions(
  options: object,
  names: readonly string[],
  { kind = 'option', hint, allowsUnrelated, unrelated }: Checking = {},
): void {
  for (const name in options) {
    if (names.includes(name) || unrelated?.includes(name)) continue;
    if (!allowsUnrelated || names.some((known) => isOneSlip(name, known)))
      refuse(`${unknownName(kind, name, names)} ${hint ?? `The ${kind}s are ${names.join(', ')}`}`);
  }
}
