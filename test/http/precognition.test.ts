import { createServer } from 'node:http';
import express from 'express';
import Fastify from 'fastify';
import { client, createValidator } from 'laravel-precognition';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expressLive, expressMiddleware, fastifyHook, fastifyLive } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { REQUIRED } from '../inspector/inspector-of.js';
import { german } from './requests.js';
import { listening } from './servers.js';

const EMAIL = { type: 'string', rules: ['email'] };
const NO_EMAIL = 'This field must be a valid email address';
const users = new SchemaInspector({
  email: EMAIL,
  age: { type: 'integer', default: 18 },
  company: { type: 'object', fields: { email: EMAIL } },
  rows: { type: 'list', optional: true, items: { type: 'object', fields: { email: EMAIL } } },
  avatar: { type: 'file', optional: true, rules: [{ extension: ['png'] }] },
});
const ANN = { email: 'ann@example.com', company: { email: 'office@example.com' } };
const LIVE = { Precognition: 'true' };

/** `/` saves after the live helper and the usual one, and `/alone` after the live helper only. */
const SERVERS = {
  async express(options, save, seen) {
    const handler = (request, response) => response.json(save(request.body, request.readableDidRead) ?? {});
    const app = express()
      .use(express.json(), (request, response, next) => {
        seen.push(request);
        response.vary('Origin');
        next();
      })
      .all('/', expressLive(users, options), expressMiddleware(users), handler)
      .all('/alone', expressLive(users, options), handler)
      .use((error, _request, response, _next) => response.status(500).json({ error: `${error}` }));
    return listening(createServer(app));
  },
  async fastify(options, save, seen) {
    const handler = async (request) => save(request.body, request.raw.readableDidRead) ?? {};
    const app = Fastify({ forceCloseConnections: true });
    const forms = ['application/x-www-form-urlencoded', 'multipart/form-data'];
    app.addContentTypeParser(forms, (_request, _payload, done) => done(null));
    app.addHook('onRequest', async (request, reply) => {
      seen.push(request);
      reply.header('Vary', 'Origin');
    });
    // While this waits the answer has not gone out, and an async hook would let the handler run.
    app.addHook('onSend', () => new Promise((resolve) => setImmediate(resolve)));
    app.all('/', { preValidation: [fastifyLive(users, options), fastifyHook(users)] }, handler);
    app.all('/alone', { preHandler: fastifyLive(users, options) }, handler);
    return { url: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
  },
};

/** Has the real client ask about names, and gives what it then believes. */
function formAt(url, method = 'post') {
  let data: unknown;
  const validator = createValidator((precognitive) => precognitive[method](url, data)).setTimeout(0);
  validator.validateFiles();
  return async (only, values) => {
    data = values;
    await new Promise((onFinish) => validator.validate({ only, onFinish }));
    return { valid: validator.valid(), errors: validator.errors() };
  };
}

describe.each(Object.keys(SERVERS))('with %s', (framework) => {
  async function serve(options?) {
    const [save, seen] = [vi.fn(), []];
    const { url, close } = await SERVERS[framework](options, save, seen);
    onTestFinished(async () => void (await close()));
    return { url, save, seen, ask: formAt(url) };
  }

  test('the client shows a message, and drops it once the field is corrected', async () => {
    const { ask } = await serve();
    expect(await ask(['email'], { email: 'ann@' })).toEqual({ valid: [], errors: { email: [NO_EMAIL] } });
    expect(await ask(['email'], { email: ANN.email })).toEqual({ valid: ['email'], errors: {} });
  });

  test('valid data is saved only when it is submitted', async () => {
    const { url, save, seen } = await serve();
    for (const path of ['/', '/alone']) expect((await client.post(url + path, ANN)).status).toBe(204);
    expect(save).not.toHaveBeenCalled();
    expect(seen.map(({ body }) => body)).toEqual([ANN, ANN]);
    await client.post(url, ANN, { precognitive: false });
    expect(save.mock.calls).toEqual([[{ ...ANN, age: 18 }, true]]);
  });

  test('any other request goes on untouched and unread', async () => {
    const options = vi.fn();
    const { url, save } = await serve(options);
    const { headers } = await fetch(`${url}/alone`, { method: 'POST', body: new URLSearchParams('email=x') });
    await client.post(`${url}/alone`, { age: '3' }, { precognitive: false, only: ['email'] });
    expect(save.mock.calls).toEqual([
      [undefined, false],
      [{ age: '3' }, true],
    ]);
    expect([headers.get('Vary'), headers.get('Precognition')]).toEqual(['Origin', null]);
    expect(options).not.toHaveBeenCalled();
  });

  test.each([
    ['its group is missing', 'company.email', {}, REQUIRED],
    ['its name has brackets', 'company[email]', { company: { email: 'x' } }, NO_EMAIL],
    ['the issue is beneath it', 'company', { company: { email: 'x' } }, NO_EMAIL],
    ['its name has a wildcard', 'rows.*.email', { rows: [{ email: ANN.email }, { email: 'x' }] }, NO_EMAIL],
    ['it is a file', 'avatar', { avatar: new File(['a'], 'a.exe') }, expect.stringContaining('png')],
    [
      'the body is over the limit',
      'email',
      { ...ANN, avatar: new File(['a'.repeat(5000)], 'a.png') },
      expect.stringContaining('1000 bytes'),
    ],
  ])('the client does not call a field valid when %s', async (_, name, data, message) => {
    const { ask } = await serve({ limits: { bytes: 1000 } });
    expect(await ask([name], data)).toMatchObject({ valid: [], errors: { [name]: [message] } });
  });

  test('a form that has not been touched has no messages', async () => {
    expect(await (await serve()).ask([], {})).toEqual({ valid: [], errors: {} });
  });

  test('a GET is asked about its query string', async () => {
    const ask = formAt((await serve()).url, 'get');
    expect(await ask(['email', 'age'], { email: 'x', age: 3 })).toEqual({
      valid: ['age'],
      errors: { email: [NO_EMAIL] },
    });
  });

  test('a malformed list is an error to the client', async () => {
    const { url, save } = await serve();
    await expect(client.post(url, ANN, { only: ['a[b'] })).rejects.toMatchObject({
      response: { status: 400 },
    });
    expect(save).not.toHaveBeenCalled();
  });

  test('options may depend on the request, and Vary keeps what it had', async () => {
    const { url } = await serve(async ({ query }) => ({ only: [query.step], locales: [german] }));
    const response = await fetch(`${url}?step=email`, {
      method: 'POST',
      headers: { ...LIVE, 'Accept-Language': 'de' },
    });
    expect((await response.json()).errors).toEqual({ email: ['Pflichtfeld'] });
    expect(response.headers.get('Vary')).toBe('Origin, Precognition, Accept-Language');
  });

  test.each([new Error('down'), undefined, 'route'])(
    'a thrown %s goes to the error handler',
    async (error) => {
      const { url, save } = await serve(() => Promise.reject(error));
      await expect(client.post(url, ANN)).rejects.toMatchObject({
        response: { status: 500, headers: { precognition: 'true', vary: 'Origin, Precognition' } },
      });
      expect(save).not.toHaveBeenCalled();
    },
  );
});

test('fastifyLive says so when it runs before the body is parsed', async () => {
  const app = Fastify().post('/', { onRequest: fastifyLive(users) }, async () => 'saved');
  const response = await app.inject({ method: 'POST', url: '/', headers: LIVE, body: ANN });
  expect(response.json().message).toContain('use fastifyLive as preValidation or preHandler');
});
