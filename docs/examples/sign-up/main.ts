import { Engine, NativeDriver } from 'checkpoint-inspectors/bootstrap';
import type { Services } from './services.js';

const engine = new Engine<Partial<Services>>(
  new NativeDriver(new URL('config', import.meta.url)),
  new NativeDriver(new URL('actions', import.meta.url)),
);

function fail(error: unknown): void {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

// Not `once`: npm passes a Ctrl+C on, so one key press may arrive twice.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => engine.stop().catch(fail));

try {
  const services: Partial<Services> = {};
  await engine.start(process.env.NODE_ENV === 'production' ? 'production' : 'default', services);
  console.log(`The sign-up form is at ${services.url}`);
} catch (error) {
  fail(error);
}
