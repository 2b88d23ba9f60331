export interface HeaderValue {
  /** What stands before the first semicolon, in lower case. */
  readonly type: string;
  /** By name in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
}

// Browsers send a backslash as it is, so it escapes only a quote that could not be the closing one.
const PARAMETER = /;[ \t]*([^\s;="]+)[ \t]*=[ \t]*(?:"((?:[^"]|(?<=\\)"(?![ \t]*(?:;|$)))*)"|([^;]*))/g;

/** Takes apart a Content-Type or a Content-Disposition. */
export function parseHeaderValue(header: string): HeaderValue {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of header.matchAll(PARAMETER))
    parameters.set(name.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare.trim());
  return { type: (header.split(';', 1)[0] as string).trim().toLowerCase(), parameters };
}
