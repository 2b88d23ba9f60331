import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { length } from '../../rules/length.js';
import { Config } from '../../src/config/index.js';
import { FormInspector, Inspector } from '../../src/index.js';

const failures = (report) => report.issues.map(({ path, rule }) => `${path} ${rule}`);
const CHECKS = { email: ['email'], company: { zipCode: [{ postalCode: ['US'] }] } };
const REQUIREMENTS = { email: true, company: { name: true } };
const configured = (form) => form.setChecks(CHECKS).setRequirements(REQUIREMENTS);

describe.each([
  ['without a child', () => configured(new FormInspector())],
  ['with a child added first', () => configured(new FormInspector().add('company', new FormInspector()))],
  ['with a child added last', () => configured(new FormInspector()).add('company', new FormInspector())],
  ['with a foreign child', () => configured(new FormInspector()).add('company', z.looseObject({}))],
])('%s', (_, make) => {
  const email = 'a@example.com';
  test.each([
    [{ email, company: { name: 'A' } }, []],
    [{ email, company: { name: 'A', zipCode: '' } }, []],
    [{ email: 'a', company: { name: 'A', zipCode: '1' } }, ['email email', 'company.zipCode postalCode']],
    [{}, ['email notOptional', 'company.name notOptional']],
    [{ email, company: null }, ['company.name notOptional']],
    [{ email, company: 'A' }, ['company type']],
    [{ email, company: [] }, ['company type']],
    ['text', [' type']],
  ])('%j', (data, expected) => expect(failures(make().run(data))).toEqual(expected));

  test('a partial run skips what is missing', () =>
    expect(make().run({}, { partial: true }).valid).toBe(true));

  test('a missing group is fine until it is required', () => {
    const form = make().setRequirements({ company: false });
    expect(form.run({ email }).valid).toBe(true);
    expect(failures(form.setRequirements({ company: true }).run({ email }))).toEqual(['company notOptional']);
  });

  test('no body makes it throw', () => {
    const form = make();
    const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true });
    const body = fc.oneof(anything, fc.record({ company: anything }));
    fc.assert(
      fc.property(body, (data) => !form.run(data).valid),
      { seed: 1 },
    );
  });
});

test('groups merge, lists are replaced, and the arguments are neither changed nor kept', () => {
  const first = { a: { b: ['email'], c: [{ in: [['x']] }] } };
  const before = structuredClone(first);
  const form = new FormInspector().setChecks(first).setChecks({ a: { b: [length(5)] }, 'a.d': 'url' });
  expect(first).toEqual(before);
  first.a.c[0].in[0].push('y');
  expect(failures(form.run({ a: { b: 'y', c: 'y', d: 'y' } }))).toEqual(['a.b length', 'a.c in', 'a.d url']);
});

test('one child under two names keeps them apart, and is itself unchanged', () => {
  const address = new FormInspector().setRequirements({ city: true }).add('geo', new FormInspector());
  const form = new FormInspector()
    .add('home', address)
    .add('work', address)
    .setChecks({ home: { geo: { lat: ['number'] } } })
    .setRequirements({ work: { city: false, desk: true } });
  const geo = { lat: 'x' };
  expect(failures(form.run({ home: { geo }, work: { geo } })).sort()).toEqual([
    'home.city notOptional',
    'home.geo.lat number',
    'work.desk notOptional',
  ]);
  expect(address.run({ city: 'A', geo }).valid).toBe(true);
});

test('a form may hold itself', () => {
  const form = new FormInspector().setRequirements({ name: true });
  form.add('boss', form);
  expect(failures(form.run({ name: 'A', boss: { boss: { name: 'C' } } }))).toEqual(['boss.name notOptional']);
});

test.each([
  ['ini', '[checks]\nemail = email\n[required]\nemail = false\nname = yes'],
  [
    'xml',
    '<f><checks><email>email</email></checks><required><email>0</email><name>true</name></required></f>',
  ],
])('settings come from %s', (format, text) => {
  const config = Config.parse(text, format);
  const form = new FormInspector().setChecks(config.split('checks')).setRequirements(config.get('required'));
  expect(failures(form.run({}))).toEqual(['name notOptional']);
  expect(failures(form.run({ name: 'A', email: 'a' }))).toEqual(['email email']);
});

test('keys of Object.prototype are ordinary fields', () => {
  const form = new FormInspector().setRequirements(JSON.parse('{"constructor":true,"__proto__":{"a":true}}'));
  expect(failures(form.run({}))).toEqual(['constructor notOptional', '__proto__.a notOptional']);
});

test('a subclass defines rules, and runs a child over a list', () => {
  class Order extends FormInspector {
    validate(data) {
      this.define('code', 'Not a code').length(3, 3);
      this.fetch('items').runEach(data.items);
      return super.validate(data);
    }
  }
  const form = new Order()
    .add('items', new FormInspector())
    .setChecks({ coupon: ['code'] })
    .setRequirements({ items: { sku: true } });
  expect(form.run({ coupon: 'x', items: [{ sku: 1 }, {}] }).getMessages()).toEqual({
    coupon: ['Not a code'],
    'items.1.sku': ['This field is required'],
  });
});

test('an asynchronous child is waited for, and skipped when its key is absent', async () => {
  class Taken extends Inspector {
    async validate() {
      await null;
      this.log('', 'Taken');
    }
  }
  const form = new FormInspector().add('user', new Taken());
  expect((await form.runAsync({ user: 'a' })).getMessages()).toEqual({ user: ['Taken'] });
  expect((await form.runAsync({})).valid).toBe(true);
});

const circular = {};
circular.a = circular;

test.each([
  ['setChecks', ['email'], 'The checks are faulty: expected an object'],
  ['setChecks', { a: { b: true } }, 'The checks are faulty at a.b: expected a list of rules'],
  ['setChecks', { a: { b: ['emial'] } }, 'at a.b.0: Unknown rule "emial". Did you mean "email"?'],
  ['setChecks', { a: ['email', { length: [5, 2] }] }, 'at a.1: The rule "length" takes'],
  ['setChecks', { 'a.*.b': ['email'] }, 'at a.*.b: expected the name of a field'],
  ['setChecks', circular, 'they are circular'],
  ['setRequirements', { a: { b: 'maybe' } }, 'The requirements are faulty at a.b: expected true, false'],
])('%s refuses case %#', (method, given, message) => {
  expect(() => new FormInspector()[method](given).run({})).toThrow(message);
});

test('an index names an item of a list', () => {
  const form = new FormInspector()
    .setChecks({ 'guests[1][email]': ['email'] })
    .setRequirements({ 'guests.0.name': true });
  expect(form.run({ guests: [{ name: 'Ann' }] }).valid).toBe(true);
  expect(form.run({ guests: [{}, { email: 'x' }] }).issues).toMatchObject([
    { path: 'guests.1.email', rule: 'email' },
    { path: 'guests.0.name', rule: 'notOptional' },
  ]);
});
