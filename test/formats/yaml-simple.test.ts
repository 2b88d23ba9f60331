import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/formats/limits.js';
import { SourceText } from '../../src/formats/text/source-text.js';
import { readAnyYaml } from '../../src/formats/yaml/read-yaml.js';
import { readSimpleYaml } from '../../src/formats/yaml/simple.js';

const SAMPLE = `# note
---
a: text, with [marks] # note
b:
  c: -12
  d:

  e.f: 'x #y'
  g:
  - 1.10
  -   h: True
      i: [1, "x", y]
    # note
  - http://x/#y
j:
    - null
k: []
l: é
`;
const PIECES = [
  ...' \n\r\t#:-,.[]{}"\'\\&*!|>%@`?~+_01eé\u00a0\u2028\ufeff',
  ...[
    '',
    ': ',
    ' #',
    '- ',
    '\n  ',
    '\n- ',
    '\nz: ',
    '\n  z:',
    '\n---\n',
    '\n...\n',
    '0x',
    '0o',
    '.inf',
    '<<',
    '9'.repeat(17),
  ],
];

// Where a map or a list ends is not compared: the library takes in some of the comments after it.
function outline({ kind, value, typed, start, end, keyStart, keyEnd }) {
  const inner = kind === 'map' ? [...value].map(([key, child]) => [key, outline(child)]) : value;
  return [
    kind,
    kind === 'list' ? value.map(outline) : inner,
    typed,
    start,
    kind === 'scalar' && end,
    keyStart,
    keyEnd,
  ];
}

test('whatever the simple reader accepts, the library reads alike', () => {
  let accepted = 0;
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.constantFrom(0, 0, 1, 2, 6), fc.constantFrom(...PIECES));
  const agrees = fc.property(
    fc.array(edit, { maxLength: 3 }),
    fc.constantFrom('\n', '\r\n'),
    (edits, lineEnd) => {
      const text = edits.reduce(
        (old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut),
        SAMPLE,
      );
      const source = new SourceText(text.replaceAll('\n', lineEnd), 'yaml');
      const simple = readSimpleYaml(source, new Budget());
      if (!simple) return;
      accepted++;
      expect(outline(simple), source.text).toEqual(outline(readAnyYaml(source, new Budget())[0]));
    },
  );
  fc.assert(agrees, { seed: 1, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(500);
});
