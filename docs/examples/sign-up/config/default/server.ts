import { type Infer, SchemaInspector, type TypedSchema } from 'checkpoint-inspectors';
import { defineConfig } from 'checkpoint-inspectors/bootstrap';

const SERVER = {
  // The PORT variable beats the files. 0 takes any free port.
  port: { type: 'integer', rules: [{ between: [0, 65535] }], env: 'PORT' },
  // How long open requests may take once the server is told to stop.
  grace: { type: 'duration' },
} as const satisfies TypedSchema;

export type ServerSettings = Infer<typeof SERVER>;

// Both the Engine and `checkpoint check config --env production` run this on the merged environments.
export const inspector = new SchemaInspector(SERVER);

export default defineConfig({ port: 3000, grace: '1s' });
