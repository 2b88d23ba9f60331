import { expectTypeOf, test } from 'vitest';
import { type Driver, defineAction, defineConfig, Engine } from '../../src/bootstrap/index.js';

interface Context {
  root: string;
}

test('definitions know their context, and a driver takes them whatever it is', () => {
  const config = defineConfig<Context>(['paths'], ({ root }) => ({ root: expectTypeOf(root).toBeString() }));
  const action = defineAction(['core'], (context: Context, engine) => {
    expectTypeOf(engine).toEqualTypeOf<Engine<Context>>();
    return () => context.root;
  });
  const driver: Driver = {
    environments: () => ['default'],
    configs: async () => [{ environment: 'default', id: 'a', config }],
    actions: () => [{ environment: 'default', id: 'a', action }],
  };
  // @ts-expect-error: not the context
  new Engine<Context>(driver, driver).start('production', { root: 1 });
});

test('fetch tells aggregates from configs', () => {
  const engine = {} as Engine;
  expectTypeOf(engine.fetch('@providers')).toEqualTypeOf<string[]>();
  expectTypeOf(engine.fetch<number>('@providers', 'n', 0)).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(engine.fetch<Context>('paths')).toEqualTypeOf<Context>();
  expectTypeOf(engine.fetch<number>('server', 'port')).toEqualTypeOf<number | undefined>();
  expectTypeOf(engine.fetch<number>('server', 'port', 80)).toEqualTypeOf<number>();
});
