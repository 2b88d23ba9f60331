import { expect, test } from 'vitest';
import { SchemaInspector, Validator } from '../../src/index.js';

const values = Intl.supportedValuesOf('timeZone');
const zone = { type: 'enum', values };
const keyed = (value) => Object.fromEntries(values.map((name) => [name, value]));
const KINDS = {
  'an enum': [zone, 'America/New_Yrok'],
  'a tag': [{ type: 'union', by: 'zone', of: keyed({}) }, { zone: 'America/New_Yrok' }],
  'an unknown key': [keyed({ type: 'integer', optional: true }), { 'America/New_Yrok': 1 }],
  'a child': [new SchemaInspector(zone), 'America/New_Yrok'],
};

test.each(Object.entries(KINDS))('a run has one budget for the suggestions of %s', (_, [items, wrong]) => {
  const inspector = new SchemaInspector({ type: 'list', items });
  const suggestions = () =>
    inspector.run(Array(1000).fill(wrong)).issues.map(({ params }) => params.suggestion);
  const first = suggestions();
  expect(first).toHaveLength(1000);
  expect(first.slice(0, 20)).toEqual(Array(20).fill('America/New_York'));
  expect(first.slice(200).filter(Boolean)).toEqual([]);
  expect(suggestions()).toEqual(first);
});

test('an inherited getter is read once', () => {
  let reads = 0;
  class Entity {
    get nick() {
      return `read ${++reads}`;
    }
  }
  const { value } = new SchemaInspector({ nick: { type: 'string', optional: true } }).run(new Entity());
  expect([value.nick, reads]).toEqual(['read 1', 1]);
});

test.each([0, 1, 2, 3])(
  'a run that starts %d turns after another never answers for the first',
  async (turns) => {
    const shared = new SchemaInspector({ name: { type: 'string' } });
    const handle = async (name, wait) => {
      for (let turn = 0; turn < wait; turn++) await null;
      await shared.runAsync({ name });
      try {
        return shared.getInput('name');
      } catch (error) {
        return error.message;
      }
    };
    const [first, second] = await Promise.all([handle('Ann', 0), handle('Bob', turns)]);
    expect(first).toMatch(turns ? /^Ann$|overlapped/ : /overlapped/);
    expect(second).toMatch(turns ? /^Bob$|overlapped/ : /overlapped/);
    expect([await handle('Cy', 0), await handle('Di', 0)]).toEqual(['Cy', 'Di']);
  },
);

test('an issue that there is no room for is not worded', () => {
  let wordings = 0;
  const inspector = new SchemaInspector({ type: 'list', items: { type: 'integer' } });
  inspector.setValidator(new Validator({ messages: { '*': () => `Fault ${++wordings}` } }));
  const report = inspector.run(Array(1000).fill('x'), { limits: { issues: 3 } });
  expect([report.issues.length, report.truncated, wordings]).toEqual([3, true, 3]);
});
