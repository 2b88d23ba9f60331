import { expectTypeOf, test } from 'vitest';
import { Config, ConfigAware, ConfigManager, Configurable } from '../../src/config/index.js';

abstract class Service {
  static version = 1;
  constructor(readonly name: string) {}
  protected helper(): void {}
  abstract run(): void;
}

test('Configurable keeps the constructor, members and statics of its base', () => {
  @ConfigAware({ key: 'mailer' })
  class Mailer extends Configurable(Service) {
    protected defaultConfig = { port: 25 };
    run(): void {
      this.helper();
    }
  }
  const mailer = new ConfigManager().setConfigFor(new Mailer('mail'));
  expectTypeOf(mailer).toEqualTypeOf<Mailer>();
  expectTypeOf(mailer.setConfig({})).toEqualTypeOf<Mailer>();
  expectTypeOf(mailer.config).toEqualTypeOf<Config>();
  expectTypeOf(mailer.name).toEqualTypeOf<string>();
  expectTypeOf(Mailer.version).toEqualTypeOf<number>();
  expectTypeOf(ConfigAware()(Mailer)).toEqualTypeOf<typeof Mailer>();
  expectTypeOf(new Config().getConfig(Mailer)).toEqualTypeOf<Config | null>();
  // @ts-expect-error: the name is missing
  new Mailer();
  // @ts-expect-error: run is abstract
  class Idle extends Configurable(Service) {}
  expectTypeOf(Idle).toBeConstructibleWith('idle');
});

test('only a class with setConfig can be marked', () => {
  // @ts-expect-error: no setConfig
  ConfigAware()(class {});
  // @ts-expect-error: no such option
  ConfigAware({ globl: true });
});
