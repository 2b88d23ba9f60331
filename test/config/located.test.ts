import { describe, expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { inspectorOf } from '../inspector/inspector-of.js';

const file = (name, text) => Config.parse(text, name.split('.').at(-1), { file: name });
const run = (schema, config, env = {}) => new SchemaInspector(schema, { env }).run(config);
const port = { type: 'integer', rules: ['port'] };
const password = { type: 'string', rules: [{ length: [12] }], secret: true };

describe('sources', () => {
  test('format shows the place, the line and the nearest key', () => {
    const config = file('default.toml', '[server]\nport = 80\n\n[databse]\nx = 1').merge(
      file('production.yaml', 'server:\n  port: 70000\n'),
    );
    expect(run({ server: { port }, database: {} }, config).format()).toBe(
      [
        'production.yaml:2:9  server.port  This field must be a port number from 1 to 65535',
        '  2 |   port: 70000',
        '    |         ^^^^^',
        'default.toml:4:2  databse  This key is not known. Did you mean "database"?',
      ].join('\n'),
    );
  });

  test('a missing key points at its parent, and a variable at its name', () => {
    const report = run(
      { a: {}, db: { port, other: { ...port, env: 'OTHER' } } },
      file('a.yaml', 'a: {}\ndb:\n  other: 1'),
      { OTHER: '0' },
    );
    expect(report.issues.map(({ path, source }) => [path, source])).toEqual([
      ['db.other', { env: 'OTHER' }],
      ['db.port', { file: 'a.yaml', line: 2, column: 1 }],
    ]);
  });

  test('a hand-written tree gets plain data and located issues', () => {
    const item = inspectorOf((self, data) => self.check('port', data.port, ['port']));
    const report = inspectorOf((self, data) => self.fetch('list').runEach(data.list), { list: item }).run(
      file('a.yaml', 'list:\n  - port: 1\n  - port: x'),
    );
    expect(report.issues).toMatchObject([{ path: 'list.1.port', source: { line: 3, column: 11 } }]);
    expect(report.value).toEqual({ list: [{ port: 1 }, { port: 'x' }] });
  });

  test('a later change to the Config does not alter a report', () => {
    const config = file('a.yaml', 'port: 0');
    const report = run({ port }, config);
    config.set('port', 1);
    expect(report.format()).toContain('port: 0');
  });

  test('control characters in an excerpt are spelt out', () => {
    expect(run({ port }, file('a.ini', 'port = a\u001b[2Jb')).format()).toContain('port = a\\u001b[2Jb');
  });
});

describe('values as a file spells them', () => {
  const text = { type: 'string' };

  test.each([
    ['a.yaml', 'a: 01234\nb: 1.10\nc: True', { a: '01234', b: '1.10', c: 'True' }],
    [
      'a.json',
      '{"a": 12345678901234567890, "b": 1.10, "c": 1e3}',
      { a: '12345678901234567890', b: '1.10', c: '1e3' },
    ],
  ])('a string field gets what was typed in %s', (name, content, expected) => {
    expect(run({ a: text, b: text, c: text }, file(name, content)).value).toEqual(expected);
  });

  test('a lone XML element is a list of one, and an empty one an empty list', () => {
    const tags = { type: 'list', items: text };
    const schema = { server: { type: 'list', items: { port, tag: tags } }, none: tags };
    const xml = (value) =>
      file('a.xml', `<c>\n<server><port>${value}</port><tag>a</tag></server><none/></c>`);
    expect(run(schema, xml(80)).value).toEqual({ server: [{ port: 80, tag: ['a'] }], none: [] });
    expect(run(schema, xml(0)).issues).toMatchObject([
      { path: 'server.0.port', source: { line: 2, column: 15 } },
    ]);
    expect(run({ none: tags }, file('a.yaml', 'none: a')).valid).toBe(false);
  });

  test('a schema may come from a file in which everything is text', () => {
    const schema = file(
      's.xml',
      '<s><name><type>string</type><optional>yes</optional><rules><length>3</length></rules></name><n><type>integer</type><default>5</default></n></s>',
    );
    expect(run(schema, {}).value).toEqual({ n: 5 });
    expect(run(schema, { name: 'ab' }).issues).toMatchObject([{ rule: 'length' }]);
  });
});

describe('secrets', () => {
  const code = { ...password };

  test.each([
    ['its own fault', { code }, 'a.yaml', 'code: hunter2'],
    ['a fault on its line', { port, code }, 'a.json', '{"code":"hunter2","port":0,"other":"hunter2"}'],
    ['a comment', { port }, 'a.yaml', 'port: 0 # hunter2'],
    ['a misspelt key', { code }, 'a.toml', 'cdoe = "hunter2"'],
    ['an alias', { port, code }, 'a.yaml', 'port: &a hunter2\ncode: *a'],
    ['a part of another value', { port, code }, 'a.yaml', 'port: x-hunter2-y\ncode: hunter2'],
    ['a scalar in place of its group', { db: { code } }, 'a.yaml', 'db: hunter2'],
    [
      'an item of a secret list',
      { codes: { type: 'list', items: port, secret: true } },
      'a.yaml',
      'codes: [hunter2]',
    ],
    ['a lost line break', { port }, 'a.ini', 'port = 1 password = hunter2'],
    ['a URL', { port }, 'a.yaml', 'port: postgres://me:hunter2@db/x'],
    ['a likely name', { apiKey: port }, 'a.yaml', 'apiKey: hunter2'],
  ])('stay out of the output for %s', (_, schema, name, content) => {
    const report = run(schema, file(name, content));
    expect(report.valid).toBe(false);
    expect(report.format() + JSON.stringify(report)).not.toContain('hunter2');
  });

  test('are masked without giving away their length', () => {
    expect(run({ code }, file('a.yaml', 'code: abc')).format()).toContain('1 | code: ********\n');
  });

  test.each([file('a.yaml', 'code: correct horse battery'), { code: 'correct horse battery' }])(
    'are masked in a message of your own',
    (data) => {
      class Quoting extends SchemaInspector {
        validate(value) {
          this.log('code', `Not ${value.code}!`);
        }
      }
      expect(new Quoting({ code }).run(data).getMessages('code')).toEqual(['Not ********!']);
    },
  );
});

test("PHP's empty array is also an empty map or group", () => {
  const schema = { options: { type: 'map' }, pool: { size: { type: 'integer', default: 5 } } };
  const php = (array) => file('a.php', `<?php return ['options' => ${array}, 'pool' => []];`);
  expect(run(schema, php('[]')).value).toEqual({ options: {}, pool: { size: 5 } });
  expect(run(schema, php('[1]')).issues).toMatchObject([{ path: 'options', rule: 'type' }]);
  expect(run(schema, file('a.json', '{"options": []}')).issues).toMatchObject([
    { path: 'options', rule: 'type' },
  ]);
});
