import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Config, ConfigError } from '../../src/config/index.js';
import { nodeAt } from '../../src/formats/nodes/node.js';
import { documentOf, errorOf, mutationsOf } from './reading.js';
import { SAMPLES, SETTINGS } from './samples.js';

test.each(Object.entries(SAMPLES))(
  'the same settings load from %s, however its lines end',
  (format, text) => {
    for (const saved of [text, text.trimEnd(), text.replaceAll('\n', '\r\n')]) {
      expect(Config.parse(saved, format).get()).toEqual(SETTINGS);
    }
  },
);

test.each(
  Object.entries({
    json: '// a',
    json5: '/* a */',
    properties: '! a',
    cfg: '# a',
    cnf: '# a',
    yml: '# a',
    toml: '# a',
    xml: '<!-- <a> -->',
    ini: '; a',
    env: '# a',
    php: '<?php // a',
  }),
)('%s with nothing but comments is empty', (format, comment) => {
  for (const text of ['', ' \n', comment, `${comment}\n`])
    expect(Config.parse(text, format).get()).toEqual({});
});

test.each([
  ['json', '{"__proto__": {"a": "1"}}'],
  ['yaml', '<<: {__proto__: {a: "1"}}'],
  ['json5', '{__proto__: {a: "1"}}'],
  ['properties', '__proto__.a=1'],
  ['toml', '__proto__.a = "1"'],
  ['xml', '<r><__proto__><a>1</a></__proto__></r>'],
  ['ini', '[__proto__]\na = 1'],
  ['php', "<?php return ['__proto__' => ['a' => '1']];"],
])('__proto__ is an ordinary key in %s', (format, text) => {
  expect(JSON.stringify(Config.parse(text, format).get())).toBe('{"__proto__":{"a":"1"}}');
  expect({}).not.toHaveProperty('a');
});

test.each([
  ['json', '{"😀": 1, "a" : 1.10 }', 'a', '"a"', '1.10', '1.10'],
  ['yaml', 'a:\n  b: 01234 # c', 'a.b', 'b', '01234', '01234'],
  ['yaml', '"a": !!bool True', 'a', '"a"', 'True', 'True'],
  ['yaml', 'a:\n  - x\n\nb: 1', 'a', 'a', '- x', undefined],
  ['toml', '[a]\nb . "c" = 0x1F # d', 'a.b.c', '"c"', '0x1F', '0x1F'],
  ['xml', '<r>😀<a>\n  x &amp; y\n</a></r>', 'a', 'a', 'x &amp; y', undefined],
  ['xml', '<r a="😀" bc = \'x\'/>', '@attributes.bc', 'bc', "'x'", undefined],
  ['ini', '[a]\n b[c] = x y ; z', 'a.b.c', 'b[c]', 'x y', undefined],
  ['json5', '{ a : +0x1F }', 'a', 'a', '+0x1F', '+0x1F'],
  ['properties', 'x=1\n a.b : c\\n', 'a.b', 'a.b', 'c\\n', undefined],
  ['cfg', '[a]\nb : x\n  y\n\nc = 1', 'a.b', 'b', 'x\n  y', undefined],
  ['cnf', '[a]\nb = x\\sy # z', 'a.b', 'b', 'x\\sy', undefined],
  ['env', 'export A = "x" # y', 'A', 'A', '"x"', undefined],
  ['php', "<?php return ['😀' => 1, 'a' => -0x1F ];", 'a', "'a'", '-0x1F', '-0x1F'],
])('%s keeps the spans in %j', (format, text, path, ...expected) => {
  const { keyStart, keyEnd, start, end, typed } = nodeAt(documentOf(text, format).root, path.split('.'));
  expect([text.slice(keyStart, keyEnd), text.slice(start, end), typed]).toEqual(expected);
});

const times = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join('');

describe('limits', () => {
  // Each writes `inner` levels inside the root.
  test.each<[string, (inner: number) => string]>([
    ['json', (inner) => `{"a":${'['.repeat(inner)}${']'.repeat(inner)}}`],
    ['yaml', (inner) => `a: ${'['.repeat(inner)}1${']'.repeat(inner)}`],
    ['yaml', (inner) => `a:\n${'- '.repeat(inner)}1`],
    ['yaml', (inner) => `a: &a [[1]]\nb: ${'['.repeat(inner - 2)}*a${']'.repeat(inner - 2)}`],
    ['toml', (inner) => `a = ${'['.repeat(inner)}${']'.repeat(inner)}`],
    ['toml', (inner) => `${'a.'.repeat(inner)}a = 1`],
    ['toml', (inner) => `[[${'a.'.repeat(inner - 2)}a]]`],
    ['xml', (inner) => `<r>${'<a>'.repeat(inner)}<b>1</b>${'</a>'.repeat(inner)}</r>`],
    ['json5', (inner) => `{a:${'['.repeat(inner)}${']'.repeat(inner)}}`],
    ['properties', (inner) => `${'a.'.repeat(inner)}a = 1`],
    ['ini', (inner) => `a${'[a]'.repeat(inner)} = 1`],
    ['php', (inner) => `<?php return ['a' => ${'array('.repeat(inner)}${')'.repeat(inner)}];`],
  ])('%s is held to 100 levels (%#)', (format, nest) => {
    expect(Config.parse(nest(99), format).has('a')).toBe(true);
    for (const inner of [100, 100_000]) {
      expect(errorOf(() => Config.parse(nest(inner), format)).message).toMatch(/\d+:\d+ .*limits\.depth/);
    }
  });

  // Each writes `count` values inside the root.
  test.each<[string, (count: number) => string]>([
    ['json', (count) => `{${times(count - 1, (at) => `"k${at}": 1,`)} "z": []}`],
    ['yaml', (count) => times(count, (at) => `k${at}: 1\n`)],
    ['yaml', (count) => `{${times(count, (at) => `k${at}: 1, `)}}`],
    ['yaml', (count) => `a: &a [1]\nb: *a\nc: [${'1,'.repeat(count - 5)}]`],
    ['toml', (count) => times(count, (at) => `k${at} = 1\n`)],
    ['xml', (count) => `<r>${times(count, (at) => `<k${at}/>`)}</r>`],
    ['ini', (count) => 'a[] = 1\n'.repeat(count - 1)],
    ['properties', (count) => times(count - 1, (at) => `a.k${at}=1\n`)],
    ['cfg', (count) => times(count, (at) => `k${at}: 1\n`)],
    ['cnf', (count) => times(count, (at) => `k${at}\n`)],
    ['env', (count) => times(count, (at) => `K${at}=1\n`)],
    ['php', (count) => `<?php return [${times(count, (at) => `'k${at}' => 1,`)}];`],
  ])('%s is held to the number of values (%#)', (format, write) => {
    const read = (count) => Config.parse(write(count), format, { limits: { values: 50 } });
    expect(read(49).get()).not.toEqual({});
    expect(errorOf(() => read(50)).message).toMatch(/\d+:\d+ .*limits\.values/);
  });

  const entities = (declared, body) => `<!DOCTYPE r [${declared}]><r><a>${body}</a></r>`;
  test.each([
    [
      'yaml',
      'values',
      `k0: &k0 x\n${times(30, (at) => `k${at + 1}: &k${at + 1} [${`*k${at},`.repeat(9)}]\n`)}`,
    ],
    [
      'xml',
      'values',
      entities(
        `<!ENTITY e0 "lol">${times(30, (at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`)}`,
        '&e30;',
      ),
    ],
    ['xml', 'fileSize', entities(`<!ENTITY e "${'x'.repeat(50_000)}">`, '&e;'.repeat(50_000))],
  ])('a bomb in %s meets limits.%s', (format, limit, text) => {
    expect(errorOf(() => Config.parse(text, format)).reason).toContain(`limits.${limit}`);
  });
});

test.each([
  ...Object.entries(SAMPLES),
  ['properties', 'a.b = x\\\n  y\n# z\na.c:\\u00e9\n'],
  ['cfg', '[a]\nb: x\n  y\n\nc = 1\n'],
  ['cnf', '!include a\n[a]\nb\nc = "x" # y\n'],
  ['env', 'export A="x\\n\ny" # z\nB=\'1\'\nC=a#b\n'],
])('a mutated %s file ends in a value or a located ConfigError', (format, sample) => {
  const piece = fc.constantFrom(...'"\'`\\[]{}()<>=:;#,.&*!|$-?%@ \t\r\n0é😀\0', '', '<<', '${', '[]', '---');
  const ends = fc.property(mutationsOf(sample, piece, 5), (text) => {
    try {
      expect(Config.parse(text, format).get()).toBeTypeOf('object');
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      expect(error.line).toBeGreaterThan(0);
      expect(error.column).toBeGreaterThan(0);
    }
  });
  fc.assert(ends, { seed: 1, numRuns: 1500 });
});

test.each(['json', 'json5', 'yaml', 'toml', 'ini', 'cfg', 'cnf', 'env', 'properties'])(
  'a Markdown fence around %s is named',
  (format) => {
    const text = `\`\`\`${format}\n${SAMPLES[format] ?? 'a=1\n'}\`\`\`\n`;
    expect(errorOf(() => Config.parse(text, format)).message).toMatch(/^1:1 .*Markdown/);
  },
);
