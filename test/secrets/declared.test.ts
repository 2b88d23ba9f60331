import { describe, expect, test } from 'vitest';
import { length } from '../../rules/index.js';
import { problem } from '../../src/http/index.js';
import * as main from '../../src/index.js';
import * as lean from '../../src/lean.js';

const text = { type: 'string' };
const secret = { ...text, secret: true };

describe.each([
  ['the main entry', main],
  ['/lean', lean],
])('in %s', (_, { Inspector, SchemaInspector }) => {
  const withLogic = (schema, logic) =>
    new (class extends SchemaInspector {
      validate(data) {
        logic(this, data);
      }
    })(schema);
  const around = (child, logic = (self, data) => self.fetch('c').run(data.c)) =>
    new (class extends Inspector {
      validate(data) {
        logic(this, data);
      }
    })().add('c', child);

  test.each([
    [
      'a define message',
      (self, s) => self.define('no', `Not ${s}`).rule(length(99)) && self.check('a', 'x', ['no']),
    ],
    ['a label', (self, s) => self.check('a', 'x', [length(99)], { label: `Not ${s}` })],
    ["a check's message", (self, s) => self.check('a', 'x', [length(99)], { message: `Not ${s}` })],
  ])('%s loses a declared secret', (_, logic) => {
    const report = withLogic({ s: secret }, (self, data) => logic(self, data.s)).run({ s: 'swordfish' });
    expect(report.getMessages('a')[0]).toMatch(/^Not \*{8}/);
    expect(JSON.stringify([report, problem(report)])).not.toContain('swordfish');
  });

  test("a field's label loses a secret that is met later", () => {
    const schema = { a: { ...text, label: 'Seats of A7-42' }, s: secret };
    expect(new SchemaInspector(schema).run({ s: 'A7-42' }).format()).toMatch(/^a {2}Seats of \*{8} /);
  });

  test('a built-in sentence and a label that names the field are left alone', () => {
    const inspector = new SchemaInspector({
      password: { ...secret, label: 'Password', rules: [length(12)] },
    });
    for (const password of ['Password', 'must'])
      expect(inspector.run({ password }).getMessages('password')[0]).toMatch(/^Password must /);
  });

  test.each([
    ['Passwort', 'Passwort'],
    ['Passwort', 'Pass'],
    ['Secret word', 'word'],
    ['E-Mail', 'Mail'],
  ])("a schema's label %j is left alone by the secret %j", (label, code) => {
    const report = new SchemaInspector({
      code: { ...secret, label, rules: [length(12)] },
      a: { ...text, label, message: `{field}: ${code}?` },
    }).run({ code });
    const expected = [`${label} must have a length of at least 12`, `${label}: ${code}?`].sort();
    expect(report.issues.map(({ message }) => message).sort()).toEqual(expected);
    expect(
      problem(report)
        .errors.map(({ detail }) => detail)
        .sort(),
    ).toEqual(expected);
  });

  test("a problem loses a child's secret from a label of its parent", () => {
    const inspector = around(new SchemaInspector({ s: secret }), (self, { c }) => {
      self.check('a', 'x', [length(99)], { label: `Not ${c.s}` });
      self.fetch('c').run(c);
    });
    expect(problem(inspector.run({ c: { s: 'swordfish' } })).errors[0].detail).toMatch(/^Not … must/);
  });

  describe('getInput', () => {
    test('hides a key named like a secret in a group that was sent for a single value', () => {
      const report = new SchemaInspector({ name: text, pin: secret }).run({ name: { pin: 'a', note: 'b' } });
      expect([report.getInput('name.pin'), report.getInput('name.note')]).toEqual(['', 'b']);
    });

    const db = {
      licence: secret,
      host: text,
      vault: { type: 'object', secret: true, fields: { combination: text } },
    };

    test.each([
      ['a group', () => new SchemaInspector({ db, pin: secret })],
      ['a child', () => new SchemaInspector({ db: new SchemaInspector(db), pin: secret })],
      ['an added child', () => new SchemaInspector({ pin: secret }).add('db', new SchemaInspector(db))],
    ])('hides an unknown key that is named like a secret of %s', (_, make) => {
      const report = make().run({
        ...{ licence: 'a', license: 'b', combination: 'c', host: 'd', password: 'e' },
        bd: { licence: 'f', note: 'g' },
        db: { pin: 'h', host: 'i' },
      });
      const inputs = (...paths) => paths.map((path) => report.getInput(path)).join('');
      expect(inputs('licence', 'license', 'combination', 'bd.licence', 'db.pin')).toBe('');
      expect(inputs('host', 'password', 'bd.note', 'db.host')).toBe('degi');
    });

    test.each([
      ['a field', (child) => new SchemaInspector({ c: child })],
      ['a function', (child) => new SchemaInspector({ c: { type: 'child', inspector: () => child } })],
      ['an added child', (child) => new SchemaInspector({}).add('c', child)],
      ['hand-written code', around],
      ['code that skips it', (child) => around(child, () => {})],
    ])('hides what has the wrong kind for a child in %s', (_, make) => {
      const inspector = make(new SchemaInspector({ s: secret, t: text }));
      expect(inspector.run({ c: [{ s: 'abc' }] }).getInput('c.0.s')).toBe('');
      expect(inspector.run({ c: 'abc' }).getInput('c')).toBe('');
      const report = inspector.run({ c: { s: 'abc', t: 'def' } });
      expect([report.getInput('c.s'), report.getInput('c.t')]).toEqual(['', 'def']);
    });

    test('refills a name that only looks secret, and a wrong kind where no secret belongs', () => {
      const report = new SchemaInspector({ password: text, g: { t: text }, s: secret }).run({
        password: 'hunter2',
        g: [{ t: 'x' }],
      });
      expect([report.getInput('password'), report.getInput('g.0.t')]).toEqual(['hunter2', 'x']);
    });

    test('hides a misspelt secret after the budget for suggestions is spent', () => {
      const values = Array.from({ length: 500 }, (_, at) => `choice-${at}`);
      const schema = { list: { type: 'list', items: { type: 'enum', values } }, licence: secret };
      const report = new SchemaInspector(schema).run({ list: Array(2000).fill('choice-x'), licnece: 'abc' });
      expect(report.getInput('licnece')).toBe('');
    });

    test('ends where a function makes a new child each time', () => {
      const tree = () =>
        new SchemaInspector({ s: secret, next: { type: 'child', inspector: tree, optional: true } });
      expect(tree().run({ other: 'abc' }).getInput('other')).toBe('abc');
    });

    test('reads the secrets of a run once, however many rows ask', () => {
      const rows = Array.from({ length: 20_000 }, (_, at) => ({ s: `secret-${at}`, t: `text-${at}` }));
      rows[7].t = 'secret-9';
      const report = new SchemaInspector({ rows: { type: 'list', items: { s: secret, t: text } } }).run({
        rows,
      });
      const hidden = rows.flatMap((_, at) => (report.getInput(['rows', at, 't']) ? [] : at));
      expect(hidden).toEqual([7]);
    });
  });
});

test('a label loses the secret of a child that never ran', () => {
  class Parent extends main.Inspector {
    validate(data) {
      this.check('a', '', [], { label: data.c.s });
    }
  }
  const parent = new Parent().add('c', new main.SchemaInspector({ s: secret }));
  expect(parent.run({ c: { s: 'swordfish' } }).getMessages('a')[0]).toMatch(/^\*{8} /);
});
