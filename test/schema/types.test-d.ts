import { expectTypeOf, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { type Infer, SchemaInspector, type Unchecked } from '../../src/index.js';

test('the value is inferred from the schema', () => {
  const { value } = new SchemaInspector({
    server: { port: { type: 'integer', rules: ['port'], default: 3000 }, type: { type: 'string' } },
    admins: { type: 'list', items: { type: 'string', rules: [{ length: [3] }] }, optional: true },
    limits: { type: 'map', items: { wait: { type: 'duration', nullable: true } } },
    tls: { type: 'object', fields: { on: { type: 'boolean', optional: true, default: false } } },
    rest: { type: 'any' },
  }).run(new Config(), true);
  expectTypeOf(value).toEqualTypeOf<{
    server: { port: number; type: string };
    admins?: string[];
    limits: Record<string, { wait: number | null }>;
    tls: { on: boolean };
    rest: unknown;
  }>();
});

test('a schema from a file gives an untyped object', () => {
  expectTypeOf(new SchemaInspector(new Config()).run({}, true).value).toEqualTypeOf<
    Record<string, unknown>
  >();
});

test('a subclass is typed by its schema', () => {
  const schema = { min: { type: 'number' } } as const;
  class Range extends SchemaInspector<typeof schema> {
    protected override validate(data: Unchecked<Infer<typeof schema>>) {
      expectTypeOf(data.min).toEqualTypeOf<number | undefined>();
    }
  }
  expectTypeOf(new Range(schema).run({}, true).value.min).toBeNumber();
});

test('a faulty field does not compile', () => {
  // @ts-expect-error no such type
  new SchemaInspector({ a: { type: 'text' } });
  // @ts-expect-error a bound is no boolean
  new SchemaInspector({ a: { type: 'string', rules: [{ length: [true] }] } });
});

test('a typed caller may leave out what has a default', () => {
  const inspector = new SchemaInspector({
    name: { type: 'string' },
    retry: { wait: { type: 'duration', default: '1s' } },
  });
  type Types = NonNullable<(typeof inspector)['~standard']['types']>;
  expectTypeOf<Types['input']>().toEqualTypeOf<{ name: string; retry?: { wait?: number | string } }>();
  expectTypeOf<Types['output']>().toEqualTypeOf<{ name: string; retry: { wait: number } }>();
});
