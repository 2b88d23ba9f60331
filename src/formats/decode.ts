/** The text of a file, without its byte-order mark. */
export function decode(bytes: Uint8Array, _format: string, _file: string): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}
