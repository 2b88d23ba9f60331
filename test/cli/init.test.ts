import { mkdirSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkpoint, project } from './project.js';

async function inferAndCheck(name: string, text: string) {
  writeFileSync(name, text);
  const { out } = await checkpoint(`init ${name}`);
  writeFileSync('schema.json', out);
  expect(await checkpoint(`check ${name} --schema schema.json`)).toMatchObject({ code: 0, err: '' });
  return JSON.parse(out);
}

const string = { type: 'string' };
const integer = { type: 'integer' };

describe('init', () => {
  test.each([
    ['a.yaml', '', {}],
    ['a.yaml', 'a: 1\nb: 1.0\nc: "1"', { a: integer, b: { type: 'number' }, c: string }],
    ['a.yaml', 'a:\nb: ""', { a: { type: 'any', nullable: true }, b: { ...string, optional: true } }],
    ['a.yaml', 'a: 01234\nb: 12345678901234567891\nc: .inf', { a: string, b: string, c: { type: 'any' } }],
    ['a.yaml', 'type: x\ndb: { type: y }', { type: string, db: { type: string } }],
    ['a.yaml', 'a: [1, x, {}]\nb: []', { a: { type: 'list', items: { type: 'any' } }, b: { type: 'list' } }],
    [
      'a.toml',
      '[[a]]\nx = 1\n[[a]]\nx = 2\ny.z = 1',
      {
        a: {
          type: 'list',
          items: { x: integer, y: { type: 'object', fields: { z: integer }, optional: true } },
        },
      },
    ],
    ['a.ini', 'a = 01234\nb = 80\nc = 1.10', { a: string, b: integer, c: string }],
    ['.env', 'A=true\nPIN=1234', { A: { type: 'boolean' }, PIN: { ...string, secret: true } }],
    ['a.xml', '<c><a type="x"><b>1</b></a></c>', { a: { '@attributes': { type: string }, b: integer } }],
    [
      'a.xml',
      '<c><a><b>1</b></a><a><b>1</b><b>2</b></a><a/></c>',
      { a: { type: 'list', items: { fields: { b: { type: 'list', items: integer, optional: true } } } } },
    ],
    ['a.jin', '[db]\nport = 1\nname = null\n', { db: { port: integer, name: { nullable: true } } }],
    [
      'a.php',
      "<?php return ['a' => [1, 2], 'b' => 'x'];",
      { a: { type: 'list', items: integer }, b: string },
    ],
    ['a.yini', '^ App\nport = 1\nlist = [1, null]\n', { App: { port: integer } }],
    ['a.mjs', 'export default { a: 1n, pin: 1, f() {}, l: [undefined] }', { pin: { secret: true } }],
    ['a.json', `{"a":${'['.repeat(95)}${']'.repeat(95)}}`, { a: { type: 'list' } }],
  ])('%s holding %j', async (name, text, schema) => {
    project({});
    expect(await inferAndCheck(name, text)).toMatchObject(schema);
  });

  test('marks likely secrets and copies no value', async () => {
    project({});
    const schema = await inferAndCheck(
      'a.yaml',
      `password: hunter22
url: postgres://me:hunter22@db/app
apiKeys: [hunter22]
mixed: [1, { token: hunter22 }]
owners: { hunter22a8f3k29d0s7h4j6: ann }
auth: { enabled: true }`,
    );
    expect(schema).toEqual({
      password: { ...string, secret: true },
      url: { ...string, secret: true },
      apiKeys: { type: 'list', items: { ...string, secret: true } },
      mixed: { type: 'list', items: { type: 'any', secret: true } },
      owners: { type: 'map', secret: true },
      auth: { enabled: { type: 'boolean' } },
    });
  });

  const key = fc.constantFrom('a', 'b', 'type', 'items', 'key', '__proto__', 'constructor', '0', 'a.b', '');
  const values = [null, '', 'x', '1', 0, 1.5, 1e30, true];
  const { json, xml } = fc.letrec<{ value: unknown; json: object; xml: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...values),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('json'),
    ),
    json: fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
    xml: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('', '1', '01', 'x', 'true', '1.5'),
      fc
        .array(fc.tuple(fc.constantFrom('a', 'type'), fc.constantFrom('', '', ' id="1"'), tie('xml')), {
          maxLength: 4,
        })
        .map((all) =>
          all.map(([name, attribute, inner]) => `<${name}${attribute}>${inner}</${name}>`).join(''),
        ),
    ),
  }));

  test.each([
    ['a.json', json.map((data) => JSON.stringify(data))],
    ['a.xml', xml.map((inner) => `<c><r>${inner}</r></c>`)],
  ])('any %s passes its own schema', async (name, texts) => {
    project({});
    const property = fc.asyncProperty(texts, async (text) => void (await inferAndCheck(name, text)));
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test('each of any profiles passes the schema of their folder', async () => {
    project({});
    mkdirSync('config');
    const names = ['default', 'a', 'b', 'local'];
    const property = fc.asyncProperty(fc.tuple(json, json, json, json), async (files) => {
      for (const [at, data] of files.entries())
        writeFileSync(`config/${names[at]}.json`, JSON.stringify(data));
      writeFileSync('schema.json', (await checkpoint('init config')).out);
      for (const name of names)
        expect((await checkpoint(`check config --schema schema.json --profile ${name}`)).code).toBe(0);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
