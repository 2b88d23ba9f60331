import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { Config, ConfigError } from '../../src/config/index.js';
import { Budget } from '../../src/formats/limits.js';
import { SourceText } from '../../src/formats/text/source-text.js';
import { countYaml } from '../../src/formats/yaml/count.js';
import { readAnyYaml } from '../../src/formats/yaml/read-yaml.js';
import { errorOf, mutationsOf } from './reading.js';

// Blank lines make a text large enough to be counted first, without making it slow to read.
const BLANKS = '\n'.repeat(100_001);

test.each([
  ['json', 6, '{"a": [{"b": 1}, []], "c": {}}'],
  ['yaml', 6, 'a:\n  - b: [1, 2]'],
  ['yaml', 8, 'a: &a {b: 1}\nc: {<<: *a, d: [e]}'],
  ['toml', 9, 'a.b = 1\na.c = 2\n[[d]]\n[d.e]\n[[d]]\n[d.e]'],
  ['xml', 9, '<r a="1"><b c="2">x</b><b/></r>'],
  ['ini', 6, '[a]\nb[] = 1\n[c]\n[a]\nb[] = 2'],
  ['properties', 5, 'a.b.c=1\na.b.d=2'],
  ['env', 3, 'A=1\nB=a#b'],
  [
    'php',
    5,
    "<?php declare(strict_types=1); use A, B; return ['a' => array(/* x */ (1), [ ], /* y */), 'b' => A::class,];",
  ],
  ['jin', 8, '[a]\nb.c = 1\n[&.b]\nd = [1, {}]\n[a.b]\ne = 2'],
  ['yini', 6, '^ a\nb = [1, {}]\n^^ c'],
])('counting first leaves the limit exact in %s (%#)', (format, values, text) => {
  const read = (limit) => Config.parse(text + BLANKS, format, { limits: { values: limit } });
  expect(read(values).get()).toEqual(Config.parse(text, format).get());
  expect(errorOf(() => read(values - 1)).reason).toContain('limits.values');
});

/** How many values the reader spends on a text, and whether `countYaml` stays within a limit. */
function yamlCounts(text) {
  const source = new SourceText(text, 'yaml');
  const budget = new Budget();
  const spend = vi.spyOn(budget, 'spend');
  readAnyYaml(source, budget, { allowsSeveral: true, keepsTags: true });
  const values = spend.mock.calls.reduce((sum, [count]) => sum + count, 0);
  return { values, count: (limit) => () => countYaml(source, new Budget({ values: limit })) };
}

test('the count of YAML is exact for documents as the library writes them, aliases included', () => {
  const tree = fc.jsonValue({ maxDepth: 3 });
  const exact = fc.property(
    tree,
    tree,
    fc.constantFrom('block', 'flow'),
    fc.boolean(),
    (a, b, collectionStyle, indentSeq) => {
      const shared = [a, { b }];
      const { values, count } = yamlCounts(
        stringify({ a, list: [shared, b, { a, shared }], b, shared }, { collectionStyle, indentSeq }),
      );
      expect(count(values)).not.toThrow();
      expect(count(values - 1)).toThrow(ConfigError);
    },
  );
  fc.assert(exact, { seed: 1, numRuns: 200 });
});

const SAMPLE = `a: &a
- &b x
- &c k: &d [1, &e {f: 2}, g: *e]
  l: |
    - text
? m
: &h
  n: !t 1
o:
  <<: [*h, *e]
  p: {<<: *h, q, "r":*b}
s: [*a, *c, *d, *e, *h]
---
t: &a 1
u: *a
`;

test('the count of YAML is never too high', () => {
  const piece = fc.constantFrom(
    ...'-:?,[]{}#| \n',
    '',
    '- ',
    '? ',
    ': ',
    '&a ',
    '&h ',
    '*a',
    '\n  ',
    '\n- ',
    '\nz: ',
  );
  let valid = 0;
  const low = fc.property(mutationsOf(SAMPLE, piece, 2), (text) => {
    let counts: ReturnType<typeof yamlCounts>;
    try {
      counts = yamlCounts(text);
    } catch (error) {
      if (error instanceof ConfigError) return;
      throw error;
    }
    valid++;
    expect(counts.count(counts.values), text).not.toThrow();
  });
  fc.assert(low, { seed: 1, numRuns: 2000 });
  expect(valid).toBeGreaterThan(500);
});
