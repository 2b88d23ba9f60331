import { text } from 'node:stream/consumers';
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import express from 'express';
import Fastify from 'fastify';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { expressMiddleware, fastifyHook } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { inspectorOf } from '../inspector/inspector-of.js';
import { folderWith } from '../support/temporary-folder.js';
import { asMultipart, asUrlencoded, KEY_VALUES_READERS, MULTIPART_READERS, PLUGINS } from './readers.js';
import { anyFields, anything, FORM, JSON_TYPE } from './requests.js';
import { EXE, OTHER_PNG, PNG, SCHEMA, upload, verdict } from './same-forms.js';
import { viaExpress, viaFastify } from './servers.js';

const pictures = new SchemaInspector({ avatar: SCHEMA.avatar, photos: SCHEMA.photos });
const withMultipart = (settings) => (app) => app.register(multipart, settings);

test.each(Object.entries(MULTIPART_READERS))(
  '%s puts files among the fields of their rows',
  async (_, reader) => {
    const send = await reader(
      new SchemaInspector({
        rows: { type: 'list', items: { type: 'map', items: { type: 'any' } } },
        more: { type: 'any' },
      }),
    );
    const fields = [
      ['rows[0][title]', 'a'],
      ['rows[1].title', 'b'],
      ['rows[1][scan]', PNG],
      ['more[]', upload('', 'application/octet-stream', '')],
      ['more[]', upload('%22b%22.png', 'image/png', 'x')],
    ];
    expect(await send(...asMultipart(fields))).toEqual({
      value: {
        rows: [{ title: 'a' }, { title: 'b', scan: PNG }],
        more: [upload('"b".png', 'image/png', 'x')],
      },
    });
  },
);

describe.each([
  ['memory', () => multer()],
  ['disk', () => multer({ dest: folderWith({}) })],
])('multer with %s storage', (_, make) => {
  test.each([
    ['single', 'avatar', 'avatar', PNG],
    ['array', 'photos', 'photos', [PNG]],
    ['fields', [{ name: 'avatar' }, { name: 'photos' }], 'avatar', PNG],
    ['fields', [{ name: 'avatar' }, { name: 'photos' }], 'photos', [PNG]],
  ])('%s(%j) brings %s to the rules', async (method, argument, name, value) => {
    const send = await viaExpress(make()[method](argument), pictures);
    expect(await send(...asMultipart([[name, PNG]]))).toEqual({ value: { [name]: value } });
    expect(verdict(await send(...asMultipart([[name, EXE]]))).faults).toEqual([expect.stringMatching(name)]);
    expect(await send(...asMultipart([]))).toEqual({ value: {} });
  });

  test('a plain inspector gets the file too', async () => {
    const plain = inspectorOf((self, data) => self.check('avatar', data.avatar, SCHEMA.avatar.rules, true));
    const send = await viaExpress(make().single('avatar'), plain, { checkedOnly: true });
    expect(await send(...asMultipart([['avatar', PNG]]))).toEqual({ value: { avatar: PNG } });
    expect(verdict(await send(...asMultipart([['avatar', EXE]])))).toEqual({ faults: ['avatar'] });
  });

  test('a second inspector gets each file once', async () => {
    const send = await viaExpress([make().any(), expressMiddleware(anyFields)], pictures);
    const fields = [
      ['avatar', PNG],
      ['photos', OTHER_PNG],
    ];
    expect(await send(...asMultipart(fields))).toEqual({ value: { avatar: PNG, photos: [OTHER_PNG] } });
  });
});

describe('a file that cannot be checked is an error', () => {
  const form = asMultipart([['avatar', PNG]]);

  test.each([{ key: 'elsewhere' }, { path: 'bucket/elsewhere' }])('multer has only %j', async (stored) => {
    const storage = {
      _handleFile: (_request, { stream }, done) => text(stream).then(() => done(null, stored)),
    };
    const send = await viaExpress(multer({ storage }).any(), pictures);
    expect((await send(...form)).error).toMatch(
      /^TypeError: The file "avatar" .* memoryStorage or diskStorage/,
    );
  });

  test('another parser has left files of its own kind', async () => {
    const parser = (request, _response, next) => {
      Object.assign(request, { body: { a: '1' }, files: { avatar: { name: 'setup.exe' } } });
      next();
    };
    expect((await (await viaExpress(parser, pictures))(...form)).error).toMatch(
      'name, type or size is unknown',
    );
  });

  test.each(Object.entries(KEY_VALUES_READERS))('%s has dropped its name', async (_, keyValues) => {
    const { error } = await (await keyValues(pictures))(...form);
    expect(error).toMatch(/^TypeError: The file "avatar" .* Set attachFieldsToBody to true/);
  });

  test('a hook has read the parts', async () => {
    const prepare = async (app) => {
      await app.register(multipart);
      app.addHook('preValidation', async (request) => void (await (await request.file()).toBuffer()));
    };
    expect((await (await viaFastify(prepare, pictures))(...form)).error).toMatch('has already been read');
  });
});

describe.each(PLUGINS)('%s', (_, plugin) => {
  const withPlugin = (settings) => (app) => app.register(plugin, settings);

  test.each([true, 'keyValues'])(
    'attached as %j, a File that onFile makes is checked',
    async (attachFieldsToBody) => {
      const onFile = async (part) => {
        part.value = new File([await text(part.file)], part.filename, { type: part.mimetype });
      };
      const send = await viaFastify(withPlugin({ attachFieldsToBody, onFile }), pictures);
      expect(await send(...asMultipart([['avatar', PNG]]))).toEqual({ value: { avatar: PNG } });
      expect(verdict(await send(...asMultipart([['avatar', EXE]])))).toEqual({ faults: ['avatar'] });
    },
  );

  test.each([
    ['a file', PNG],
    ['text', 'abcdef'],
  ])('%s that it has cut short is refused', async (_, value) => {
    const limits = { fileSize: 3, fieldSize: 3 };
    const settings = { attachFieldsToBody: true, throwFileSizeLimit: false, limits };
    const send = await viaFastify(withPlugin(settings), anyFields);
    expect(await send(...asMultipart([['a', value]]))).toEqual({
      messages: { '': 'The request body is larger than the limit of 3 bytes' },
    });
  });
});

test('what other middleware has put into a parsed form is kept', async () => {
  const added = { id: 7, none: null, empty: [], deep: { 'a[0]': true, 'b.c': [{}] } };
  const add = (request, _response, next) => {
    Object.assign(request.body, added);
    next();
  };
  const send = await viaExpress([express.urlencoded(), add], anything());
  expect(await send(...asUrlencoded([['a', '1']]))).toEqual({ value: { a: '1', ...added } });
});

test("the number of fields is the parser's to limit", async () => {
  const send = await viaExpress(express.urlencoded(), anything(), { limits: { fields: 1 } });
  expect(await send(...asUrlencoded({ a: '1', b: '2' }))).toEqual({ value: { a: '1', b: '2' } });
});

describe.each(['onRequest', 'preParsing'])('fastifyHook as %s', (stage) => {
  const ERROR =
    'TypeError: Fastify has not parsed the body yet: use fastifyHook as preValidation or preHandler';

  test.each([
    ['no parsers', () => {}],
    ['the plugins', (app) => app.register(formbody).register(multipart)],
    ['attached fields', withMultipart({ attachFieldsToBody: true })],
    ['forms let through', (app) => app.addContentTypeParser(FORM, (_request, _payload, done) => done(null))],
  ])('is an error for every content type, with %s', async (_, prepare) => {
    const send = await viaFastify(prepare, anything(), {}, stage);
    for (const request of [
      ['{}', { 'content-type': JSON_TYPE }],
      ['{}', { 'content-type': 'application/merge-patch+json' }],
      ['text'],
      [new Uint8Array(3)],
      [],
      asUrlencoded({ a: '1' }),
      asMultipart([['avatar', EXE]]),
    ])
      expect(await send(...request)).toEqual({ error: ERROR });
  });

  test('checks a query string only as onRequest', async () => {
    const app = Fastify().addHook(stage, fastifyHook(new SchemaInspector({ page: { type: 'integer' } })));
    app.get('/', async ({ query }) => query);
    expect((await app.inject('/?page=2')).json()).toMatchObject(
      stage === 'onRequest' ? { page: 2 } : { message: expect.stringMatching('preValidation or preHandler') },
    );
  });
});
