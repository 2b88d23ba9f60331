// Full-width forms are left out: in an address they are a slip of the input method.
const FOREIGN_LETTER = /(?![ -~\p{DI}！-～])[\p{L}\p{M}\p{Nd}]/gu;

/** Tests an ASCII pattern, with each visible letter, mark or digit of another script standing as `a`. */
export function matchesInAnyScript(pattern: RegExp, text: string): boolean {
  return pattern.test(text) || (/[^ -~]/.test(text) && pattern.test(text.replace(FOREIGN_LETTER, 'a')));
}
