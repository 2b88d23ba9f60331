import { expectTypeOf, test } from 'vitest';
import { email, length } from '../../rules/index.js';
import { createRule, Inspector, type Path, type Report, type Unchecked } from '../../src/index.js';
import type { Query } from '../../src/inspector/data-types.js';
import { Inspector as Lean } from '../../src/lean.js';

interface Order {
  company: { zipCode: string; founded?: Date };
  items: { sku: string }[];
}

const over = createRule('over', '{field} is too small', (value, floor: number) => Number(value) > floor);

declare module '../../src/index.js' {
  interface CustomRules {
    over: typeof over;
  }
}

class OrderInspector extends Inspector<Order, { user: string }> {
  protected validate(data: Unchecked<Order>) {
    expectTypeOf(this.context).toEqualTypeOf<{ user: string }>();
    expectTypeOf(data.company?.zipCode).toEqualTypeOf<string | undefined>();
    // @ts-expect-error the company may be missing
    data.company.zipCode;
    this.define('zip', 'Bad').postalCode('US').length(5, 10).over(1).rule(email);
    // @ts-expect-error no such rule
    this.define('zip', 'Bad').postcode('US');
    // @ts-expect-error a bound is no boolean
    this.define('zip', 'Bad').length(true);
    // @ts-expect-error a custom rule's arguments are typed too
    this.define('zip', 'Bad').over('1');
    this.check('a', 1, ['zip', 'email', { length: [2, 80] }, { over: [1] }, email, length(2)], {
      bail: true,
    });
    // @ts-expect-error no such rule
    this.check('a', 1, [{ lenght: [2] }]);
    // @ts-expect-error a bound is no boolean
    this.check('a', 1, [{ length: [true] }]);
    // @ts-expect-error this rule needs its argument
    this.check('a', 1, [over]);
  }
}

test('paths come from the type', () => {
  expectTypeOf<Path<Order>>().toEqualTypeOf<
    'company' | 'company.zipCode' | 'company.founded' | 'items' | `items.${number}` | `items.${number}.sku`
  >();
  interface Tree {
    kids: Tree[];
  }
  expectTypeOf<'kids.0.kids.1'>().toExtend<Path<Tree>>();
  expectTypeOf<'kids.0.kids.1.kids.2'>().toExtend<Path<Tree>>();
});

test('an editor is offered whole paths into a list, and no methods', () => {
  type Offered<Paths> = Paths extends string
    ? Record<never, 0> extends Record<Paths, 0>
      ? never
      : Paths
    : never;
  expectTypeOf<Offered<Query<{ items: { sku: string }[]; logo: File; save(): void }>>>().toEqualTypeOf<
    'items' | 'items.0' | 'items.0.sku' | 'logo'
  >();
});

test('entities that all refer to each other have a bounded number of paths', () => {
  type Letter = 'a' | 'b' | 'c' | 'd' | 'e' | 'f';
  interface Entity extends Record<`${Letter}${Letter}`, Entity> {
    id: number;
  }
  expectTypeOf<'ab.cd'>().toExtend<Path<Entity>>();
  expectTypeOf<'ab.cd.id'>().not.toExtend<Path<Entity>>();
  expectTypeOf((null as unknown as Report<Entity>).getMessages('ab.cd.id')).toEqualTypeOf<string[]>();
});

test('value narrows with valid', async () => {
  const inspector = new OrderInspector();
  const report: Report<Order> = inspector.run({});
  expectTypeOf(report.value).toBeUnknown();
  if (report.valid) expectTypeOf(report.value).toEqualTypeOf<Order>();
  expectTypeOf(inspector.run({}, true).value).toEqualTypeOf<Order>();
  expectTypeOf((await inspector.runAsync({}, { throw: true })).value).toEqualTypeOf<Order>();
  expectTypeOf(inspector.run({}, { throw: true, partial: true }).value).toEqualTypeOf<Unchecked<Order>>();
  // @ts-expect-error the context has a type
  inspector.run({}, { context: 1 });
});

test('queries give lists for a path and an object without', () => {
  const inspector = new OrderInspector();
  expectTypeOf(inspector.getMessages('company.zipCode')).toEqualTypeOf<string[]>();
  expectTypeOf(inspector.messages('duplicate')).toEqualTypeOf<string[]>();
  expectTypeOf(inspector.run({}).getMessages()).toEqualTypeOf<Record<string, string[]>>();
});

test('a lean inspector takes rule values, and no built-in chain methods', () => {
  class Small extends Lean<string> {
    protected validate(data: string) {
      this.check('', data, [email, length(2)]).add('order', new OrderInspector());
      // @ts-expect-error lean knows no email
      this.define('a', 'Bad').email();
    }
  }
  expectTypeOf(new Small().run('', true).value).toBeString();
});

test('a run that may be partial promises no more than a partial one', () => {
  type Pet = { name: string };
  const pets = {} as Inspector<Pet>;
  const isPatch = {} as boolean;
  expectTypeOf(pets.run({}, { partial: isPatch, throw: true }).value).toEqualTypeOf<Unchecked<Pet>>();
  expectTypeOf(pets.run({}, { partial: false, throw: true }).value).toEqualTypeOf<Pet>();
});

test("a comparison's limit may be another field, which may be missing", () => {
  type Stay = { from: string; to: string; low: number; high: number };
  class StayInspector extends Inspector<Stay> {
    protected validate(data: Unchecked<Stay>) {
      this.define('atLeastLow', 'Too low').min(data.low);
      this.check('to', data.to, [{ after: [data.from] }]).check('high', data.high, [{ min: [data.low] }]);
      // @ts-expect-error a limit is no boolean
      this.check('high', data.high, [{ min: [true] }]);
    }
  }
  expectTypeOf(new StayInspector().run({}, true).value).toEqualTypeOf<Stay>();
});

test('a run with only promises no key', () => {
  const inspector = null as unknown as Inspector<{ name: string }>;
  const maybe = null as unknown as string[] | undefined;
  type Some = { name?: string | undefined };
  expectTypeOf(inspector.run({}, { only: ['name'], throw: true }).value).toEqualTypeOf<Some>();
  expectTypeOf(inspector.run({}, { only: maybe, throw: true }).value).toEqualTypeOf<Some>();
  expectTypeOf(inspector.run({}, { only: undefined, throw: true }).value).toEqualTypeOf<{ name: string }>();
});
