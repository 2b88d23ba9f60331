import { text } from 'node:stream/consumers';
import express from 'express';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { expressMiddleware } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { folderWith } from '../support/temporary-folder.js';
import { asMultipart, asUrlencoded, PLUGINS } from './readers.js';
import { FORM, JSON_TYPE } from './requests.js';
import { EXE, PNG, SCHEMA, verdict } from './same-forms.js';
import { viaExpress, viaFastify } from './servers.js';

// An empty form would pass this schema, with the opposite of what was sent.
const posts = new SchemaInspector(
  { pub: { type: 'boolean', default: true }, avatar: SCHEMA.avatar },
  { unknown: 'ignore' },
);
const PUB = ['pub', 'no'];
const TEXT_ONLY = asMultipart([PUB]);
const WITH_FILE = asMultipart([PUB, ['avatar', PNG]]);
const failure = (words) => ({ error: expect.stringMatching(new RegExp(`^TypeError: .*${words}`)) });

describe.each(PLUGINS)('%s', (name, plugin) => {
  const save = (request) => request.saveRequestFiles({ tmpdir: folder });
  let folder;
  const afterHook = (hook, settings = {}) => {
    folder = folderWith({});
    return viaFastify(async (app) => {
      await app.register(plugin, settings);
      app.addHook('preValidation', async (request) => void (await hook(request)));
    }, posts);
  };

  test('saveRequestFiles keeps the text before and after a file', async () => {
    const send = await afterHook(save);
    for (const form of [WITH_FILE, asMultipart([['avatar', PNG], PUB])])
      expect(await send(...form)).toEqual({ value: { pub: false, avatar: PNG } });
  });

  test('a form without a file is read, or the error says how to have it read', async () => {
    expect(await (await afterHook(save))(...TEXT_ONLY)).toEqual(
      name.endsWith('9') ? failure('has no file. Set attachFieldsToBody to true') : { value: { pub: false } },
    );
    const attached = await afterHook(save, { attachFieldsToBody: true });
    expect(await attached(...TEXT_ONLY)).toEqual({ value: { pub: false } });
  });

  test.each([false, true])('a form without parts is empty, attached: %s', async (attachFieldsToBody) => {
    const send = await afterHook(save, { attachFieldsToBody });
    expect(await send(...asMultipart([]))).toEqual({ value: { pub: true } });
  });

  test('a broken form is not an empty one', async () => {
    const send = await afterHook(() => {}, { attachFieldsToBody: true });
    const answer = await send(TEXT_ONLY[0].replaceAll('Boundary', 'Other'), TEXT_ONLY[1]);
    expect(answer.error ?? answer.messages?.['']).toMatch(/multipart/i);
  });

  test('a failure of saveRequestFiles that was caught leaves no empty form', async () => {
    const send = await afterHook((request) => save(request).catch(() => {}), { limits: { fields: 1 } });
    expect(await send(...asMultipart([PUB, ['a', '1']]))).toEqual(failure('saveRequestFiles'));
  });

  test.each([
    [undefined],
    [{}],
    [{ files: [], fields: {} }],
    [[{}]],
    [{ values: new Map() }],
    [{ values: { pub: 'no' } }],
  ])('a result such as %o is an error', async (result) => {
    const send = await afterHook(async (request) => {
      await save(request);
      request.saveRequestFiles = async () => result;
    });
    expect(await send(...WITH_FILE)).toEqual(failure('is not that of @fastify/multipart 9 or 10'));
  });
});

/** A parser that uses up the body, and leaves these properties on the request. */
const leaving = (left) => (request, _response, next) =>
  text(request).then(() => next(void Object.assign(request, left)));

describe('a parser that has read the body', () => {
  const JSON_BODY = ['{"pub":false}', { 'content-type': JSON_TYPE }];

  test.each([
    ['nothing', {}, TEXT_ONLY, 'request.body is not set. Have'],
    ['null', { body: null }, asUrlencoded([PUB]), 'request.body is not set. Have'],
    ["Express 4's placeholder", { body: {} }, TEXT_ONLY, 'request.body is empty'],
    ['request.fields', { body: {}, fields: { pub: 'no' }, files: {} }, TEXT_ONLY, 'request.body is empty'],
    ['JSON in request.fields', { body: {}, fields: { pub: false } }, JSON_BODY, 'request.body is empty'],
    ['a Map', { body: new Map([PUB]) }, TEXT_ONLY, 'Have it set a plain object'],
    ['a list of parts', { body: [PUB] }, TEXT_ONLY, 'Have it set a plain object'],
    [
      'files in a Map',
      { body: { pub: 'no' }, files: new Map([['avatar', EXE]]) },
      WITH_FILE,
      'no field name',
    ],
  ])('and left %s is an error', async (_, left, sent, words) => {
    expect(await (await viaExpress(leaving(left), posts))(...sent)).toEqual(failure(words));
  });

  test.each([
    ['a form without parts', () => leaving({ body: {} }), asMultipart([])],
    ['files that it does not keep', () => leaving({ body: {}, files: [] }), asMultipart([['avatar', PNG]])],
    [
      'a file that multer has filtered out',
      () => multer({ fileFilter: (_request, _file, done) => done(null, false) }).single('avatar'),
      asMultipart([['avatar', EXE]]),
    ],
    [
      'fields that an earlier inspector has dropped',
      () => expressMiddleware(new SchemaInspector({}, { unknown: 'ignore' })),
      TEXT_ONLY,
    ],
    [
      "{} beside the application's own request.fields",
      () => leaving({ body: {}, fields: { id: 1 } }),
      ['{}', JSON_BODY[1]],
    ],
    ['empty JSON', () => express.json(), ['{ }', JSON_BODY[1]]],
  ])('may leave an empty body for %s', async (_, parser, sent) => {
    expect(await (await viaExpress(parser(), posts))(...sent)).toEqual({ value: { pub: true } });
  });

  test('may leave an entity', async () => {
    const body = new (class Post {
      pub = false;
    })();
    const answer = await (await viaExpress(leaving({ body }), posts))(...TEXT_ONLY);
    expect(verdict(answer)).toEqual({ value: { pub: false } });
  });
});

test('a stream in place of the body is an error, and null has the hook read it', async () => {
  const send = async (bodyOf) => {
    const prepare = (app) =>
      app.addContentTypeParser(FORM, (_request, payload, done) => done(null, bodyOf(payload)));
    return (await viaFastify(prepare, posts))(...asUrlencoded([PUB]));
  };
  expect(await send((payload) => payload)).toEqual(failure('Have it set a plain object'));
  expect(await send(() => null)).toEqual({ value: { pub: false } });
});

test('a body that would arrive as text is an error', async () => {
  const decoding = (request, _response, next) => next(void request.setEncoding('utf8'));
  expect(await (await viaExpress(decoding, posts))(...asUrlencoded([PUB]))).toEqual(failure('setEncoding'));
});
