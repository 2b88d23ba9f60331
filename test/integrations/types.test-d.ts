import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { type } from 'arktype';
import { Hono } from 'hono';
import { useForm } from 'react-hook-form';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { type Inspector, SchemaInspector } from '../../src/index.js';
import type { Inspector as LeanInspector } from '../../src/lean.js';

interface Order {
  email: string;
  items: { sku: string }[];
}
declare const orders: Inspector<Order>;
declare const lean: LeanInspector<Order>;
const page = new SchemaInspector({ page: { type: 'integer', default: 1 } });

test('an inspector is a StandardSchemaV1 of its type', () => {
  expectTypeOf(orders).toExtend<StandardSchemaV1<Order, Order>>();
  expectTypeOf(orders).not.toExtend<StandardSchemaV1<string>>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof lean>>().toEqualTypeOf<Order>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof lean>>().toEqualTypeOf<Order>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof page>['page']>().toEqualTypeOf<number>();
});

test('add takes any Standard Schema, and nothing else', () => {
  orders
    .add('a', z.object({ a: z.string() }))
    .add('b', v.objectAsync({}))
    .add('c', type({ a: 'string' }));
  orders.add('d', {} as StandardSchemaV1<string, number>);
  // @ts-expect-error: not a schema
  orders.add('e', {});
});

test('Hono infers the data', () => {
  new Hono().post('/', sValidator('json', orders), sValidator('query', page), (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<Order>();
    expectTypeOf(c.req.valid('query').page).toEqualTypeOf<number>();
    return c.text('');
  });
});

test('tRPC infers the input, on both sides', () => {
  const t = initTRPC.create();
  const router = t.router({
    save: t.procedure.input(orders).mutation(({ input }) => void expectTypeOf(input).toEqualTypeOf<Order>()),
  });
  expectTypeOf<inferRouterInputs<typeof router>['save']>().toEqualTypeOf<Order>();
});

test('React Hook Form infers the fields', () => {
  const form = useForm({ resolver: standardSchemaResolver(lean) });
  form.handleSubmit((data) => expectTypeOf(data).toEqualTypeOf<Order>());
  form.register('items.0.sku');
  // @ts-expect-error: no such field
  form.register('emial');
});

test('TanStack Form compares the inspector with its values', () => {
  const defaultValues = { email: '', items: [{ sku: '' }] };
  const form = useTanStackForm({ defaultValues, validators: { onChange: lean, onSubmitAsync: orders } });
  expectTypeOf(form.state.errorMap.onChange?.email?.[0]?.message).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: the values are not an order
  useTanStackForm({ defaultValues: { email: 1 }, validators: { onChange: lean } });
});
