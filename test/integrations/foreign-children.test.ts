import { join } from 'node:path';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { inspectorOf } from '../inspector/inspector-of.js';
import { folderWith } from '../support/temporary-folder.js';

const parentOf = (db) => inspectorOf((self, data) => self.fetch('db').run(data.db), { db });

describe.each([
  [
    'zod',
    z.object({ hosts: z.array(z.object({ port: z.number() })) }),
    z.string().optional(),
    z.string().transform(Number),
  ],
  [
    'valibot',
    v.object({ hosts: v.array(v.object({ port: v.number() })) }),
    v.optional(v.string()),
    v.pipe(v.string(), v.transform(Number)),
  ],
  [
    'arktype',
    type({ hosts: type({ port: 'number' }).array() }),
    type('string | undefined'),
    type('string.numeric.parse'),
  ],
])('a %s child', (vendor, schema, optional, toNumber) => {
  const bad = { hosts: [{ port: 1 }, { port: 'x' }] };

  test('has its issues under the dotted path, in its own words', () => {
    expect(parentOf(schema).run({ db: { hosts: [] } }).valid).toBe(true);
    expect(parentOf(schema).run({ db: bad }).issues).toEqual([
      {
        path: 'db.hosts.1.port',
        segments: ['db', 'hosts', 1, 'port'],
        rule: 'standardSchema',
        params: { vendor },
        message: schema['~standard'].validate(bad).issues[0].message,
      },
    ]);
  });

  test('keeps the parent synchronous as a Standard Schema', () => {
    expect(parentOf(schema)['~standard'].validate({ db: bad }).issues[0].path).toEqual([
      'db',
      'hosts',
      1,
      'port',
    ]);
  });

  test('inspects each item of a list', () => {
    const inspector = inspectorOf((self, list) => self.fetch('db').runEach(list), { db: schema });
    expect(Object.keys(inspector.run([{ hosts: [] }, bad]).getMessages())).toEqual(['db.1.hosts.1.port']);
  });

  test('decides whether it may be absent', () => {
    expect([parentOf(optional).run({}).valid, parentOf(schema).run({}).hasMessages('db')]).toEqual([
      true,
      true,
    ]);
  });

  test("gives its output to a schema's value", () => {
    expect(new SchemaInspector({}).add('n', toNumber).run({ n: '7' }, true).value).toEqual({ n: 7 });
  });

  test('is located in a Config, a missing key at its parent', () => {
    const folder = folderWith({ 'app.yaml': 'db:\n  hosts:\n    - port: x\n    - name: b\n' });
    const file = expect.stringMatching(/app\.yaml$/);
    expect(parentOf(schema).run(new Config(join(folder, 'app.yaml'))).issues).toMatchObject([
      { path: 'db.hosts.0.port', source: { file, line: 3, column: 13 } },
      { path: 'db.hosts.1.port', source: { file, line: 4 } },
    ]);
  });
});

describe.each([
  ['zod', z.object({ name: z.string().refine(async (name) => name !== 'taken', 'Taken') })],
  [
    'valibot',
    v.objectAsync({
      name: v.pipeAsync(
        v.string(),
        v.checkAsync(async (name) => name !== 'taken', 'Taken'),
      ),
    }),
  ],
])('an asynchronous %s child', (_, schema) => {
  const inspector = parentOf(schema);

  test('is waited for, by overlapping runs too', async () => {
    const reports = await Promise.all(['taken', 'free'].map((name) => inspector.runAsync({ db: { name } })));
    expect(reports.map((report) => report.getMessages())).toEqual([{ 'db.name': ['Taken'] }, {}]);
  });

  test('is located in a Config', async () => {
    const report = await inspector.runAsync(Config.parse('db:\n  name: taken', 'yaml'));
    expect(report.issues).toMatchObject([{ source: { line: 2, column: 9 } }]);
  });

  test('makes run throw', () => {
    expect(() => inspector.run({ db: { name: 'taken' } })).toThrow('runAsync');
  });
});

describe.each([
  ['valibot', v.pipe(v.string(), v.email())],
  ['arktype', type('string').narrow((actual, run) => run.reject({ expected: 'known', actual }))],
])('a secret that %s quotes', (_, schema) => {
  describe.each(['hunter2', 'hun"ter\\2'])('%s', (secret) => {
    const shown = (report) => {
      expect(report.countMessages()).toBe(1);
      return report.format() + JSON.stringify(report);
    };

    test('is in its own message', () => {
      expect(schema['~standard'].validate(secret).issues[0].message).toContain('hun');
    });

    test('is masked by its name in a Config', () => {
      const inspector = inspectorOf((self, data) => self.fetch('password').run(data.password), {
        password: schema,
      });
      expect(shown(inspector.run(Config.parse(`password: '${secret}'`, 'yaml')))).not.toContain('hun');
    });

    test('is masked where a schema declares it', () => {
      const fields = { code: { type: 'string', secret: true, env: 'CODE' } };
      const run = (env, data) => new SchemaInspector(fields, { env }).add('code', schema).run(data);
      expect(shown(run({}, { code: secret })) + shown(run({ CODE: secret }, {}))).not.toContain('hun');
    });
  });
});

test.each([
  ['123', v.string(), /123/],
  ['a"b', v.pipe(v.string(), v.email()), /a"b/],
  ['Hunter2', v.pipe(v.string(), v.toLowerCase(), v.email()), /unter/],
  ['hunter2 and a good deal more', type('string').pipe.try((text) => JSON.parse(text)), /unter/],
])('the secret %s is not shown short, transformed or cut', (secret, schema, leak) => {
  const inspector = inspectorOf((self, data) => self.fetch('password').run(data.password), {
    password: schema,
  });
  const report = inspector.run(Config.parse(`password: ${secret}`, 'yaml'));
  expect(report.countMessages()).toBe(1);
  expect(report.format()).not.toMatch(leak);
});

test('a path step that is no key is left out', () => {
  const inspector = inspectorOf((self, data) => self.fetch('tags').run(data), { tags: v.set(v.string()) });
  expect(inspector.run(new Set([1])).issues).toMatchObject([{ path: 'tags', segments: ['tags'] }]);
});
