const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Text with a character that can be seen, or anything else that is there. */
export function saysSomething(value: unknown): boolean {
  return typeof value === 'string' ? /[!-~]/.test(value) || VISIBLE.test(value) : value != null;
}
