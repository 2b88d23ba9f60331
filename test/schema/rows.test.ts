import { describe, expect, test } from 'vitest';
import { parseForm } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { inspectorOf } from '../inspector/inspector-of.js';
import { faults, outcome, outcomeOf, REQUIRED } from './outcome.js';

const form = (query) => parseForm(new URLSearchParams(query));
const text = { type: 'string', trim: true };
const row = { sku: { ...text, rules: [{ length: [1, 3] }] }, note: { ...text, optional: true } };
const list = (items, more = {}) => ({ type: 'list', skipBlank: true, items, ...more });
const rowInspector = () =>
  inspectorOf((self, { sku }) =>
    self.check('sku', sku, [{ length: [1, 3] }], { type: 'string', trim: true }),
  );

describe.each([
  ['a schema', () => new SchemaInspector({ items: list(row) })],
  ['a schema with a child', () => new SchemaInspector({ items: list(rowInspector()) })],
  [
    'runEach',
    () =>
      inspectorOf((self, { items }) => self.fetch('items').runEach(items, { skipBlank: true }), {
        items: rowInspector(),
      }),
  ],
  [
    'runEachAsync',
    () =>
      inspectorOf((self, { items }) => self.fetch('items').runEachAsync(items, { skipBlank: true }), {
        items: rowInspector(),
      }),
  ],
])('skipBlank in %s', (_, make) => {
  const run = (data, options?) => make().runAsync(data, options);
  const items = [{ sku: 'a' }, { sku: 'c' }];

  test.each([
    'items[0][sku]=a&items[2][sku]=c',
    'items[0][sku]=+&items[0][note]=&items[1][sku]=a&items[2][sku]=c',
    'items[1700000000001][sku]=c&items[1700000000000][sku]=a',
  ])('makes a dense list of %s', async (query) => {
    expect(outcomeOf(await run(form(query)))).toEqual({ items });
  });

  test('reports and narrows by the submitted indexes', async () => {
    const data = form('items[0][sku]=&items[3][sku]=a&items[1700000000000][sku]=long');
    expect((await run(data)).issues).toMatchObject([
      { path: 'items.1700000000000.sku', segments: ['items', 1700000000000, 'sku'] },
    ]);
    expect(outcomeOf(await run(data, { only: ['items[3][sku]'] }))).toEqual({ items: [{ sku: 'a' }] });
    expect((await run(data, { only: ['items.1700000000000.sku'] })).valid).toBe(false);
  });

  test('in JSON, null is blank but 0 and false in a row are not', async () => {
    expect(outcomeOf(await run({ items: [null, { sku: null }, ...items] }))).toEqual({ items });
    expect((await run({ items: [{ sku: 0 }, { sku: false }] })).countMessages()).toBe(2);
  });

  test('takes a lone blank for no rows, and no object with other keys', async () => {
    expect(outcomeOf(await run(form('items=')))).toEqual({ items: [] });
    expect((await run({ items: { 0: items[0], x: items[1] } })).getMessages()).toEqual({
      items: ['This field must be a list'],
    });
  });
});

test('checkboxes lose their hidden blank, and false unless it may be a value', () => {
  expect(outcome({ tags: list(text) }, form('tags[]=&tags[]=a'))).toEqual({ tags: ['a'] });
  expect(outcome({ tags: list(text) }, form('tags=a'))).toEqual({ tags: ['a'] });
  expect(outcome(list(text), [false, 'a'])).toEqual(['a']);
  expect(outcome(list({ type: 'boolean' }), [false, null])).toEqual([false]);
  expect(outcome(list({ type: 'integer' }), [0, null])).toEqual([0]);
});

test('rules see the dense list, also when an item is wrong, and uniqueBy names the submitted row', () => {
  const schema = { items: list(row, { uniqueBy: 'sku', rules: [{ length: [null, 2] }] }) };
  expect(faults(schema, form('items[1][sku]=a&items[2][sku]=&items[5][sku]=a'))).toEqual([
    'items.5.sku: uniqueBy',
  ]);
});

test("the paths that a schema's validate gives are translated, also in lists of lists and for children", () => {
  const seen = [];
  class Order extends SchemaInspector.of({ items: list({ sku: row.sku, tags: list(text) }) }) {
    validate({ items }) {
      seen.push(this.hasMessages('items.1.sku'), this.isAsked('items.0'), this.isAsked('items.1'));
      this.check('items.0.tags.0', items[0].tags[0], ['email']).check('items.1.sku', items[1].sku, ['email']);
      this.log('items[0]', 'Logged').warn(['items', 1], 'Warned');
      this.fetch('items').runEach(items);
    }
  }
  const order = new Order().add(
    'items',
    inspectorOf((self) => self.log('stock', 'None')),
  );
  const data = form('items[1][sku]=a&items[1][tags][4]=x&items[7][sku]=long&items[7][tags][]=');
  const report = order.run(data);
  expect(report.issues.map(({ path }) => path)).toEqual([
    'items.7.sku',
    'items.1.tags.4',
    'items.1',
    'items.1.stock',
    'items.7.stock',
  ]);
  expect(report.getWarnings()).toEqual({ 'items.7': ['Warned'] });
  order.run(data, { only: ['items.1'] });
  expect(seen).toEqual([true, true, true, true, true, false]);
});

test('getRows and getInputs give what was submitted', () => {
  const schema = { items: list(row), tags: list(text), pins: list(text, { secret: true }), name: text };
  const { getRows, getInputs, getMessages } = new SchemaInspector(schema).run(
    form('items[1700000000000][sku]=a&items[2][sku]=&tags[]=a&tags[]=b&pins[]=&pins[]=1&one=x'),
  );
  expect(getMessages('name')).toEqual([REQUIRED]);
  expect(['items', 'tags', 'one', 'name'].map(getRows)).toEqual([[2, 1700000000000], [0, 1], [0], []]);
  expect(['tags[]', 'one', 'pins', 'items', 'name'].map(getInputs)).toEqual([['a', 'b'], ['x'], [], [], []]);
});

test.each([false, true])(
  "a parent's own check of a row lands in that row, with checkedOnly %s",
  (checkedOnly) => {
    const parent = inspectorOf(
      (self, { items }) => {
        for (const at of [0, 2])
          self.check(`items.${at}.n`, items[at]?.n, [], { type: 'integer', default: 0 });
        self.fetch('items').runEach(items, { skipBlank: true });
      },
      { items: rowInspector() },
    );
    expect(parent.run({ items: [null, null, { sku: 'a', n: '5' }] }, { checkedOnly }).value).toEqual({
      items: [{ sku: 'a', n: 5 }],
    });
  },
);

test("a hand-written parent takes its child's dense list", () => {
  const parent = inspectorOf((self, { c }) => self.fetch('c').run(c), {
    c: new SchemaInspector({ t: list(text) }),
  });
  expect(parent.run({ c: { t: ['', 'a', 'b'] } }, { only: ['c.t.1'] }).value).toEqual({ c: { t: ['a'] } });
});

test('where no field says what the items are, false stays among booleans', () => {
  const flags = list(new SchemaInspector({ type: 'boolean' }));
  expect(outcome(flags, [false, true])).toEqual([false, true]);
  expect(outcome(flags, [false])).toEqual([false]);
  expect(outcome(list({ type: 'any' }), [false, 'a'])).toEqual(['a']);
  expect(outcome(list({ type: 'any' }), [false, false], { form: true })).toEqual([]);
});

test('a row that is keyed by a timestamp hides its secret, and refills the rest', () => {
  const inspector = new SchemaInspector({ keys: list({ name: text, code: { ...text, secret: true } }) });
  const report = inspector.run(form('keys[1700000000000][name]=Laptop&keys[1700000000000][code]=A7'));
  expect(['name', 'code'].map((key) => report.getInput(`keys.1700000000000.${key}`))).toEqual(['Laptop', '']);
  expect(report.toMasked()).toEqual({ keys: [{ name: 'Laptop', code: '********' }] });
});

describe('a list with skipBlank and a transform', () => {
  class Names extends SchemaInspector {
    validate({ names }) {
      if (names[0] === 'ANN') this.log('names.0', 'Taken');
    }
  }
  const names = (transform) => new Names({ names: list(text, { transform }) });
  const upper = names((all) => all.map((name) => name.toUpperCase()));

  test('keeps the submitted indexes if it gives an item for each row', () => {
    expect(upper.run(form('names[1]=ann&names[4]=bo')).getMessages()).toEqual({ 'names.1': ['Taken'] });
    expect(upper.run(form('names[1]=al&names[4]=bo'), { only: ['names.1'] }).value).toEqual({
      names: ['AL'],
    });
  });

  test('has no indexes to translate otherwise', () => {
    expect(
      names(() => ['ANN'])
        .run(form('names[1]=a&names[4]=b'))
        .getMessages(),
    ).toEqual({ 'names.0': ['Taken'] });
  });
});

test('getInputs tells whether a checkbox is ticked, after a hidden no and in a stored record', () => {
  const inspector = new SchemaInspector({ ok: { type: 'boolean' } });
  const data = [
    new URLSearchParams('ok=0&ok=true'),
    new URLSearchParams('ok=0'),
    { ok: true },
    { ok: false },
  ];
  const isTicked = (given) => inspector.run(given).getInputs('ok').includes('true');
  expect(data.map(isTicked)).toEqual([true, false, true, false]);
});
