import express from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import { expectTypeOf, test } from 'vitest';
import {
  expressLive,
  expressMiddleware,
  fastifyHook,
  fastifyLive,
  inspectRequest,
  liveResponse,
  parseForm,
  problem,
} from '../../src/http/index.js';
import { type Inspector, SchemaInspector, type Unchecked } from '../../src/index.js';
import type { Inspector as LeanInspector } from '../../src/lean.js';

type Order = { sku: string };
declare const orders: Inspector<Order, { user: string }>;
declare const lean: LeanInspector<Order>;
declare const request: Request;

test('inspectRequest types its report as run does', async () => {
  const report = await inspectRequest(orders, request, { context: { user: 'a' }, limits: { bytes: 1 } });
  if (report.valid) expectTypeOf(report.value).toEqualTypeOf<Order>();
  else expectTypeOf(problem(report).status).toEqualTypeOf<422>();
  expectTypeOf((await inspectRequest(lean, request, true)).value).toEqualTypeOf<Order>();
  const patch = await inspectRequest(orders, request, { partial: true, throw: true });
  expectTypeOf(patch.value).toEqualTypeOf<Unchecked<Order>>();
  const page = await inspectRequest(new SchemaInspector({ page: { type: 'integer' } }), request, true);
  expectTypeOf(page.value.page).toEqualTypeOf<number>();
  // @ts-expect-error: not this inspector's context
  inspectRequest(orders, request, { context: 1 });
});

test('parseForm takes both kinds of form', () => {
  expectTypeOf(parseForm).toBeCallableWith(new FormData());
  expectTypeOf(parseForm).toBeCallableWith(new URLSearchParams());
});

test("the middleware fits Express, and leaves the route's types alone", () => {
  const app = express();
  app.use(expressMiddleware(lean));
  expectTypeOf(expressMiddleware(lean)).toExtend<express.RequestHandler>();
  app.post('/:id', expressMiddleware(orders), (request, response) => {
    expectTypeOf(request.params.id).toEqualTypeOf<string>();
    response.json(request.body.sku);
  });
  app.post(
    '/',
    expressMiddleware(orders, (request: express.Request) => ({ context: { user: request.path } })),
  );
  // @ts-expect-error: not this inspector's context
  expressMiddleware(orders, { context: 1 });
});

test('the hook fits Fastify', () => {
  const app = Fastify();
  app.addHook('preValidation', fastifyHook(lean));
  app.post('/', { preHandler: [fastifyHook(orders)] }, async () => 'ok');
  app.post<{ Body: Order; Reply: { 200: string } }>(
    '/',
    { preValidation: fastifyHook(orders) },
    (request) => {
      expectTypeOf(request.body).toEqualTypeOf<Order>();
    },
  );
  const withUser = fastifyHook(orders, (request: FastifyRequest) => ({ context: { user: request.id } }));
  app.post('/', { preValidation: withUser }, async () => 'ok');
  Fastify({ http2: true }).post('/', { preValidation: fastifyHook(orders) }, async () => 'ok');
});

test('with only, any part of the value may be missing', async () => {
  const step = await inspectRequest(orders, request, { only: ['sku'], throw: true });
  expectTypeOf(step.value).toEqualTypeOf<Unchecked<Order>>();
  express().post('/', expressMiddleware(orders, { only: ['sku'] }));
  // @ts-expect-error: not a list
  fastifyHook(orders, { only: 'sku' });
});

test('the live helpers fit their frameworks, and take every option but throw', async () => {
  expectTypeOf(expressLive(lean)).toExtend<express.RequestHandler>();
  express().post(
    '/',
    expressLive(orders, (request: express.Request) => ({ context: { user: request.path } })),
  );
  Fastify().post(
    '/',
    { preValidation: [fastifyLive(orders, { only: ['sku'] }), fastifyHook(orders)] },
    async () => 'ok',
  );
  const answer = await liveResponse(orders, request, async ({ url }) => ({ context: { user: url } }));
  expectTypeOf(answer).toEqualTypeOf<Response | undefined>();
  // @ts-expect-error: a live request is always answered
  expressLive(orders, { throw: true });
  // @ts-expect-error: not this inspector's context
  liveResponse(orders, request, { context: 1 });
});

test("the helpers take a schema whose input differs from its value, and give the value's type", async () => {
  const visits = new SchemaInspector({
    day: { type: 'date' },
    seats: { type: 'integer', default: 1 },
    site: { type: 'string', transform: (text: string) => new URL(text) },
  });
  const { value } = await inspectRequest(visits, request, true);
  expectTypeOf(value).toEqualTypeOf<{ day: Date; seats: number; site: URL }>();
  express().post('/', expressLive(visits), expressMiddleware(visits));
  Fastify().post('/', { preValidation: [fastifyLive(visits), fastifyHook(visits)] }, () => '');
  await liveResponse(visits, request);
});
