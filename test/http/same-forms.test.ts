import { describe, expect, test } from 'vitest';
import { inspectRequest, parseForm } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { inspectorOf } from '../inspector/inspector-of.js';
import {
  asMultipart,
  asUrlencoded,
  KEY_VALUES_READERS,
  MULTIPART_READERS,
  RUNS,
  URLENCODED_READERS,
} from './readers.js';
import { anyFields, JSON_TYPE } from './requests.js';
import { FORMS, SCHEMA, submitted, verdict } from './same-forms.js';

const inspector = new SchemaInspector(SCHEMA);
const TEXT_FORMS = FORMS.filter(({ entered }) => !entered.avatar && !entered.photos);

/** Without `enctype`, a browser sends the name of a file. */
const textOf = (fields) => fields.map(([name, value]) => [name, value.name ?? value]);
const asText = (fields) => asUrlencoded(textOf(fields));
const bracketed = (fields) => fields.map(([name, value]) => [name.replace(/\.(\w+)/, '[$1]'), value]);

const waysOf = (readers, encode, forms) =>
  Object.entries(readers).map(([name, reader]) => ({ name, reader, encode, forms }));
const helperWays = (kind, ...rest) =>
  waysOf(...rest).map((way) => ({ ...way, name: `${kind}: ${way.name}` }));

const HELPERS = [
  ...helperWays('urlencoded', URLENCODED_READERS, asText, TEXT_FORMS),
  ...helperWays('multipart', MULTIPART_READERS, asMultipart, FORMS),
  ...helperWays('multipart', KEY_VALUES_READERS, asMultipart, TEXT_FORMS),
];

describe.each([...HELPERS, ...waysOf(RUNS, asMultipart, FORMS)])('$name', ({ reader, encode, forms }) => {
  test.each(forms)('$title', async ({ entered, answer }) => {
    const send = await reader(inspector);
    const fields = submitted(entered);
    const given = await send(...encode(fields));
    expect(verdict(given)).toEqual(answer);
    expect(await send(...encode(bracketed(fields)))).toEqual(given);
    expect(given).toEqual(await MULTIPART_READERS.inspectRequest(inspector)(...asMultipart(fields)));
  });
});

test.each(TEXT_FORMS)('a query string: $title', async ({ entered, answer }) => {
  const report = await inspectRequest(
    inspector,
    new Request(`http://localhost/?${asText(submitted(entered))[0]}`),
  );
  expect(verdict(report.valid ? { value: report.value } : { messages: report.getMessages() })).toEqual(
    answer,
  );
});

describe.each(HELPERS)('$name', ({ name, reader, encode }) => {
  const fieldsOf = (text) => [...new URLSearchParams(text)];
  // qs drops what follows a bracket, closes gaps, and merges the items of `[]`.
  const BEYOND_QS = ['a[0].b=1&a[0][c]=2&a[1].b=3', 'a[0]=x&a[2]=z', 'a[][b]=1&a[][b]=2'];

  test('names nest as in parseForm', async () => {
    const send = await reader(anyFields);
    for (const text of [
      '',
      'a=1&a=2',
      'a[]=1',
      'a[]=1&a[]=2&b.c[]=3',
      'a[0]=1',
      'a.b=1&a[c]=2&a.d[e]=3',
      'a[b.c]=1',
      'a[0][b]=1&a[1][b]=2&a[1][b]=3',
      'a[999999999]=x',
      'größe=1&a[größe]=2',
      'a.constructor.prototype.b=1',
      ...(name.includes('extended') ? [] : BEYOND_QS),
    ]) {
      const value = JSON.parse(JSON.stringify(parseForm(fieldsOf(text))));
      expect(await send(...encode(fieldsOf(text))), text).toEqual({ value });
    }
  });

  test('a name with both a value and fields is refused, and so is one that is too deep', async () => {
    const send = await reader(anyFields, { limits: { depth: 3 } });
    expect(await send(...encode(fieldsOf('a=1&a.b=2')))).toEqual({
      messages: { a: 'This field was sent both as a single value and as a group of fields' },
    });
    // What qs has nested was for qs to limit.
    for (const text of ['a.b.c.d=1', ...(name.includes('extended') ? [] : ['a[b][c][d]=1'])])
      expect((await send(...encode(fieldsOf(text)))).messages['']).toMatch('deeper than the limit of 3');
  });

  test('checkedOnly keeps what was checked', async () => {
    const plain = inspectorOf((self, data) => self.check('a.b', data.a?.b, [], { trim: true }));
    const send = await reader(plain, { checkedOnly: true });
    expect(await send(...encode(fieldsOf('a.b=+1+&a.c=2&admin=1')))).toEqual({ value: { a: { b: '1' } } });
    expect(verdict(await send(...encode(fieldsOf('a.b[not]=1'))))).toEqual({ faults: ['a.b'] });
  });
});

test.each(['inspectRequest', 'Express', '@fastify/formbody'])(
  '%s takes JSON as a form only with form: true',
  async (name) => {
    const json = [
      '{"email":"ann@example.com","news":"0","height":1,"age":"","tags":"a"}',
      { 'content-type': JSON_TYPE },
    ];
    const answer = async (options) => (await URLENCODED_READERS[name](inspector, options))(...json);
    expect(verdict(await answer({}))).toEqual({ faults: ['age', 'tags'] });
    expect(await answer({ form: true })).toEqual({
      value: { email: 'ann@example.com', news: false, height: 1, tags: ['a'] },
    });
  },
);
