import { SchemaInspector as BuiltSchemaInspector } from 'checkpoint-inspectors';
import { expect, test, vi } from 'vitest';
import { Config } from '../../src/config/index.js';

const schema = { code: { type: 'integer', secret: true }, port: { type: 'integer' } };
const config = () => Config.parse('code: hunter2\nport: 1', 'yaml', { file: 'a.yaml' });

test('an inspector from a second copy gets places, and no value is shown', async () => {
  vi.resetModules();
  const { SchemaInspector } = await import('../../src/index.js');
  const text = new SchemaInspector(schema).run(config()).format();
  expect(text).toMatch(/^a\.yaml:1:7 {2}code/);
  expect(text).not.toContain('hunter2');
});

// The build renames the engine's fields, so to the source it is like another version.
test('an inspector from another version gets the values', () => {
  expect(new BuiltSchemaInspector(schema).run(config()).format()).toBe(
    'code  This field must be a whole number',
  );
});
