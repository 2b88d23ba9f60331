const CHARACTERS_A_VALUE = 64;

/** How many values more a text counts as where it is repeated, so that templates cannot multiply it freely. */
export function weightOf(value: unknown): number {
  return typeof value === 'string' ? Math.floor(value.length / CHARACTERS_A_VALUE) : 0;
}
