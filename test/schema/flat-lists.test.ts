// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are references to variables
import { describe, expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { JsonSchemaInspector } from '../../src/json-schema/index.js';
import { SchemaInspector as LeanInspector } from '../../src/lean.js';

const numbers = { type: 'list', items: { type: 'integer' } } as const;
const texts = { type: 'list', items: { type: 'string' } } as const;
const json = (a: object) => new JsonSchemaInspector({ properties: { a } });
const array = { type: 'array', items: { type: 'integer' } };
const parse = (text: string, format: string, options = {}) =>
  Config.parse(text, format, { file: 'f', ...options });

describe.each([
  ['a schema', new SchemaInspector({ a: numbers })],
  ['an exact schema', new SchemaInspector({ a: numbers }, { exact: true })],
  ['a child', new SchemaInspector({ a: new SchemaInspector(numbers) })],
  ['a JSON Schema', json(array)],
  ['a JSON Schema as a child', new SchemaInspector({ a: new JsonSchemaInspector(array) })],
])('for %s', (_, inspector) => {
  test.each([
    ['properties', 'a=1, 2', 1, 6],
    ['properties', 'a=1,\\\n  2', 2, 3],
    ['ini', 'a = "1,2"', 1, 8],
    ['cfg', 'a = 1,2', 1, 7],
    ['cfg', 'a =\r\n  1\r\n  # 2 x\r\n\r\n  2', 5, 3],
    ['cfg', 'a = 1,\n  2,', 2, 3],
    ['cnf', 'a = 1,2', 1, 7],
    ['cnf', 'a = 1\na = 2', 2, 5],
  ])('%s %j is a list, whose items have their places', (format, text, line, column) => {
    expect(inspector.run(parse(text, format))).toMatchObject({ value: { a: [1, 2] }, warnings: [] });
    expect(inspector.run(parse(text.replaceAll('2', 'x'), format)).issues).toMatchObject([
      { path: 'a.1', source: { line, column } },
    ]);
  });

  test('one value and JSON are lists too, and text of a typed format is not', () => {
    expect(inspector.run(parse('a=1', 'ini')).value).toEqual({ a: [1] });
    expect(inspector.run(parse('a=[1, 2]', 'properties')).value).toEqual({ a: [1, 2] });
    expect(inspector.run(parse('a=[1, 2', 'properties')).issues).toMatchObject([{ path: 'a', rule: 'type' }]);
    expect(inspector.run(parse('a: 1,2', 'yaml')).valid).toBe(false);
  });
});

describe('a list in a flat format', () => {
  const inspector = new SchemaInspector({ a: texts });

  test('keeps the commas and brackets of a line or a repeat', () => {
    expect(inspector.run(parse('a =\n {dir}/x\n y>=7,<8', 'cfg')).value).toEqual({
      a: ['{dir}/x', 'y>=7,<8'],
    });
    expect(inspector.run(parse('a=x,y\na=z', 'cnf')).value).toEqual({ a: ['x,y', 'z'] });
  });

  test('is still text to the Config, and to a union that takes text', () => {
    const config = parse('a=x,y\nb=1\nb=2', 'cnf');
    const union = { type: 'union', of: [texts, { type: 'string' }] } as const;
    expect(new SchemaInspector({ a: union, b: texts }).run(config).value).toEqual({
      a: 'x,y',
      b: ['1', '2'],
    });
    expect(config.toObject()).toEqual({ a: 'x,y', b: '2' });
  });

  test('is empty when blank', () => {
    expect(new SchemaInspector({ a: { ...texts, default: ['d'] } }).run(parse('a=', 'ini')).value).toEqual({
      a: [],
    });
  });

  test('has its variables expanded', () => {
    const options = { expand: true, env: { X: 'x' } };
    expect(inspector.run(parse('a=${X}\na=y', 'cnf', options)).value).toEqual({ a: ['x', 'y'] });
    expect(inspector.run(parse('a=${X}\n y', 'cfg', options)).value).toEqual({ a: ['x', 'y'] });
  });

  test('is replaced whole by a later file', () => {
    const config = parse('a=1\na=2', 'cnf');
    config.merge(parse('a=3\na=4', 'cnf'));
    expect(inspector.run(config).value).toEqual({ a: ['3', '4'] });
  });

  test('shows no item of a secret', () => {
    const secret = new SchemaInspector({ a: { ...numbers, secret: true, rules: [{ length: [3] }] } });
    expect(secret.run(parse('a=hunter2,swordfish', 'ini')).format()).not.toMatch(/hunter2|swordfish/);
  });

  test('has at most a million items', () => {
    expect(inspector.run(parse(`a=${','.repeat(1_000_000)}`, 'ini')).issues).toMatchObject([{ path: 'a' }]);
  });
});

test.each([
  ['a field', new SchemaInspector({ a: { type: 'integer' } })],
  ['a map', new SchemaInspector({ type: 'map' })],
  ['a child', new SchemaInspector({ a: new SchemaInspector({ type: 'integer' }) })],
  ['a JSON Schema', json({ type: 'integer' })],
  ['a schema of /lean', new LeanInspector({ a: { type: 'integer' } })],
])('a repeated option is one warning for %s that takes one value', (_, inspector) => {
  const { valid, warnings } = inspector.run(parse('a=1\na=2\na=3', 'cnf'));
  expect(valid).toBe(true);
  expect(warnings).toMatchObject([{ path: 'a', rule: 'repeatedOption', source: { line: 3 } }]);
  expect(warnings[0]?.message).toContain('first on line 1');
});

describe('a size without its B', () => {
  const size = new SchemaInspector({ type: 'size' });
  const pattern = JSON.stringify(size['~standard'].jsonSchema.input({ target: 'draft-07' })).match(
    /"pattern":"(.*?)"/,
  )?.[1];

  test.each([
    ['16M', 2 ** 24],
    ['1G', 2 ** 30],
    ['512Mi', 2 ** 29],
    ['1.5 k', 1536],
    ['2t', 2 ** 41],
    ['5m', undefined],
    ['5i', undefined],
    ['5 ', undefined],
  ])('%j is %s, as its JSON Schema says', (text, bytes) => {
    expect(size.run(text).value).toBe(bytes);
    expect(new RegExp(`${pattern}`).test(text)).toBe(bytes !== undefined);
  });
});
