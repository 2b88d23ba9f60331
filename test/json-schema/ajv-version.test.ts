import { expect, test, vi } from 'vitest';
import { SchemaInspector } from '../../src/index.js';
import { JsonSchemaInspector, toJsonSchema } from '../../src/json-schema/index.js';

const installed = vi.hoisted(() => vi.fn(() => ({})));
vi.mock('../../src/json-schema/reading/ajv/load-ajv.cjs', () => ({ default: installed }));

test('without Ajv, a schema can be written but not run', () => {
  expect(toJsonSchema(new SchemaInspector({})).type).toBe('object');
  expect(() => new JsonSchemaInspector({})).toThrow('npm install ajv@8 ajv-formats');
});

test.each([
  [undefined, undefined, 'ajv is not installed'],
  ['6.12.6', undefined, 'ajv 6.12.6 is installed'],
  ['8.9.0', '3.0.1', 'ajv 8.9.0 is installed'],
  ['9.20.0', '3.0.1', 'ajv 9.20.0 is installed'],
  ['8.17.1', undefined, 'ajv-formats is not installed'],
  ['8.100.0', '2.1.1', 'ajv-formats 2.1.1 is installed'],
  ['8.20.0', '3.0.1', 'they could not be loaded'],
])('with ajv %s and ajv-formats %s, the error says that %s', (ajvVersion, formatsVersion, reason) => {
  installed.mockReturnValue({ ajvVersion, formatsVersion });
  expect(() => new JsonSchemaInspector({})).toThrow(`but ${reason}: npm install ajv@8 ajv-formats@3`);
});
