import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseForm } from '../../src/http/index.js';
import { Inspector, SchemaInspector } from '../../src/index.js';

const require = createRequire(import.meta.url);
const busboy = require('busboy');
const { encodeReply } = require('react-server-dom-webpack/client.edge');
// The decoder needs the build of React that a bundler picks with the condition `react-server`.
const react = require.resolve('react');
require(react);
const usualReact = require.cache[react];
require.cache[react] = {
  loaded: true,
  exports: require(join(dirname(react), 'react.react-server.js')),
} as never;
const { decodeReplyFromBusboy } = require('react-server-dom-webpack/server.node');
// Later test files share this process.
require.cache[react] = usualReact;

/** The `FormData` that a server action gets. Node writes no empty `filename`, so it is put back as a browser has it. */
async function throughReact(fields: [string, string | File][]): Promise<FormData> {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  const sent = new Response(await encodeReply([form]));
  const parser = busboy({ headers: Object.fromEntries(sent.headers) });
  const decoded = decodeReplyFromBusboy(parser, {});
  parser.end((await sent.text()).replace(/(; name="[^"]*")(\r\nContent-Type)/g, '$1; filename=""$2'));
  return (await decoded)[0];
}

const unchosen = () => new File([], '', { type: 'application/octet-stream' });
const png = () => new File(['x'], 'a.png', { type: 'image/png' });
const rules = [{ mimetype: ['image/*'] }];
const failures = ({ issues }) => issues.map(({ path, rule }) => `${path} ${rule}`);

class Photos extends Inspector {
  validate({ photo, cover }) {
    this.check('photo', photo, [], { type: 'file' }).check('cover', cover, rules, { optional: true });
  }
}

const INSPECTORS = {
  'a schema': new SchemaInspector({
    photo: { type: 'file' },
    cover: { type: 'file', optional: true, rules },
  }),
  check: new Photos(),
};

const READERS = {
  FormData: (inspector, form) => inspector.run(form, { form: true }),
  parseForm: (inspector, form) => inspector.run(parseForm(form)),
  'form: true': (inspector, form) => inspector.run(Object.fromEntries(form), { form: true }),
};

test('React names an empty file input "undefined"', async () => {
  const form = await throughReact([['photo', unchosen()]]);
  expect(form.get('photo')).toMatchObject({ name: 'undefined', size: 0 });
});

describe.each(Object.entries(READERS))('through %s', (_, run) => {
  test.each(Object.entries(INSPECTORS))('%s takes an empty file input as absent', async (_, inspector) => {
    const form = await throughReact([
      ['photo', unchosen()],
      ['cover', unchosen()],
    ]);
    expect(failures(run(inspector, form))).toEqual(['photo notOptional']);
  });

  test.each(Object.entries(INSPECTORS))('%s takes a chosen file as a file', async (_, inspector) => {
    for (const file of [new File([], 'empty.txt'), new File(['x'], 'undefined')]) {
      const form = await throughReact([
        ['photo', file],
        ['cover', file],
      ]);
      expect(failures(run(inspector, form))).toEqual(['cover mimetype']);
    }
  });

  test('a list of files is missing', async () => {
    const photos = { type: 'list', items: { type: 'file', rules } } as const;
    const form = await throughReact([['photos', unchosen()]]);
    expect(failures(run(new SchemaInspector({ photos }), form))).toEqual(['photos notOptional']);
    expect(run(new SchemaInspector({ photos: { ...photos, default: [] } }), form).value).toEqual({
      photos: [],
    });
  });
});

test.each(['photos', 'photos[]'])('an empty input among others named %s is left out', async (name) => {
  const inspector = new SchemaInspector({ photos: { type: 'list', items: { type: 'file', rules } } });
  const form = await throughReact([
    [name, unchosen()],
    [name, png()],
    [name, unchosen()],
  ]);
  for (const data of [form, parseForm(form)])
    expect(inspector.run(data, true).value.photos.map((file) => file.name)).toEqual(['a.png']);
});
