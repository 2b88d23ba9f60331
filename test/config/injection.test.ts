import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import {
  Config,
  ConfigAware,
  ConfigManager,
  ConfigNotFoundException,
  Configurable,
} from '../../src/config/index.js';
import { Inspector, SchemaInspector } from '../../src/index.js';
import { installedProject, printedBy } from '../bootstrap/installed-project.js';
import { project } from '../cli/project.js';
import { ROOT } from '../support/root.js';

const YAML = `components:
  Cache: { ttl: "5", pool: { max: 9 } }
  app.mailer: { host: mail }
  Fast: { ttl: 1 }
  Empty:
  Text: x`;
const config = () => Config.parse(YAML, 'yaml', { file: 'app.yaml' });
const inject = (object) => new ConfigManager().setConfig(config()).setConfigFor(object);
const aware = (options) => ConfigAware(options)(class Cache extends Configurable() {});

test('getConfig gives the entry of a class or a name, or null', () => {
  expect(
    config()
      .getConfig(class Cache {})
      ?.get('pool.max'),
  ).toBe(9);
  expect(config().lock().getConfig('app.mailer')?.locked).toBe(true);
  expect(
    config()
      .getConfig(aware({ key: 'app.mailer' }))
      ?.get(),
  ).toEqual({ host: 'mail' });
  expect(['Empty', 'Gone', 'toString'].map((name) => config().getConfig(name))).toEqual([null, null, null]);
  expect(new Config().getConfig('Cache')).toBeNull();
  expect(() => config().getConfig('Text')).toThrow(/app\.yaml:6:9 .*not a map/);
});

test('a manager gives the whole Config, once it has checked the key', () => {
  const whole = config();
  const manager = new ConfigManager().setConfig(whole);
  expect(manager.getConfig()).toBe(whole);
  expect(manager.getConfig('Cache')).toBe(whole);
  expect(() => manager.getConfig('Cahce')).toThrow(ConfigNotFoundException);
  expect(() => manager.getConfig('Cahce')).toThrow('"Cache"');
  expect(ConfigManager.instance()).toBe(ConfigManager.instance());
});

test('a manager loads the config file on first use, and leaves unmarked objects alone', () => {
  const unmarked = new (class Cache extends Configurable() {})();
  expect(new ConfigManager().setConfigFor(unmarked).config.get()).toEqual({});
  project({ 'config/app.config.yaml': YAML });
  expect(new ConfigManager().setConfigFor(new (aware())()).config.get('ttl')).toBe('5');
  expect(new ConfigManager().getConfig().locked).toBe(true);
});

test.each([true, { global: true }])('%j injects the whole Config, and does not lock it', (options) => {
  const whole = config();
  const manager = new ConfigManager().setConfig(whole);
  class Own {
    given;
    setConfig(given) {
      this.given = given;
    }
  }
  expect(manager.setConfigFor(new (ConfigAware(options)(Own))()).given).toBe(whole);
  expect(manager.setConfigFor(new (aware(options))()).config.get()).toEqual(whole.get());
  expect(whole.locked).toBe(false);
});

test('a subclass has its own entry, or else that of the marked class', () => {
  const Mailer = aware({ key: 'app.mailer' });
  class Fast extends Mailer {}
  const classes = [Fast, class Faster extends Fast {}, class Slow extends Mailer {}, Mailer];
  expect(classes.map((type) => Object.keys(inject(new type()).config.get()).join())).toEqual([
    'ttl',
    'ttl',
    'host',
    'host',
  ]);
  expect(() => inject(new (ConfigAware(class Other extends Mailer {}))())).toThrow(ConfigNotFoundException);
});

test('defaults fill the gaps, the result is locked, and only the first call applies', () => {
  class Cache extends Configurable() {
    defaultConfig = { ttl: 60, pool: { min: 1, max: 2 } };
  }
  const cache = new (ConfigAware()(Cache))();
  expect(cache.config.get('ttl')).toBe(60);
  inject(cache).setConfig({ ttl: 7 });
  expect(cache.config.get()).toEqual({ ttl: '5', pool: { min: 1, max: 9 } });
  expect(() => cache.config.set('ttl', 1)).toThrow('locked');
  expect(Object.isFrozen(cache.defaultConfig)).toBe(false);
  expect(new ConfigManager().setConfig({}).setConfigFor(new Cache()).config.get('ttl')).toBe(60);
});

test('a base class keeps its constructor, and may set the config before the fields exist', () => {
  class Base {
    constructor(given) {
      this.setConfig(given).config.get();
    }
  }
  class Early extends Configurable(Base) {
    defaultConfig = { a: 0, b: 2 };
  }
  expect(new Early({ a: 1 })).toBeInstanceOf(Base);
  expect(new Early({ a: 1 }).config.get()).toEqual({ a: 1, b: 2 });
});

test('an inspector sees the defaults, converts, and locates its issues', () => {
  const cacheWith = (ttl, key?) => {
    const inspector = new SchemaInspector({ ttl, on: { type: 'boolean' } }, { unknown: 'ignore' });
    return new (class extends aware({ inspector, key }) {
      defaultConfig = { on: 'yes' };
    })();
  };
  const { config } = inject(cacheWith({ type: 'integer' }));
  expect(config.get()).toEqual({ ttl: 5, on: true });
  expect(config.explain('ttl')).toEqual([{ value: 5, source: { file: 'app.yaml', line: 2, column: 17 } }]);
  expect(() => inject(cacheWith({ type: 'boolean' }))).toThrow('app.yaml:2:17  components.Cache.ttl');
  expect(inject(cacheWith({ type: 'integer', default: 3 }, 'Gone')).config.get('ttl')).toBe(3);
});

test('the settings are the same behind a Proxy, and reach a frozen object', () => {
  const make = () => new (Configurable())();
  expect(new Proxy(make().setConfig({ a: 1 }), {}).config.get()).toEqual({ a: 1 });
  const target = make();
  new Proxy(target, {}).setConfig({ a: 2 });
  expect(target.config.get()).toEqual({ a: 2 });
  expect(Object.freeze(make()).setConfig({ a: 3 }).config.get()).toEqual({ a: 3 });
});

class HasConfig {
  constructor() {
    // As a class field does, whatever the compiler's settings.
    Object.defineProperty(this, 'config', { value: {} });
  }
}

class Slow extends Inspector {
  async validate() {}
}

test.each([
  [() => aware({ globl: true }), 'Did you mean "global"?'],
  [() => aware({ inspector: Slow }), 'must be an inspector'],
  [() => aware('Cache'), 'takes { global, key, inspector }'],
  [() => inject(aware()), 'takes an instance'],
  [() => inject(new (ConfigAware(class Cache {}))()), 'no setConfig method'],
  [() => inject(new (aware({ inspector: new Slow() }))()), 'cannot be async'],
  [() => new (aware())().setConfig('app.yaml'), 'a Config or a plain object'],
  [() => new (class extends Configurable {})(), 'extends Configurable()'],
  [() => new (Configurable(HasConfig))().setConfig({}), 'hides the settings'],
])('misuse is explained: %#', (work, message) => expect(work).toThrow(message));

const PROGRAM = `
  import { ConfigAware, ConfigManager, Configurable } from 'checkpoint-inspectors/config';
  @ConfigAware({ key: 'mail' }) class Mailer extends Configurable() { protected defaultConfig = { port: 25 }; }
  class Bulk extends Mailer {}
  @ConfigAware export class Bare extends Configurable(Map) { defaultConfig = { bare: true }; }
  @ConfigAware(true) class Whole extends Configurable() {}
  const manager = ConfigManager.instance().setConfig({ components: { mail: { host: 'a' } } });
  const objects = [new Mailer(), new Bulk(), new Bare(), new Whole()];
  console.log(JSON.stringify(objects.map((object) => Object.keys(manager.setConfigFor(object).config.get()).join())));`;

test.each(['esbuild', 'esbuild --minify', 'tsc', 'tsc --experimentalDecorators'])(
  'the decorator works through %s',
  async (tool) => {
    const folder = installedProject({ 'main.mts': PROGRAM });
    const [name, ...flags] = tool.split(' ');
    if (name === 'tsc') {
      const options =
        '--strict --declaration --target es2022 --module nodenext --types node --skipLibCheck'.split(' ');
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      execFileSync(process.execPath, [tsc, ...options, ...flags, 'main.mts'], { cwd: folder });
    } else {
      const files = { entryPoints: [join(folder, 'main.mts')], outfile: join(folder, 'main.mjs') };
      await build({
        ...files,
        bundle: true,
        minify: !!flags[0],
        platform: 'node',
        format: 'esm',
        target: 'node20',
      });
    }
    expect(printedBy(folder, 'main.mjs')).toEqual(['port,host', 'port,host', 'bare', 'components']);
  },
);
