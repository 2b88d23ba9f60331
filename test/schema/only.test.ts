import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createRule, SchemaInspector } from '../../src/index.js';
import { inspectorOf } from '../inspector/inspector-of.js';
import { outcomeOf, REQUIRED } from './outcome.js';

const text = { type: 'string' };
const paths = (report) => report.issues.map(({ path }) => path);
const company = () =>
  inspectorOf((self, { zip, city }) => self.check('zip', zip, [], { type: 'integer' }).check('city', city));

describe.each([
  [
    'a schema',
    () =>
      new SchemaInspector({
        name: text,
        company: { type: 'object', fields: { zip: { type: 'integer' }, city: text } },
      }),
  ],
  ['a schema with a child', () => new SchemaInspector({ name: text, company: company() })],
  [
    'plain logic',
    () =>
      inspectorOf((self, data) => self.check('name', data.name).fetch('company').run(data.company), {
        company: company(),
      }),
  ],
])('only, for %s,', (_, make) => {
  const run = (data, ...only) => make().run(data, { only, throw: false });

  test('keeps the issues at, beneath and above its paths', () => {
    expect(paths(run({ company: {} }, 'company[zip]'))).toEqual(['company.zip']);
    expect(paths(run({ company: {} }, 'company'))).toEqual(['company.zip', 'company.city']);
    expect(paths(run({ company: {} }, '*.city')).sort()).toEqual(['company.city', 'name']);
    expect(paths(run({}, 'company.zip'))).toEqual(['company']);
    expect(paths(run(null, 'name'))).toEqual(['']);
  });

  test('is valid despite other faults, with just the converted values that were asked for', () => {
    const inspector = make();
    const report = inspector.run(
      { name: 'A', company: { zip: '5' } },
      { only: ['company.zip'], throw: true },
    );
    expect(report.value).toEqual({ company: { zip: 5 } });
    expect([inspector.valid, report.truncated, report.getMessages()]).toEqual([true, false, {}]);
  });

  test('with no paths just fills a form', () => {
    const report = run({ name: 'Ann' });
    expect([report.valid, report.value, report.getInput('name')]).toEqual([true, {}, 'Ann']);
  });

  test('does not count other issues toward the limit', () => {
    const report = make().run({ company: {} }, { only: ['company.city'], limits: { issues: 1 } });
    expect([paths(report), report.truncated]).toEqual([['company.city'], false]);
  });
});

test('an item keeps its place, and a flood of other issues hides no asked one', () => {
  const inspector = new SchemaInspector({ type: 'list', items: { type: 'integer' } });
  expect(inspector.run(['x', '2', 'x'], { only: ['1'] }).value).toEqual([undefined, 2]);
  const report = inspector.run(Array(30_000).fill('x'), { only: ['29999'] });
  expect([paths(report), report.truncated]).toEqual([['29999'], false]);
});

test('validate sees every other message, and isAsked guards its lookups', () => {
  const seen = [];
  const inspector = inspectorOf((self) => {
    self.check('a', undefined).check('b', undefined).warn('a', 'Unasked');
    seen.push(
      ['a', 'b', 'c'].map((key) => self.hasMessages(key)),
      ['', 'a', 'c', 'c.d.e', 'c.x'].map((key) => self.isAsked(key)),
    );
  });
  expect(inspector.run({}, { only: ['c.d'], limits: { issues: 1 } }).toJSON()).toEqual({
    valid: true,
    issues: [],
  });
  expect(seen).toEqual([
    [true, true, false],
    [true, false, true, true, false],
  ]);
});

describe('an async rule', () => {
  const lookUp = vi.fn();
  const isFree = async () => lookUp() ?? false;
  const SPECS = [
    { callback: [isFree] },
    { callback: [isFree], message: 'Taken' },
    createRule('free', 'Taken', isFree),
    createRule({ name: 'free', message: 'Taken', test: isFree }),
    'defined',
  ];
  const withDefinition = (inspector) => {
    inspector.define('defined', 'Taken').notBlank().callback(isFree);
    return inspector;
  };

  test.each(SPECS)('is called only where it is asked: %j', async (spec) => {
    const schema = new SchemaInspector({ a: { ...text, rules: [spec] }, b: text });
    for (const inspector of [schema, inspectorOf((self, { a }) => self.check('a', a, [spec]))].map(
      withDefinition,
    )) {
      lookUp.mockClear();
      expect(inspector.run({ a: 'x', b: 'y' }, { only: ['b'] }).valid).toBe(true);
      expect(lookUp).not.toHaveBeenCalled();
      expect(paths(await inspector.runAsync({ a: 'x' }, { only: ['a'] }))).toEqual(['a']);
    }
  });

  test('that was spared keeps its field, and all around it, from their transforms', () => {
    const transform = vi.fn();
    const a = { ...text, rules: [SPECS[0]] };
    const schema = {
      own: { ...a, transform },
      outer: { type: 'object', fields: { a }, transform },
      child: { type: 'child', inspector: new SchemaInspector({ a }), transform },
      asked: { ...text, transform: (value) => value.length },
    };
    const data = { own: 'x', outer: { a: 'x' }, child: { a: 'x' }, asked: 'abc' };
    expect(outcomeOf(new SchemaInspector(schema).run(data, { only: ['asked'] }))).toEqual({ asked: 3 });
    expect(transform).not.toHaveBeenCalled();
  });

  test('in a combinator or a union without by is still called', async () => {
    lookUp.mockClear();
    const schema = {
      a: { ...text, rules: [{ not: [SPECS[0]] }] },
      b: { type: 'union', of: [{ ...text, rules: [SPECS[0]] }] },
    };
    expect((await new SchemaInspector(schema).runAsync({ a: 'x', b: 'x' }, { only: [] })).valid).toBe(true);
    expect(lookUp).toHaveBeenCalledTimes(2);
  });
});

test('the depth limit is reported wherever it is met, since it ends the run', () => {
  const tree = new SchemaInspector({
    next: { type: 'child', inspector: () => tree, optional: true },
    company: company(),
  });
  const report = tree.run(
    { next: { next: {} }, company: {} },
    { only: ['company.zip'], limits: { depth: 2 } },
  );
  expect(report.issues).toMatchObject([{ rule: 'depthLimit' }]);
  expect(tree.run({ company: {} }, { only: ['company.zip'] }).getMessages('company.zip')).toEqual([REQUIRED]);
});

test.each([
  ['name', 'must be a list'],
  [['a', ''], 'Item 1'],
  [['a..b'], 'Item 0'],
  [['a[b'], 'Item 0'],
  [[5], 'Item 0'],
  [[`${'a.'.repeat(30_000)}[`], 'Item 0'],
  [Array(1001).fill('a'), 'at most 1000'],
  [['a'.repeat(70_000)], '65536 characters'],
])('a malformed or very long list is refused: %#', (only, message) => {
  expect(() => company().run({}, { only })).toThrow(message);
});

describe('a field that only has kept from its transform', () => {
  const user = { ...text, rules: [{ callback: [async () => true] }], transform: (name) => `@${name}` };

  test.each([
    ['a field', user],
    ['a child', new SchemaInspector(user)],
  ])('is no gap to the rules of its list, as %s', async (_, items) => {
    const inspector = new SchemaInspector({ users: { type: 'list', items, rules: ['unique'] } });
    const ask = (users) => inspector.runAsync({ users }, { only: ['users.1'] });
    expect(paths(await ask(['a', 'b', 'c']))).toEqual([]);
    expect(paths(await ask(['a', 'b', 'b']))).toEqual(['users']);
  });

  test('is there for the rules of its object', async () => {
    const rules = [{ callback: [({ from, to }) => from.length > 0 && from !== to] }];
    const inspector = new SchemaInspector({ type: 'object', fields: { from: user, to: text }, rules });
    expect(outcomeOf(await inspector.runAsync({ from: 'a', to: 'b' }, { only: ['to'] }))).toEqual({
      to: 'b',
    });
  });
});

test('validate sees all that is right in a child whose fault was not asked for', () => {
  const validate = vi.fn();
  const inspector = new SchemaInspector({
    company: new SchemaInspector({ zip: text, city: text, name: text }),
  });
  Object.assign(inspector, { validate });
  const report = inspector.run({ company: { zip: '1', city: 'Rome' } }, { only: ['company.city'] });
  expect(validate).toHaveBeenCalledWith({ company: { zip: '1', city: 'Rome' } });
  expect(outcomeOf(report)).toEqual({ company: { city: 'Rome' } });
});

describe.each([
  ['a field', (payment) => new SchemaInspector({ name: text, payment })],
  ['an added child', (payment) => new SchemaInspector({ name: text }).add('payment', payment)],
  [
    'a child of plain logic',
    (payment) =>
      inspectorOf((self, data) => self.check('name', data.name).fetch('payment').run(data.payment), {
        payment,
      }),
  ],
])('in %s, a fault that was not asked for', (_, parentOf) => {
  const only = ['name', 'payment.account'];
  const data = { name: 'Ann', payment: { kind: 'cash', account: { number: '5', isAdmin: true } } };

  test.each([
    ['a wrong tag', new SchemaInspector({ type: 'union', by: 'kind', of: { bank: { account: text } } })],
    ['zod', z.object({ kind: z.literal('bank'), account: z.object({ number: z.coerce.number() }) })],
  ])('lets no raw data into the value: %s', (_, child) => {
    for (const checkedOnly of [false, true])
      expect(outcomeOf(parentOf(child).run(data, { only, checkedOnly }))).toEqual({ name: 'Ann' });
  });
});
