/** Text, or a finite number as it is written. */
export function scalarText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'bigint' || Number.isFinite(value) ? `${value}` : undefined;
}

/** Text, or a code that JSON or YAML made a number, provided that it has kept all its digits. */
export function codeText(value: unknown): string | undefined {
  return typeof value === 'number' && !(Number.isSafeInteger(value) && value >= 0)
    ? undefined
    : scalarText(value);
}
