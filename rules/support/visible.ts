const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Text with a character that can be seen, or anything else that is there. */
export function saysSomething(value: unknown): boolean {
  if (typeof value !== 'string') return value != null;
  // A first character from `!` to `~` settles most text without the regular expression.
  const first = value.charCodeAt(0);
  return (first > 32 && first < 127) || VISIBLE.test(value);
}
