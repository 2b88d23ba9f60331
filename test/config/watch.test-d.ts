import { expectTypeOf } from 'vitest';
import { Config, watchConfig } from '../../src/config/index.js';
import { Inspector, SchemaInspector } from '../../src/index.js';

const load = () => new Config('config');

const watcher = watchConfig(load, new SchemaInspector({ port: { type: 'integer', default: 80 } }), {
  onChange: (value) => expectTypeOf(value.port).toEqualTypeOf<number>(),
});
expectTypeOf(watcher.value.port).toEqualTypeOf<number>();
expectTypeOf(watcher.report.warnings).toExtend<readonly object[]>();

class NameInspector extends Inspector<{ name: string }> {
  protected validate() {}
}
expectTypeOf(watchConfig(load, new NameInspector()).value).toEqualTypeOf<{ name: string }>();
