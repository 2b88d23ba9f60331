import { SchemaInspector } from 'checkpoint-inspectors';
import { defineConfig } from 'checkpoint-inspectors/bootstrap';

export const inspector = new SchemaInspector({
  greeting: { type: 'string', rules: ['notBlank'] },
  audience: { type: 'string' },
});

export default defineConfig({ greeting: 'Hello', audience: 'developer' });
