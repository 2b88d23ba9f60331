import { expect, test } from 'vitest';
import { createRule, Validator } from '../../src/index.js';
import { BLANK, inspectorOf, named } from './inspector-of.js';

const order = (child = named()) =>
  inspectorOf((self, list) => self.fetch('items').runEach(list), { items: child });
const blanks = [{ name: ' ' }, { name: ' ' }];
const locale = { code: 'xx', field: (label) => label ?? 'Feld', messages: { notBlank: '{field} leer' } };

test.each([
  [{ notBlank: 'rule' }, ['rule', 'rule']],
  [{ notBlank: 'rule', 'items.*.name': 'wild' }, ['wild', 'wild']],
  [{ 'items.*.name': 'wild', 'items.1.name': 'exact' }, ['wild', 'exact']],
  [{ 'items.*.name': 'wild', 'items.*.name.notBlank': 'wild rule' }, ['wild rule', 'wild rule']],
  [{ 'items.0.name': 'exact', 'items.0.name.notBlank': '{field}!' }, ['This field!', BLANK]],
  [{ 'items[*].name': 'wild', 'items[1][name]': 'exact' }, ['wild', 'exact']],
  [{ 'items.*.name.email': 'other rule', 'items.*': 'parent', 'items.*.name.*': 'child' }, [BLANK, BLANK]],
])('overrides messages with %j', (messages, expected) => {
  expect(order().setValidator(new Validator({ messages })).run(blanks).getMessages('items')).toEqual(
    expected,
  );
});

test("a child's own validator wins, and names paths from that child", () => {
  const child = named().setValidator(new Validator({ messages: { name: 'own' } }));
  const parent = order(child).setValidator(new Validator({ messages: { notBlank: 'parent' } }));
  expect(parent.run(blanks).getMessages('items')).toEqual(['own', 'own']);
});

test("a shared child does not keep a parent's validator", () => {
  const child = named();
  order(child)
    .setValidator(new Validator({ messages: { notBlank: 'parent' } }))
    .run(blanks);
  expect(child.run({ name: ' ' }).getMessages('name')).toEqual([BLANK]);
});

test("a run's locale beats the validator's, and English fills the gaps", () => {
  const inspector = named().setValidator(new Validator({ locale }));
  expect(inspector.run({ name: ' ' }).getMessages('name')).toEqual(['Feld leer']);
  expect(inspector.run({ name: ' ' }, { locale: { ...locale, messages: {} } }).getMessages('name')).toEqual([
    'Feld must not be blank',
  ]);
});

test('refuses a locale name and a bare function as a rule', () => {
  expect(() => new Validator({ locale: 'de' })).toThrow('Import the locale');
  expect(() => named().run({}, { locale: 'de' })).toThrow('Import the locale');
  expect(() => new Validator({ rules: [() => true] })).toThrow('createRule');
});

test('a rule of your own keeps its message when a locale knows its name', () => {
  const own = createRule('notBlank', 'Own', () => false);
  const inspector = inspectorOf((self) => self.check('a', 1, [own]));
  expect(inspector.run({}, { locale }).getMessages('a')).toEqual(['Own']);
  expect(
    inspector.run({}, { locale: { ...locale, messages: { 'custom.notBlank': 'Eigen' } } }).getMessages('a'),
  ).toEqual(['Eigen']);
});

test.each([
  [{ message: {} }, 'takes { rules, messages, locale, limits }'],
  [[createRule('a', 'A', () => true)], 'takes { rules, messages, locale, limits }'],
  [{ messages: { company: { name: 'Name it' } } }, 'The message for "company" must be text'],
])('refuses the options %j, which would do nothing', (options, message) => {
  expect(() => new Validator(options)).toThrow(message);
});

test('a rule named "rule" leaves the chain working', () => {
  const inspector = inspectorOf((self) => {
    self.define('mine', 'Mine').email().rule('rule');
    self.check('a', 'a@example.com', ['mine']);
  }).setValidator(new Validator({ rules: [createRule('rule', 'Rule', () => false)] }));
  expect(inspector.run({}).getMessages('a')).toEqual(['Mine']);
});

test("a bigint argument of a rule fits in the report's JSON", () => {
  const over = createRule('over', 'Over {0}', (value, floor) => value > floor);
  const report = inspectorOf((self) => self.check('a', 1, [over(5n)])).run({});
  expect(JSON.parse(JSON.stringify(report)).issues).toMatchObject([
    { message: 'Over 5', params: { 0: '5' } },
  ]);
});
