import { SchemaInspector as BuiltSchemaInspector } from 'checkpoint-inspectors';
import { expect, test, vi } from 'vitest';
import { Config } from '../../src/config/index.js';

const schema = { code: { type: 'integer', secret: true }, port: { type: 'integer' } };
const config = () => Config.parse('code: hunter2\nport: x', 'yaml', { file: 'a.yaml' });

test('an inspector from a second copy gets places, and its secrets stay hidden', () => {
  const text = new BuiltSchemaInspector(schema).run(config()).format();
  expect(text).toMatch(/^a\.yaml:1:7 {2}code/);
  expect(text).toContain('2 | port: x');
  expect(text).not.toContain('hunter2');
});

test('an inspector of another protocol gets the values, and a warning that it has no places', async () => {
  vi.resetModules();
  vi.doMock('../../src/inspector/running/protocol.js', async (original) => ({
    ...(await original()),
    PROTOCOL: 1,
  }));
  const { SchemaInspector } = await import('../../src/index.js');
  const report = new SchemaInspector(schema).run(config());
  expect(report.issues.map(({ path, source }) => [path, source])).toEqual([
    ['code', undefined],
    ['port', undefined],
  ]);
  expect(report.warnings).toMatchObject([{ rule: 'versionMismatch' }]);
});
