import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDocument } from '../../src/config/files/read.js';
import { Config, ConfigError } from '../../src/config/index.js';
import { SourceText } from '../../src/formats/text/source-text.js';

export const documentOf = (text, format, options = {}) => readDocument(new SourceText(text, format), options);

export function errorOf(work): ConfigError {
  try {
    work();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error('No ConfigError was thrown');
}

/** Each text gives its value, with LF and with CRLF. */
export function testValues(format: string, cases: [text: string, value: object][]): void {
  test.each(cases)(`${format} reads %j`, (text, value) => {
    expect(Config.parse(text, format).get()).toEqual(value);
    expect(Config.parse(text.replaceAll('\n', '\r\n'), format).get()).toEqual(value);
  });
}

/** Each text is refused where `▶` stands, and the `hunter2` in it is not repeated. */
export function testErrors(format: string, cases: [text: string, reason: string][]): void {
  test.each(cases)(`${format} refuses %j`, (marked, reason) => {
    const error = errorOf(() => Config.parse(marked.replace('▶', ''), format));
    const before = marked.slice(0, marked.indexOf('▶')).split('\n');
    expect([error.reason, error.line, error.column]).toEqual([
      expect.stringContaining(reason),
      before.length,
      (before.at(-1)?.length ?? 0) + 1,
    ]);
    expect(inspect(error)).not.toContain('hunter2');
  });
}

/** Each text gives exactly these warnings, as `code line:column`. */
export function testWarnings(format: string, cases: [text: string, ...warnings: string[]][]): void {
  test.each(cases)(`${format} warns as it should of %j`, (text, ...expected) => {
    const { warnings } = documentOf(text, format);
    expect(warnings.map(({ code, source }) => `${code} ${source.line}:${source.column}`)).toEqual(expected);
  });
}

/** The sample with up to `edits` changes, each of which puts a piece in the place of a few characters. */
export function mutationsOf(
  sample: string,
  piece: fc.Arbitrary<string>,
  edits: number,
): fc.Arbitrary<string> {
  return fc
    .array(fc.tuple(fc.nat(sample.length), fc.nat(3), piece), { maxLength: edits })
    .map((changes) =>
      changes.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), sample),
    );
}
