import { describe, expect, test } from 'vitest';
import { SchemaInspector } from '../../src/index.js';
import { JsonSchemaInspector } from '../../src/json-schema/index.js';

const secret = { type: 'string', writeOnly: true };
const schema = {
  $defs: { secret },
  properties: {
    cvc: { $ref: '#/$defs/secret' },
    db: { type: 'object', properties: { licence: secret, host: { type: 'string' } } },
    rows: { items: { properties: { s: { format: 'password' } } } },
    keys: { properties: { id: true }, additionalProperties: secret },
    codes: { type: 'array', items: secret },
    next: { $ref: '#' },
  },
};

describe.each([
  ['alone', (data) => new JsonSchemaInspector(schema).run(data), ''],
  ['as a child', (c) => new SchemaInspector({ c: new JsonSchemaInspector(schema) }).run({ c, x: 1 }), 'c.'],
])('getInput under a JSON Schema, %s', (_, run, prefix) => {
  test.each([
    ['cvc', { cvc: 'abc' }, ''],
    ['next.next.cvc', { next: { next: { cvc: 'abc' } } }, ''],
    ['rows.1.s', { rows: [{}, { s: 'abc' }] }, ''],
    ['keys.a', { keys: { a: 'abc' } }, ''],
    ['licence', { licence: 'abc' }, ''],
    ['License', { License: 'abc' }, ''],
    ['db', { db: 'abc' }, ''],
    ['db.0', { db: ['abc'] }, ''],
    ['db.0.licence', { db: [{ licence: 'abc' }] }, ''],
    ['codes.1700000000000', { codes: { 1700000000000: 'abc' } }, ''],
    ['codes.first', { codes: { first: 'abc' } }, ''],
    ['keys.id', { keys: { id: 'abc' } }, 'abc'],
    ['db.host', { db: { host: 'abc' } }, 'abc'],
    ['rows.0.t', { rows: [{ t: 'abc' }] }, 'abc'],
    ['password', { password: 'abc' }, 'abc'],
  ])('%s of %j is %j', (path, data, expected) => {
    expect(run(data).getInput(prefix + path)).toBe(expected);
  });

  test('toMasked shows the keys that the schema lets pass', () => {
    const masked = JSON.stringify(run({ cvc: 'abc', note: 'shown', db: { port: 80 } }).toMasked());
    expect(masked).toContain('{"cvc":"********","note":"shown","db":{"port":80}}');
  });
});

test('getInput hides a secret of a JSON Schema child that was sent a level too high', () => {
  const inspector = new SchemaInspector({ c: new JsonSchemaInspector(schema) });
  const report = inspector.run({ cvc: 'abc', licence: 'abc', host: 'abc' });
  expect(['cvc', 'licence', 'host'].map((key) => report.getInput(key))).toEqual(['', '', 'abc']);
});

test('getInput refills a value whose schema only defines a secret', () => {
  const name = new JsonSchemaInspector({ type: 'string', $defs: { other: schema.properties.db } });
  expect(new SchemaInspector({ name }).run({ name: 'abc' }).getInput('name')).toBe('abc');
});
