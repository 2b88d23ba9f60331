import { expect, test } from 'vitest';
import { SchemaInspector } from '../../src/index.js';
import { JsonSchemaInspector } from '../../src/json-schema/index.js';

const ZONES = Intl.supportedValuesOf('timeZone');
const closed = (keys, more = {}) => ({
  properties: { ...Object.fromEntries(keys.map((key) => [key, {}])), ...more },
  additionalProperties: false,
});
const wrongKey = { 'America/New_Yrok': 1 };
const KINDS = {
  enum: [{ enum: ZONES }, 'America/New_Yrok'],
  additionalProperties: [closed(ZONES), wrongKey],
  unevaluatedProperties: [{ properties: closed(ZONES).properties, unevaluatedProperties: false }, wrongKey],
  propertyNames: [{ propertyNames: { enum: ZONES } }, wrongKey],
};
const LISTS = {
  'its own items': (items) => new JsonSchemaInspector({ items }),
  children: (items) => new SchemaInspector({ type: 'list', items: new JsonSchemaInspector(items) }),
};

for (const [where, listOf] of Object.entries(LISTS))
  test.each(Object.entries(KINDS))(`one budget serves %s in ${where}`, (_, [items, wrong]) => {
    const { issues } = listOf(items).run(Array(1000).fill(wrong));
    const suggestions = issues.map(({ params }) => params.suggestion);
    expect(suggestions).toHaveLength(1000);
    expect(suggestions.slice(0, 20)).toEqual(Array(20).fill('America/New_York'));
    expect(suggestions.slice(200).filter(Boolean)).toEqual([]);
    expect(new Set(issues.map(({ rule }) => rule)).size).toBe(1);
  });

test('the search for the closest branch spends the budget', () => {
  const anyOf = [closed(['other']), closed(ZONES)];
  const { issues } = new JsonSchemaInspector({ items: { anyOf } }).run(Array(1000).fill(wrongKey));
  expect(issues).toHaveLength(1000);
  expect(issues.filter(({ params }) => params.suggestion).length).toBeLessThan(200);
});

test('the verdict of a partial run is the same once the budget is spent', () => {
  // Only the likeness of "colour" to "color" makes the second branch the closest, and it lacks nothing but keys.
  const anyOf = [closed(['size']), { properties: { color: {} }, required: ['a', 'b'] }];
  const inspector = new JsonSchemaInspector({ items: { anyOf } });
  expect(inspector.run(Array(1).fill({ colour: 1 }), { partial: true }).valid).toBe(true);
  const spender = new SchemaInspector({
    zones: { type: 'list', items: { type: 'enum', values: ZONES } },
    rows: inspector,
  });
  const data = { zones: Array(1000).fill('America/New_Yrok'), rows: [{ colour: 1 }] };
  expect(spender.run(data, { partial: true }).getMessages('rows')).toEqual([]);
});

const anyZone = { anyOf: ZONES.map((name) => ({ const: name })) };
const keyed = (value) => Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`k${at}`, value]));

test.each([
  ['items', { items: anyZone }, Array(1000).fill('Nowhere')],
  ['unevaluatedItems', { unevaluatedItems: anyZone }, Array(1000).fill('Nowhere')],
  ['additionalProperties', { additionalProperties: anyZone }, keyed('Nowhere')],
  ['patternProperties', { patternProperties: { '^k': anyZone } }, keyed('Nowhere')],
])('%s stops once it has errors for a whole report, and says so', (_, schema, data) => {
  const report = new JsonSchemaInspector(schema).run(data);
  expect([report.valid, report.truncated]).toEqual([false, true]);
  expect(report.issues).toHaveLength(Math.ceil(100_001 / (ZONES.length + 1)));
});

test('a long key above many faults is not repeated for each', () => {
  const inspector = new JsonSchemaInspector({ additionalProperties: { items: { type: 'integer' } } });
  const faultsUnder = (key) => inspector.run({ [key]: Array(5000).fill('x') }).issues.length;
  expect([faultsUnder('short'), faultsUnder('k'.repeat(4000))]).toEqual([5000, 250]);
});

test('all text is converted, however many passes it takes', () => {
  const key = 'k'.repeat(4000);
  const items = { anyOf: [{ type: 'integer' }, { const: 'all' }] };
  const inspector = new JsonSchemaInspector({ additionalProperties: { items } });
  const { valid, truncated, value } = inspector.run({ [key]: Array(300).fill('7') }, { form: true });
  expect([valid, truncated, value]).toEqual([true, false, { [key]: Array(300).fill(7) }]);
});

test('stopping early changes no verdict', () => {
  const wrong = Array(1000).fill('Nowhere');
  const passing = new JsonSchemaInspector({ anyOf: [{ items: anyZone }, { type: 'array' }] }).run(wrong);
  expect([passing.valid, passing.truncated]).toEqual([true, false]);
  expect(new JsonSchemaInspector({ not: { items: anyZone } }).run(wrong).valid).toBe(true);
  const rows = new JsonSchemaInspector({ items: { type: 'object', required: ZONES } });
  expect(rows.run([...Array(300).fill({}), 1], { partial: true }).getMessages(300)).toHaveLength(1);
});
