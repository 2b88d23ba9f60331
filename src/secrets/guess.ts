import type { Segment } from '../support/path.js';

const LIKELY_NAME =
  /passw(or)?d|passphrase|secret|credential|(api|access|private|auth|signing)_?(key|token)|(^|_)(pass|pwd|pw|pin|tokens?|keys?|salt|pepper|dsn|auth|authorization|bearer|jwt|signature|cookie|hash|webhook)$/;
const SURE_NAME =
  /(passw(or)?d(_?(confirm(ation)?|\d))?|passphrase|(api|access|private|secret|signing|encryption)_?key|(api|access|auth)token)s?$|secret$|(^|_)(pwd|token)$/;
const LIKELY_TEXT =
  /:\/\/[^/@\s:]{0,256}[:@](?:(?!:\/\/)[^@\s]){0,256}@|:\/\/[^/@\s]{1,256}@|PRIVATE KEY|(pass(word|wd)?|pwd|secret|token|key)["']?\s{0,9}[=:]/i;

const LONG_WORDS = /(?<![A-Za-z\d+])[A-Za-z\d+]{20}[A-Za-z\d+]*/g;

/** No more of a key is read, since thousands of faults may lie beneath a huge one. */
export const LONGEST_NAME = 256;

/** Each matches what leads up to a credential, and then the credential. */
const CREDENTIALS = [
  // People leave `@`, `/` and spaces unescaped in a URL's password. Digits before a path are a port.
  /(:\/\/[^\s/:[]{0,256}:)(?!\d{1,5}[/\s])((?:(?!:\/\/)\S){1,4096}|[^\n/@]{1,256})(?=@)/g,
  // A token in place of the user.
  /(:\/\/)([\w-]{20,256})(?=(?::[^\s/@]{0,256})?@)/g,
  // A query, a connection string, or a `NAME=value` in a list.
  /((?:passw(?:or)?d|pwd|secret|token|(?:api|access|account|secret)[_-]?key) ?= ?)("[^"]{1,4096}"|'[^']{1,4096}'|[^;&\n]+)/gi,
];

/**
 * How much a name says. `sure` is for `dbPassword` and `apiKey`. `likely` is also for `sortKey` and `auth`, and
 * is enough only where a wrong guess costs little.
 */
export function suspicionOf(name: Segment): 'sure' | 'likely' | undefined {
  const words = `${name}`
    .slice(-LONGEST_NAME)
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-. :]/g, '_')
    .toLowerCase();
  if (SURE_NAME.test(words)) return 'sure';
  return LIKELY_NAME.test(words) ? 'likely' : undefined;
}

/** A guess for values that no schema speaks for: by the names on their path, or by their looks. */
export function looksSecret(segments: readonly Segment[], value: unknown): boolean {
  if (segments.some(suspicionOf)) return true;
  return (
    typeof value === 'string' && (LIKELY_TEXT.test(value) || hasToken(value) || !!credentialsIn(value)[0])
  );
}

/** A long, unbroken mix of letters and digits, as generated keys are. */
function hasToken(text: string): boolean {
  return !!text.match(LONG_WORDS)?.some((word) => /\d/.test(word) && /[a-z]/i.test(word));
}

/** The text with each password of a URL or a connection string replaced. */
export function replaceCredentials(text: string, replace: (credential: string) => string): string {
  if (!/[@=]/.test(text)) return text;
  return CREDENTIALS.reduce(
    (rest, pattern) =>
      rest.replace(pattern, (_, lead: string, credential: string) => lead + replace(credential)),
    text,
  );
}

export function credentialsIn(text: string): string[] {
  const found: string[] = [];
  replaceCredentials(text, (credential) => {
    found.push(credential);
    return credential;
  });
  return found;
}

/** In a script that is written without spaces, a run of letters may be a whole sentence. */
const WORD = /^[\p{L}\p{M}]+$/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const OPENING_QUOTE = /(["'`‘’‚“”„«»‹›「『]|[«‹]\s)$/;
const CLOSING_QUOTE = /^(["'`‘’“”«»‹›」』]|\s[»›])/;

export function isQuoted(text: string, at: number, message: string): boolean {
  const end = at + text.length;
  return (
    OPENING_QUOTE.test(message.slice(Math.max(0, at - 2), at)) &&
    CLOSING_QUOTE.test(message.slice(end, end + 2))
  );
}

/** Whether a text reads as a word of the sentence: letters alone, and not between quotes. */
export function readsAsWord(text: string, at: number, message: string): boolean {
  return WORD.test(text) && !UNSPACED.test(text) && !isQuoted(text, at, message);
}
