import { expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { decode } from '../../src/formats/text/decode.js';
import { errorOf } from './reading.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0)).buffer);
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;

test.each(
  Object.entries({
    'UTF-8': (text) => Buffer.from(text),
    'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
    'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
    'UTF-32LE': utf32,
    'UTF-32BE': (text) => utf32(text).swap32(),
  }),
)('%s is read with and without its mark', (_, encode) => {
  for (const text of ['', 'a = Café 日本一 😀 \ufffd\n', '名前 = "x"\n']) {
    expect(decode(encode(text), 'ini', 'a')).toBe(text);
    expect(decode(encode(`\ufeff${text}`), 'ini', 'a')).toBe(text);
  }
  const twice = encode('\ufeff\ufeffa = 1');
  expect(decode(twice, 'ini', 'a')).toBe('a = 1');
  expect(decode(twice, 'toml', 'a')).toBe('\ufeffa = 1');
});

test.each([
  [
    'Caf\xe9 M\xfcller, Gr\xf6\xdfe, S\xe3o Paulo, informa\xe7\xe3o',
    'Café Müller, Größe, São Paulo, informação',
  ],
  [
    '\x805 \x96 \x93it\x92s\x94 \xa9 20\xb0C \xa33 c\x9cur \xe0 \xc5rhus',
    '€5 – “it’s” © 20°C £3 cœur à Århus',
  ],
])('Western text in Windows-1252 is read: %#', (saved, text) => {
  expect(decode(bytes(saved), 'ini', 'a')).toBe(text);
});

test.each(
  Object.entries({
    'Windows-1251': '\xcf\xf0\xe8\xe2\xe5\xf2',
    'a short Cyrillic word': '\xe4\xe0',
    'Shift-JIS': '\x93\xfa\x96\x7b',
    'Shift-JIS with ASCII second bytes': '\x93\x63',
    GBK: '\xd6\xd0\xce\xc4',
    Polish: '\xa3\xf3d\x9f',
    Czech: 'Dvo\xf8\xe1k',
    Turkish: 'I\xfe\xfdk',
    'Mac Roman': 'Caf\x8e',
    'DOS 850': 'K\x94ln',
    'UTF-8 with one stray byte': '\xe9 Caf\xc3\xa9',
    'UTF-8 cut short': 'Caf\xc3',
  }),
)('%s is refused, not misread', (_, saved) => {
  const { file, line, reason } = errorOf(() => decode(bytes(`a = 1\nb = ${saved}`), 'ini', 'a.ini'));
  expect([file, line, reason]).toEqual(['a.ini', 2, expect.stringContaining('not valid UTF-8')]);
});

test.each([
  ['ISO-8859-1', '\xe9\x80', 'é€'],
  ['windows-1251', '\xe4\xe0', 'да'],
  ['Shift_JIS', '\x93\xfa\x96\x7b', '日本'],
  ['utf-16', '\xc3\xa9', 'é'],
])('XML that declares %s is read', (encoding, saved, text) => {
  expect(decode(bytes(declaring(encoding) + saved), 'xml', 'a')).toBe(declaring(encoding) + text);
});

test.each([
  [`${declaring('EBCDIC')}`, 'EBCDIC is not supported', 1],
  [`${declaring('ISO-8859-1')}\n\xc3\xa9`, 'saved as UTF-8', 2],
  ['\xef\xbb\xbf\n\xe9', 'UTF-8', 2],
  ['\xff\xfe\n\0\0\xd8a\0', 'UTF-16LE', 2],
  ['\xff\xfe\0\0\n\0\0\0a', 'UTF-32LE', 2],
  ['<a>\n1\0</a>', 'NUL', 2],
])('%j names its encoding as the cause', (saved, reason, line) => {
  const error = errorOf(() => decode(bytes(saved), 'xml', 'a'));
  expect([error.reason, error.line]).toEqual([expect.stringContaining(reason), line]);
});

test('TOML with two byte-order marks is refused', () => {
  expect(errorOf(() => Config.parse('\ufeff\ufeffa = 1', 'toml')).message).toMatch(
    /^1:1 .*two byte-order marks/,
  );
});
