import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { email, length } from '../../rules/index.js';
import {
  createRule,
  type Infer,
  type InferInput,
  type Inspector,
  type Schema,
  SchemaInspector,
  type TypedSchema,
} from '../../src/index.js';
import * as lean from '../../src/lean.js';

const hasRoom = createRule('hasRoom', 'No room', async (seats) => seats !== 9);
const shelf = createRule('shelf', 'No such shelf', (value, row: number) => value === row);

declare module '../../src/index.js' {
  interface CustomRules {
    shelf: typeof shelf;
  }
}

test('a typed schema is a schema, and keeps its inferred types', () => {
  const schema = {
    email: { type: 'string', trim: true, rules: ['email', email, length(3), { email: [], message: 'No' }] },
    password: { type: 'string', optional: true, rules: [{ length: [12], message: 'Longer' }] },
    website: { type: 'string', allowEmpty: true, exact: false, rules: ['url'] },
    seats: { type: 'integer', bail: true, localized: true, rules: ['positive', hasRoom, { shelf: [1] }] },
    wait: { type: 'duration', default: '1s', rules: [{ max: [5000] }] },
    plan: { type: 'enum', values: ['free', 'team'], rules: [{ not: [{ equals: ['team'] }] }] },
    tags: {
      type: 'list',
      items: { type: 'string' },
      rules: ['unique'],
      transform: (tags: string[]) => new Set(tags),
    },
    point: { type: 'tuple', items: [{ type: 'number' }, { type: 'date' }] },
    pay: { type: 'union', by: 'by', of: { card: { cvc: { type: 'string' } }, cash: {} } },
    group: { type: { type: 'boolean', rules: ['trueVal'] }, nick: z.string() },
  } as const satisfies TypedSchema;
  type Value = {
    email: string;
    password?: string;
    website: string;
    seats: number;
    wait: number;
    plan: 'free' | 'team';
    tags: Set<string>;
    point: [number, Date];
    pay: { by: 'card'; cvc: string } | { by: 'cash' };
    group: { type: boolean; nick: string };
  };
  expectTypeOf<Infer<typeof schema>>().toEqualTypeOf<Value>();
  expectTypeOf(new SchemaInspector(schema).run({}, true).value).toEqualTypeOf<Value>();
  expectTypeOf(new lean.SchemaInspector(schema).run({}, true).value).toEqualTypeOf<Value>();
  expectTypeOf<InferInput<typeof schema>['wait']>().toEqualTypeOf<number | string | undefined>();
});

test('a callback and a transform get the value of the type', () => {
  const schema = {
    name: {
      type: 'string',
      rules: [{ callback: [(name) => name.startsWith('A')], message: 'Start with A' }],
      transform: (name) => name.length,
    },
    day: { type: 'date', rules: [{ callback: [async (day) => day.getDay() > 0] }] },
    ids: { type: 'list', rules: [{ callback: [(ids: number[]) => ids.includes(1)] }] },
  } as const satisfies TypedSchema;
  expectTypeOf(new SchemaInspector(schema).run({}, true).value.name).toBeNumber();
  new SchemaInspector({
    a: { type: 'any', rules: [{ callback: [(value) => expectTypeOf(value).toBeUnknown()] }] },
  });
});

test('one that is only known to be a TypedSchema gives a record', () => {
  expectTypeOf<TypedSchema>().toExtend<Schema>();
  expectTypeOf<Infer<TypedSchema>>().toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf<Infer<Schema>>().toEqualTypeOf<Record<string, unknown>>();
});

test('what does not suit the type is refused', () => {
  expectTypeOf<TypedSchema[]>([
    // @ts-expect-error min is for numbers
    { type: 'string', rules: [{ min: [3] }] },
    // @ts-expect-error a list has a length
    { type: 'list', rules: [{ min: [3] }] },
    // @ts-expect-error a number is no address
    { type: 'integer', rules: ['email'] },
    // @ts-expect-error it needs a limit
    { type: 'integer', rules: ['min'] },
    // @ts-expect-error a registered rule has its arguments
    { type: 'integer', rules: [{ shelf: ['a'] }] },
    // @ts-expect-error a number is no string
    { type: 'integer', rules: [{ callback: [(text: string) => !text] }] },
    // @ts-expect-error only a string has it
    { type: 'integer', allowEmpty: true },
    // @ts-expect-error only a number has it
    { type: 'string', localized: true },
    // @ts-expect-error it needs values
    { type: 'enum' },
    // @ts-expect-error at any depth
    { a: { type: 'list', items: { b: { type: 'date', trim: true } } } },
  ]);
});

test('an option of type any may be anything', () => {
  const loose = JSON.parse('null');
  const schema = { a: { type: 'string', optional: loose }, b: { type: 'string', default: loose } } as const;
  expectTypeOf<InferInput<typeof schema>>().toEqualTypeOf<{ a?: string; b?: string }>();
});

test('a tree may be typed, and a function may take any typed schema', () => {
  type Comment = { text: string; replies?: Comment[] };
  const comments: Inspector<Comment> = new SchemaInspector({
    text: { type: 'string' },
    replies: { type: 'list', items: { type: 'child', inspector: () => comments }, optional: true },
  } as const satisfies TypedSchema);
  const exactly = <const S extends TypedSchema>(schema: S) => new SchemaInspector(schema, { exact: true });
  expectTypeOf(exactly({ a: { type: 'date' } }).run({}, true).value).toEqualTypeOf<{ a: Date }>();
});
