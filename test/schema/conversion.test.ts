import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SchemaInspector } from '../../src/schema-inspector.js';

it('reads any of many fields in any order, and misses only those that are absent', () => {
  const keys = Array.from({ length: 40 }, (_, at) => `key${at}`);
  const inspector = new SchemaInspector(Object.fromEntries(keys.map((key) => [key, { type: 'integer' }])));
  const agrees = fc.property(fc.oneof(fc.subarray(keys), fc.shuffledSubarray(keys)), (given) => {
    const report = inspector.run(Object.fromEntries(given.map((key) => [key, 1])));
    expect(report.issues.map(({ path }) => path)).toEqual(keys.filter((key) => !given.includes(key)));
  });
  fc.assert(agrees, { seed: 2, numRuns: 200 });
});

it('treats an object without rules as one with a rule that passes', () => {
  const fields = { a: { type: 'integer', default: 1 }, b: { type: 'string', rules: ['notBlank'] } };
  const [bare, ruled] = [[], ['notOptional']].map(
    (rules) => new SchemaInspector({ list: { type: 'list', items: { type: 'object', fields, rules } } }),
  );
  const scalar = fc.constantFrom(undefined, null, '', ' ', '2', 2, [], new Date(0));
  const item = fc.oneof(scalar, fc.dictionary(fc.constantFrom('a', 'b', 'c'), scalar));
  const agrees = fc.property(fc.array(item), (list) => {
    const [quick, full] = [bare.run({ list }), ruled.run({ list })];
    expect([quick.issues, quick.value]).toEqual([full.issues, full.value]);
  });
  fc.assert(agrees, { seed: 2, numRuns: 300 });
});
