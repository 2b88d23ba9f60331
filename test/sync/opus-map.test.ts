import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatMap, parseMap } from '../../src/sync/opus-map.js';
import { SyncError } from '../../src/sync/sync-error.js';

// Users have committed files like this one. It is never edited, and every release must open it.
const VERSION_1 = readFileSync(new URL('fixtures/version-1.opus.map', import.meta.url), 'utf8').replaceAll(
  '\r',
  '',
);

test('a version 1 map opens', () => {
  const { files, folders } = parseMap(VERSION_1);
  const sum = expect.stringMatching(/^[\da-f]{64}$/);
  expect(Object.fromEntries(files)).toEqual({
    404: { package: '@acme/blog', sha256: sum, source: '404' },
    'bin/deploy': { executable: true, package: '@acme/blog', sha256: sum, source: 'deploy' },
    'config/blog.yaml': { kept: sum, package: '@acme/blog', sha256: sum, source: 'blog.yaml' },
    'public/über.css': { package: 'theme', sha256: sum, source: 'dist/theme.css', via: ['@acme/blog'] },
    'robots.txt': { kept: sum, package: '@acme/blog', source: 'robots.txt' },
  });
  expect([...folders]).toEqual(['bin', 'public']);
});

test.each([
  ['as it was written', VERSION_1],
  ['with a byte order mark and CRLF', `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`],
  ['on one line', JSON.stringify(JSON.parse(VERSION_1))],
])('a map %s is written back in the one form', (_, text) => {
  const { files, folders } = parseMap(text);
  expect(formatMap({ files: new Map([...files].reverse()), folders: new Set([...folders].reverse()) })).toBe(
    VERSION_1,
  );
});

test('any name is stored, in an order that no locale changes', () => {
  const names = ['10', '9', 'B', '__proto__', 'a', 'line\nbreak', 'say":'];
  const entry = { package: 'p', sha256: '0'.repeat(64), source: 's' };
  const text = formatMap({
    files: new Map(names.toReversed().map((name) => [name, entry])),
    folders: new Set(),
  });
  expect(text.match(/^ {4}".*"/gm)?.map((key) => JSON.parse(key))).toEqual(names);
  expect([...parseMap(text).files.keys()].sort()).toEqual(names);
});

const changed = (from: string | RegExp, to: string) => VERSION_1.replace(from, to);

test.each([
  ['', /damaged. It is not JSON/],
  ['[]', /damaged. It must hold a JSON object/],
  ['{}', /"version" must be 1/],
  [VERSION_1.slice(0, 200), /^opus.map:\d+:\d+ {2}The map is damaged.*Restore it/],
  [changed('    "404"', '<<<<<<< HEAD\n    "404"'), /^opus.map:3 .*unfinished merge/],
  [changed('"version": 1', '"version": 2, "other": 1'), /version 2, from a newer release/],
  [changed('"version": 1', '"version": "1"'), /"version" must be 1/],
  [changed('"version": 1', '"version": 1, "other": 1'), /"other" is not known/],
  [changed('"robots.txt": {', '"404": {'), /^opus.map:\d+:5 .*damaged/],
  [changed('"source": "404"', '"source": "404", "mode": 1'), /^opus.map:3:5 .*unknown key "mode"/],
  [changed(/"sha256": "./, '"sha256": "x'), /"sha256" that must be a SHA-256 sum/],
  [changed(/"sha256": .*/, ''), /needs "sha256" or "kept"/],
  [changed(/"package": .*/, ''), /needs "package"/],
  [changed('["@acme/blog"]', '"@acme/blog"'), /a list of packages/],
  [changed('"bin",', '"../bin",'), /outside the project/],
  ...['../x', 'a/../../x', '/etc/x', 'C:/x', '..\\\\x', '', 'a//b'].map((path): [string, RegExp] => [
    changed('"404": {', `"${path}": {`),
    /^opus.map:3:5 .*outside the project/,
  ]),
])('damage %# is refused', (text, message) => {
  expect(() => parseMap(text)).toThrow(SyncError);
  expect(() => parseMap(text)).toThrow(message);
});
