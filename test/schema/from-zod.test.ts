import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { SchemaInspector } from '../../src/index.js';

const TEXT = { type: 'string' };
const text = (min, max) => ({ ...TEXT, rules: [{ length: [min, max] }] });

const zodCategory = z.object({
  name: z.string().min(1),
  get children() {
    return z.array(zodCategory).default([]);
  },
});
const category = new SchemaInspector(
  {
    name: TEXT,
    children: { type: 'list', items: { type: 'child', inspector: () => category }, default: [] },
  },
  { exact: true, unknown: 'ignore' },
);

/** Each has a zod schema, its port, a valid input, and changes to that input. */
const PORTS = {
  'a sign-up': [
    z.object({
      email: z.string().trim().toLowerCase().pipe(z.email()),
      password: z.string().min(12).max(72),
      role: z.enum(['member', 'owner']).default('member'),
      terms: z.literal(true),
      website: z.url().nullish(),
    }),
    {
      email: { ...TEXT, trim: true, case: 'lower', rules: ['email'] },
      password: { ...text(12, 72), secret: true },
      role: { type: 'enum', values: ['member', 'owner'], default: 'member' },
      terms: { type: 'enum', values: [true] },
      website: { ...TEXT, rules: ['url'], optional: true, nullable: true },
    },
    { email: ' Ann@Example.com ', password: ' correct horse ', terms: true },
    [
      { isAdmin: true },
      { role: 'root' },
      { terms: false },
      { email: ['a@example.com'] },
      { password: { $ne: 1 } },
      { website: null },
      { website: 'x' },
    ],
  ],
  'a search': [
    z.object({
      page: z.coerce.number().int().min(1).default(1),
      since: z.coerce.date().optional(),
      tags: z
        .string()
        .transform((tags) => tags.split(','))
        .optional(),
    }),
    {
      page: { type: 'integer', exact: false, rules: [{ min: [1] }], default: 1 },
      since: { type: 'date', optional: true },
      tags: { ...TEXT, transform: (tags) => tags.split(','), optional: true },
    },
    {},
    [
      { page: '3', since: '2030-05-01', tags: 'a,b' },
      { page: '0' },
      { page: '1.5' },
      { since: 'soon' },
      { tags: '' },
    ],
  ],
  'an order': [
    z.object({
      lines: z.array(z.object({ sku: z.string().min(1), quantity: z.int().positive() })).min(1),
      payment: z.discriminatedUnion('method', [
        z.object({ method: z.literal('card'), last4: z.string().regex(/^\d{4}$/) }),
        z.object({ method: z.literal('invoice'), days: z.int().default(30) }),
      ]),
      at: z.tuple([z.number(), z.number()]).optional(),
      meta: z.record(z.string(), z.unknown()).default({}),
    }),
    {
      lines: {
        type: 'list',
        items: { sku: TEXT, quantity: { type: 'integer', rules: ['positive'] } },
        rules: [{ length: [1] }],
      },
      payment: {
        type: 'union',
        by: 'method',
        of: {
          card: { last4: { ...TEXT, rules: [{ regex: [/^\d{4}$/] }] } },
          invoice: { days: { type: 'integer', default: 30 } },
        },
      },
      at: { type: 'tuple', items: [{ type: 'number' }, { type: 'number' }], optional: true },
      meta: { type: 'map', items: { type: 'any' }, default: {} },
    },
    { lines: [{ sku: 'A', quantity: 1, price: 0 }], payment: { method: 'invoice', last4: '1' } },
    [
      { lines: [] },
      { lines: [{ sku: '', quantity: 0 }, null] },
      { payment: { method: 'card', last4: 1234 } },
      { payment: { method: 'cash' } },
      { at: [1, 2], meta: { a: null, b: '', c: [{}] } },
      { at: [1, 2, 3] },
    ],
  ],
  'a webhook': [
    z.object({
      id: z.union([z.uuid(), z.int()]),
      to: z.union([z.email(), z.array(z.email())]),
      note: z.string().optional(),
    }),
    {
      id: { type: 'union', of: [{ ...TEXT, rules: ['uuid'] }, { type: 'integer' }] },
      to: {
        type: 'union',
        of: [
          { ...TEXT, rules: ['email'] },
          { type: 'list', items: { ...TEXT, rules: ['email'] } },
        ],
      },
      note: { ...TEXT, optional: true },
    },
    { id: 7, to: 'a@example.com' },
    [
      { id: '123e4567-e89b-42d3-a456-426614174000', to: ['a@example.com'] },
      { id: 'x' },
      { to: {} },
      { note: '' },
      { note: null },
    ],
  ],
  'a tree': [
    zodCategory,
    category,
    { name: 'a' },
    [
      { children: [{ name: 'b', x: 1, children: [{ name: 'c' }] }] },
      { children: [{ name: 'b', children: [{}] }] },
    ],
  ],
};

describe.each(Object.entries(PORTS))('%s', (_, [original, port, base, changes]) => {
  const inspector = new SchemaInspector(port, { exact: true, unknown: 'ignore' });

  test.each([{}, ...changes])("gives zod's value, or issues at zod's paths, with %j", (change) => {
    const data = { ...base, ...change };
    const expected = original.safeParse(data);
    const report = inspector.run(data);
    const paths = new Set(expected.error?.issues.map(({ path }) => path.join('.')));
    expect(new Set(report.issues.map(({ path }) => path))).toEqual(paths);
    if (expected.success) expect(report.value).toStrictEqual(expected.data);
  });
});
