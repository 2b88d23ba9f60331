import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import express from 'express';
import multipart9 from 'fastify-multipart-9';
import multer from 'multer';
import { inspectRequest, parseForm } from '../../src/http/index.js';
import { folderWith } from '../support/temporary-folder.js';
import { FORM, post } from './requests.js';
import { shown, upload } from './same-forms.js';
import { viaExpress, viaFastify } from './servers.js';

const MULTIPART = 'multipart/form-data; boundary=Boundary';

/** Fields as a browser encodes them. Node's own encoder leaves out the empty name of a file. */
export function asMultipart(fields) {
  const parts = fields.map(([name, value]) => {
    const rest =
      typeof value === 'string'
        ? `\r\n\r\n${value}`
        : `; filename="${value.name}"\r\nContent-Type: ${value.type}\r\n\r\n${value.text}`;
    return `--Boundary\r\nContent-Disposition: form-data; name="${name}"${rest}\r\n`;
  });
  return [`${parts.join('')}--Boundary--\r\n`, { 'content-type': MULTIPART }];
}

export const asUrlencoded = (fields) => [`${new URLSearchParams(fields)}`, { 'content-type': FORM }];

async function answerOf(report) {
  if (report.valid) return { value: JSON.parse(JSON.stringify(await shown(report.value))) };
  return { messages: Object.fromEntries(report.issues.map(({ path, message }) => [path, message])) };
}

const web = (inspector, options) => async (body, headers) =>
  answerOf(await inspectRequest(inspector, post(body, undefined, headers), options));
const running = (prepare) => (inspector, options) => async (body, headers) =>
  answerOf(inspector.run(prepare(await post(body, undefined, headers).formData()), options));
const inExpress = (parser) => (inspector, options) => viaExpress(parser(), inspector, options);
const inFastify = (plugin, settings?, stage?) => (inspector, options) =>
  viaFastify((app) => app.register(plugin, { ...settings }), inspector, options, stage);

const savingToDisk = (plugin, settings?) => (inspector, options) => {
  const tmpdir = folderWith({});
  const prepare = async (app) => {
    await app.register(plugin, { ...settings });
    app.addHook('preValidation', async (request) => void (await request.saveRequestFiles({ tmpdir })));
  };
  return viaFastify(prepare, inspector, options);
};

export const PLUGINS = [
  ['@fastify/multipart 9', multipart9],
  ['@fastify/multipart 10', multipart],
];

const ATTACHED = { attachFieldsToBody: true };
const modesOf = ([name, plugin]) => [
  [name, inFastify(plugin)],
  [`${name}, attached`, inFastify(plugin, ATTACHED)],
  [`${name}, attached, in preHandler`, inFastify(plugin, ATTACHED, 'preHandler')],
  [`${name}, attached and saved to disk`, savingToDisk(plugin, ATTACHED)],
];

/** Version 9 keeps the text only beside a file, so this adds what a browser sends for a file input left empty. */
const besideFile = (reader) => async (inspector, options) => {
  const send = await reader(inspector, options);
  const [unchosen] = asMultipart([['unchosen', upload('', 'application/octet-stream', '')]]);
  return (body, headers) => send(body.replace(/--Boundary--\r\n$/, unchosen), headers);
};

/** Each takes an inspector and options, and gives a function from a body and its headers to the answer. */
export const RUNS = { 'run(parseForm())': running(parseForm), 'run(formData)': running((form) => form) };

export const URLENCODED_READERS = {
  inspectRequest: web,
  Express: inExpress(() => []),
  'express.urlencoded()': inExpress(() => express.urlencoded()),
  'express.urlencoded(), extended': inExpress(() => express.urlencoded({ extended: true })),
  'express.text()': inExpress(() => express.text({ type: '*/*' })),
  '@fastify/formbody': inFastify(formbody),
  '@fastify/formbody with URLSearchParams': inFastify(formbody, {
    parser: (text) => new URLSearchParams(text),
  }),
};

export const MULTIPART_READERS = {
  inspectRequest: web,
  Express: inExpress(() => []),
  'express.raw()': inExpress(() => express.raw({ type: '*/*' })),
  'multer in memory': inExpress(() => multer().any()),
  'multer on disk': inExpress(() => multer({ dest: folderWith({}) }).any()),
  'multer reading UTF-8': inExpress(() => multer({ defParamCharset: 'utf8' }).any()),
  ...Object.fromEntries(PLUGINS.flatMap(modesOf)),
  '@fastify/multipart 9, saved to disk': besideFile(savingToDisk(multipart9)),
  '@fastify/multipart 10, saved to disk': savingToDisk(multipart),
};

export const KEY_VALUES_READERS = Object.fromEntries(
  PLUGINS.map(([name, plugin]) => [
    `${name}, keyValues`,
    inFastify(plugin, { attachFieldsToBody: 'keyValues' }),
  ]),
);
