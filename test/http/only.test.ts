import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import express from 'express';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { expressMiddleware, fastifyHook, inspectRequest } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { inspectorOf, REQUIRED } from '../inspector/inspector-of.js';
import { asMultipart, asUrlencoded } from './readers.js';
import { JSON_TYPE, post } from './requests.js';
import { EXE, PNG, SCHEMA, shown } from './same-forms.js';
import { viaExpress, viaFastify } from './servers.js';

const TEXT = { type: 'string' };
const schema = new SchemaInspector({
  name: TEXT,
  avatar: SCHEMA.avatar,
  company: { type: 'object', fields: { zip: TEXT, city: TEXT, logo: SCHEMA.avatar } },
});
const handWritten = inspectorOf((self, data) => {
  self.check('name', data.name);
  self.check('avatar', data.avatar, SCHEMA.avatar.rules, true);
  self.check('company.zip', data.company?.zip);
  self.check('company.city', data.company?.city);
  self.check('company.logo', data.company?.logo, SCHEMA.avatar.rules, true);
});
const TEXTS = { name: 'Ann', 'company[zip]': '1', 'company[city]': 'Oslo', admin: 'yes' };
const form = (files) => asMultipart(Object.entries({ ...TEXTS, ...files }));

const MULTIPART_READERS = {
  'no parser': (...rest) => viaExpress([], ...rest),
  multer: (...rest) => viaExpress([multer().any()], ...rest),
  '@fastify/multipart': (...rest) =>
    viaFastify((app) => app.register(multipart, { attachFieldsToBody: true }), ...rest),
};

describe.each(Object.entries(MULTIPART_READERS))('a step after %s', (_, via) => {
  describe.each([
    ['a schema', schema, {}],
    ['checkedOnly', handWritten, { checkedOnly: true }],
  ])('with %s', (_, inspector, options) => {
    test('gives the handler its own fields and files', async () => {
      const send = await via(inspector, { ...options, only: ['avatar', 'company[zip]'] });
      expect(await send(...form({ avatar: PNG, 'company[logo]': EXE }))).toEqual({
        value: await shown({ avatar: PNG, company: { zip: '1' } }),
      });
    });

    test('is refused for its own issues', async () => {
      const send = await via(inspector, { ...options, only: ['company.logo'] });
      const { messages } = await send(...form({ avatar: EXE, 'company[logo]': EXE }));
      expect(Object.keys(messages)).toEqual(['company.logo']);
    });
  });
});

describe('a hand-written inspector after a parser passes on only the step', () => {
  test.each([
    ['express.urlencoded()', (...rest) => viaExpress([express.urlencoded({ extended: false })], ...rest)],
    ['@fastify/formbody', (...rest) => viaFastify((app) => app.register(formbody), ...rest)],
  ])('%s', async (_, via) => {
    const sent = asUrlencoded(Object.entries(TEXTS));
    const step = async (inspector, only) => (await (await via(inspector, { only }))(...sent)).value;
    expect(await step(handWritten, ['name'])).toEqual({ name: 'Ann' });
    expect(await step(handWritten, ['company.zip'])).toEqual({ company: { zip: '1' } });
    const flat = inspectorOf((self, data) => self.check('company[zip]', data['company[zip]']));
    expect(await step(flat, ['company[zip]'])).toEqual({ 'company[zip]': '1' });
  });

  test.each([
    [['name', 'avatar'], { name: 'Ann' }],
    [['company.zip', 'company.logo'], { company: { zip: '1' } }],
    [['company.logo'], { company: {} }],
  ])('multer, for %j', async (only, value) => {
    const send = await viaExpress([multer().any()], handWritten, { only });
    expect(await send(...form({ avatar: PNG, 'company[logo]': PNG }))).toEqual({ value });
  });
});

test('the step may depend on the request, and applies to a query string', async () => {
  const send = await viaExpress([express.json()], schema, ({ headers }) => ({ only: [headers.step] }));
  const body = JSON.stringify({ name: 'Ann', company: 1 });
  expect(await send(body, { 'content-type': JSON_TYPE, step: 'name' })).toEqual({ value: { name: 'Ann' } });
  const report = await inspectRequest(schema, new Request('http://localhost/?company.zip=1'), {
    only: ['name'],
  });
  expect(report.getMessages()).toEqual({ name: [REQUIRED] });
});

test.each([[[]], [['name']]])('an unreadable body is invalid with only: %j', async (only) => {
  expect((await inspectRequest(schema, post('{', JSON_TYPE), { only })).issues).toMatchObject([
    { rule: 'malformedBody' },
  ]);
  const send = await viaExpress([], schema, { only });
  expect(await send(new URLSearchParams('name=Ann&a=1&a[b]=2'))).toHaveProperty('messages.a');
});

test("a live request's headers do not narrow the other helpers", async () => {
  const send = await viaExpress([], schema);
  const headers = { Precognition: 'true', 'Precognition-Validate-Only': 'name' };
  expect(await send(new URLSearchParams('name=Ann'), headers)).toHaveProperty('messages');
});

test.each(['name', ['a..b'], ['a[b'], [1], Array(1001).fill('a')].map((only) => [only]))(
  'a bad only throws at set-up (%#)',
  async (only) => {
    expect(() => expressMiddleware(schema, { only })).toThrow('option only');
    expect(() => fastifyHook(schema, { only })).toThrow('option only');
    await expect(inspectRequest(schema, post('{', JSON_TYPE), { only })).rejects.toThrow('option only');
  },
);
