import { escapeControls } from '../../../support/escape-controls.js';

// A template may print built-in messages raw, so what they take from a schema has no meaning in a page.

const SHORT_AND_PLAIN = /^(?:(?![<>&"'`])[ -~]){1,60}$/;
const LONGEST = 300;
const LOOKALIKES: Readonly<Record<string, string>> = {
  '<': '‹',
  '>': '›',
  '&': '＆',
  '"': '”',
  "'": '’',
  '`': '’',
};

/** Whether a message can show the text as it is. */
export function isPlain(text: string): boolean {
  return SHORT_AND_PLAIN.test(text);
}

/** The same for a name, which may have letters of any script. */
export function isPlainName(name: unknown): name is string {
  return typeof name === 'string' && (isPlain(name) || isPlain(name.replace(/[\p{L}\p{M}]/gu, 'a')));
}

/** A pattern of the same meaning that a message can show, unless it holds a tag or a look-behind. */
export function quotedPattern(pattern: string): string | undefined {
  const unnamed = pattern.replace(/\(\?<\w+>/g, '(');
  if (/<[a-z!=]/i.test(unnamed)) return undefined;
  const escaped = unnamed.replace(/\\?([<>&"'`])|\\./gs, (whole, character?: string) =>
    character ? `\\x${character.charCodeAt(0).toString(16)}` : whole,
  );
  return shortened(escapeControls(escaped));
}

/** The first paragraph of a description, on one line. */
export function quotedProse(description: unknown): string | undefined {
  if (typeof description !== 'string') return undefined;
  const [paragraph = ''] = description.trim().split(/\n\s*\n/, 1);
  const line = paragraph
    .replace(/\s+/g, ' ')
    .replace(/[<>&"'`]/g, (character) => LOOKALIKES[character] ?? '');
  return shortened(escapeControls(line)) || undefined;
}

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST).join('')}…` : text;
}
