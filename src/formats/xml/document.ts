import type { XmlElement } from '@rgrove/parse-xml';
import { ConfigError } from '../config-error.js';
import type { Budget } from '../limits.js';
import type { SourceText } from '../text/source-text.js';
import { UNKNOWN_ENTITY, XmlEntities } from './entities.js';
import loadXml from './load-xml.cjs';
import { survey } from './survey.js';

/** Our words for the library's, which may quote the file. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/^Missing end tag/, 'The open element needs its end tag here. In text, write &lt; for <'],
  [/^Named entity/, UNKNOWN_ENTITY],
  [/^Unterminated reference/, 'An ampersand must be written as &amp;'],
  [/^Duplicate attribute/, 'Duplicate attribute: this element already has one of this name'],
  [/^(Attribute value|Unclosed attribute)/, 'An attribute needs a value in straight quotes'],
  [/^Unescaped `<`/, 'In an attribute, write &lt; for <. Is a closing quote missing?'],
  [/^Unclosed (start|end) tag/, 'This tag is not closed with >. In text, write &lt; for <'],
  [/^Unclosed CDATA/, 'This CDATA section is never closed with ]]>'],
  [/^(Unclosed comment|The string `--`)/, 'A comment must end with --> and may not contain --'],
  [/^Extra content/, 'Nothing may follow the root element. Put everything inside one element'],
  [/^Root element/, 'The root element is expected here'],
  [/^XML declaration isn/, 'The XML declaration must be the very first thing in the file'],
  [/^(Invalid character( reference| \()|Character reference)/, 'XML does not allow this character'],
];

/** The root element, with offsets. A file of nothing but comments has none. */
export function parseRoot(source: SourceText, budget: Budget): XmlElement | undefined {
  const { text } = source;
  const rootStart = survey(source, budget);
  const entities = new XmlEntities(source, budget, rootStart ?? 0);
  // A stand-in root lets the library check a file that has none.
  const xml = rootStart === undefined ? `${text}<empty/>` : text;
  try {
    const { root } = loadXml().parseXml(xml, {
      includeOffsets: true,
      preserveCdata: true,
      resolveUndefinedEntity: (reference) => entities.resolve(reference),
    });
    return rootStart === undefined ? undefined : (root ?? undefined);
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    const { message, pos = 0 } = error as Error & { pos?: number };
    const reason = REASONS.find(([pattern]) => pattern.test(message))?.[1];
    const offset = offsetOf(text, pos);
    const isReference = /^(Named entity|Unterminated reference)/.test(message);
    throw source.error(
      isReference ? text.lastIndexOf('&', offset) : offset,
      reason ?? 'This is not well-formed XML',
    );
  }
}

/** The library counts an error's place in code points. */
function offsetOf(text: string, codePoints: number): number {
  let offset = 0;
  for (let left = codePoints; left > 0 && offset < text.length; left--) {
    offset += (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
  }
  return offset;
}
