import type { Entry, Source } from './issue.js';

/** Spells out what a terminal would obey: control characters, line breaks and direction overrides. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `file:line:column`, or `$NAME` for a variable. */
export function formatSource({ file, line, column, env }: Source = {}): string {
  return env ? `$${env}` : [file, line, column].filter(Boolean).join(':');
}

export function formatEntry(entry: Entry, prefix: string): string {
  const line = [formatSource(entry.source), entry.path, prefix + entry.message].filter(Boolean).join('  ');
  const excerpt = entry.excerpt?.();
  return escapeControls(line) + (excerpt ? `\n${excerpt}` : '');
}
