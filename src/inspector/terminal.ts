import type { Entry, Source } from './issue.js';

/** Spells out what a terminal would obey: control characters, line breaks and direction overrides. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${`000${character.charCodeAt(0).toString(16)}`.slice(-4)}`,
  );
}

/** `file:line:column`, or `$NAME` for a variable. */
export function formatSource({ file, line, column, env }: Source = {}): string {
  return env ? `$${env}` : [file, line, column].filter(Boolean).join(':');
}

export function formatEntry(entry: Entry, prefix: string): string {
  const line = escapeControls((entry.path && `${entry.path}  `) + prefix + entry.message);
  return entry._locate?.(line) ?? line;
}

/** Gives an entry its source, which `format` prints before the message, and any excerpt to print beneath. */
export function place(entry: Entry, source: Source | undefined, excerpt?: () => string | undefined): void {
  if (!source) return;
  entry.source = source;
  entry._locate = (line) =>
    [`${escapeControls(formatSource(source))}  ${line}`, excerpt?.()].filter(Boolean).join('\n');
}
