import { once } from 'node:events';
import { createServer } from 'node:http';
import { sValidator } from '@hono/standard-validator';
import { FieldApi, FormApi } from '@tanstack/react-form';
import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SchemaInspector } from '../../src/index.js';
import { Inspector as LeanInspector } from '../../src/lean.js';
import { inspectorOf, named, REQUIRED } from '../inspector/inspector-of.js';

const rows = (self, data) => self.fetch('rows').runEach(data.rows);
const later = () => inspectorOf(async (self, data) => self.check('name', await data.name));
const laterRule = () =>
  inspectorOf((self, data) => {
    self.define('free', 'Taken').callback(async () => true);
    self.check('name', data.name, ['free']);
  });

const GOOD = { rows: [{ name: 'a' }] };
const BAD = { rows: [{ name: 'a' }, { name: '' }] };
const ISSUES = [{ message: REQUIRED, path: ['rows', 1, 'name'] }];

async function urlOf(server) {
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

describe('~standard', () => {
  test.each([
    ['a synchronous tree', named, false],
    [
      'a lean child',
      () => inspectorOf((self, data) => self.check('name', data.name), {}, LeanInspector),
      false,
    ],
    ['a schema', () => new SchemaInspector({ name: { type: 'string' } }), false],
    ['an async child', later, true],
    ['an async rule', laterRule, true],
  ])('%s gives a promise only if it must, and validates once', async (_, child, isAsync) => {
    const validate = vi.fn(rows);
    const standard = inspectorOf(validate, { rows: child() })['~standard'];
    const result = standard.validate(BAD);
    expect(result instanceof Promise).toBe(isAsync);
    expect(await result).toEqual({ issues: ISSUES });
    expect(validate).toHaveBeenCalledTimes(1);
    expect(await standard.validate(GOOD)).toEqual({ value: GOOD });
    expect(standard).toMatchObject({ version: 1, vendor: 'checkpoint' });
  });

  test('absent data has an empty path, a dotted key stays whole, and a warning passes', () => {
    const validate = (log, data) => inspectorOf(log)['~standard'].validate(data);
    expect(validate(() => {}, undefined)).toEqual({ issues: [{ message: REQUIRED, path: [] }] });
    expect(validate((self) => self.log(['a.b'], 'No'), {})).toEqual({
      issues: [{ message: 'No', path: ['a.b'] }],
    });
    expect(validate((self) => self.warn('a', 'Hm'), {})).toEqual({ value: {} });
  });

  test('libraryOptions reach the run, but cannot make it throw', () => {
    const { validate } = inspectorOf((self) => self.log('a', self.context))['~standard'];
    expect(validate({}, { libraryOptions: { context: 'mine', throw: true } }).issues[0].message).toBe('mine');
  });
});

describe.each([
  ['synchronous', named, 'onChange'],
  ['asynchronous', later, 'onChangeAsync'],
])('a %s inspector', (_, child, slot) => {
  const inspector = inspectorOf(rows, { rows: child() });

  test("in Hono's sValidator", async () => {
    const app = new Hono().post('/', sValidator('json', inspector), (c) => c.json(c.req.valid('json')));
    const url = await urlOf(
      createServer(async (body, answer) => {
        const { method, headers } = body;
        const response = await app.fetch(new Request(url, { method, headers, body, duplex: 'half' }));
        answer.writeHead(response.status).end(await response.text());
      }),
    );
    const call = (data) =>
      fetch(url, {
        method: 'POST',
        body: JSON.stringify(data),
        headers: { 'content-type': 'application/json' },
      });
    const [good, bad] = await Promise.all([call(GOOD), call(BAD)]);
    expect([good.status, await good.json()]).toEqual([200, GOOD]);
    expect([bad.status, (await bad.json()).error]).toEqual([400, ISSUES]);
  });

  test('in tRPC, for a batch of calls', async () => {
    const t = initTRPC.create({
      errorFormatter: ({ shape, error }) => ({ ...shape, issues: error.cause?.issues }),
    });
    const router = t.router({
      save: t.procedure
        .input(inspector)
        .output(inspector)
        .mutation(({ input }) => input),
    });
    const url = await urlOf(createHTTPServer({ router }));
    const client = createTRPCClient({ links: [httpBatchLink({ url })] });
    expect(await Promise.allSettled([client.save.mutate(BAD), client.save.mutate(GOOD)])).toMatchObject([
      { reason: { data: { code: 'BAD_REQUEST' }, shape: { issues: ISSUES } } },
      { value: GOOD },
    ]);
  });

  test(`in TanStack Form's ${slot}`, async () => {
    const form = new FormApi({ defaultValues: GOOD, validators: { [slot]: inspector } });
    const field = new FieldApi({ form, name: 'rows[0].name' });
    onTestFinished(form.mount());
    field.mount();
    field.handleChange('');
    if (slot === 'onChangeAsync') await vi.waitUntil(() => field.state.meta.errors.length, 20_000);
    expect(field.state.meta.errors).toMatchObject([{ message: REQUIRED }]);
  });
});

test("TanStack Form's field validators take an inspector of one value", () => {
  const form = new FormApi({ defaultValues: { email: '' } });
  const onChange = inspectorOf((self, value) => self.check('', value, ['email']));
  const field = new FieldApi({ form, name: 'email', validators: { onChange } });
  field.mount();
  field.handleChange('ann@');
  expect(field.state.meta.errors).toEqual([
    { message: 'This field must be a valid email address', path: [] },
  ]);
});

test("a schema's converted value reaches a Hono handler", async () => {
  const page = new SchemaInspector({ page: { type: 'integer' }, size: { type: 'integer', default: 20 } });
  const app = new Hono().get('/', sValidator('query', page), (c) => c.json(c.req.valid('query')));
  expect(await (await app.request('/?page=2')).json()).toEqual({ page: 2, size: 20 });
});
