const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Text with a character that can be seen, or anything else that is there. */
export function saysSomething(value: unknown): boolean {
  return typeof value === 'string' ? startsVisibly(value) || VISIBLE.test(value) : value != null;
}

/** True for a first character from `!` to `~`, which settles most text without a regular expression. */
function startsVisibly(text: string): boolean {
  return text.charCodeAt(0) > 32 && text.charCodeAt(0) < 127;
}
