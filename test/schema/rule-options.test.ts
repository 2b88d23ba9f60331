import { describe, expect, test, vi } from 'vitest';
import * as allRules from '../../rules/index.js';
import { each, length } from '../../rules/index.js';
import { createRule, FormInspector, SchemaInspector, Validator } from '../../src/index.js';
import * as lean from '../../src/lean.js';
import { de } from '../../src/locales/de.js';
import { faults, fileOf, outcome } from './outcome.js';

describe('bail', () => {
  test('stops at the first rule that fails', () => {
    const a = { type: 'string', rules: ['email', { length: [9] }] };
    expect(faults({ a }, { a: 'x' })).toEqual(['a: email', 'a: length']);
    expect(faults({ a: { ...a, bail: true } }, { a: 'x' })).toEqual(['a: email']);
  });

  test.each([true, false])('waits for an asynchronous rule that answers %s', async (answer) => {
    const second = vi.fn(async () => false);
    const third = vi.fn(() => false);
    const rules = [async () => answer, second, third].map((test) => ({ callback: [test] }));
    const report = await new SchemaInspector({ a: { type: 'integer', bail: true, rules } }).runAsync({
      a: 1,
    });
    expect(report.countMessages('a')).toBe(1);
    expect(second).toHaveBeenCalledTimes(answer ? 1 : 0);
    expect(third).not.toHaveBeenCalled();
  });

  test('keeps a list with a wrong item from the rules', () => {
    const lookUp = vi.fn(() => true);
    const ids = { type: 'list', items: { type: 'integer' }, bail: true, rules: [{ callback: [lookUp] }] };
    expect(faults({ ids }, { ids: [1, 'x'] })).toEqual(['ids.1: type']);
    expect(lookUp).not.toHaveBeenCalled();
  });

  test("waits for the lookups of a list's items", async () => {
    const lookUp = vi.fn(() => true);
    const items = { type: 'integer', rules: [{ callback: [async (id) => id > 0] }] };
    const ids = { type: 'list', items, bail: true, rules: [{ callback: [lookUp] }] };
    const report = await new SchemaInspector({ ids }).runAsync({ ids: [1, 0] });
    expect(report.issues).toMatchObject([{ path: 'ids.1' }]);
    expect(lookUp).not.toHaveBeenCalled();
  });
});

describe("a rule's own message", () => {
  const name = { type: 'string', label: 'Name', rules: [{ length: [3], message: '{field} needs {min}' }] };
  const said = (...args) => outcome(...args).messages.name;

  test('takes the params, keeps the rule, and leaves other uses of the rule alone', () => {
    expect(new SchemaInspector({ name }).run({ name: 'a' }).issues).toMatchObject([
      { rule: 'length', params: { min: 3 }, message: 'Name needs 3' },
    ]);
    expect(said({ name: { type: 'string', rules: [{ length: [3] }] } }, { name: 'a' })).not.toContain(
      'needs',
    );
  });

  test("beats the locale, and gives way to the validator and to the field's message", () => {
    expect(said({ name }, { name: 'a' }, {}, { locale: de })[0]).toMatch(/Name.* needs 3$/);
    const validator = new Validator({ messages: { length: 'Theirs' } });
    expect(said({ name }, { name: 'a' }, { validator })).toEqual(['Theirs']);
    expect(said({ name: { ...name, message: 'Field' } }, { name: 'a' })).toEqual(['Field']);
  });

  test.each([
    [
      'yaml',
      'name: { type: string, rules: [{ length: 3, message: Short }, { email: [], message: No mail }] }',
    ],
    [
      'xml',
      '<s><name><type>string</type><rules><length>3</length><message>Short</message></rules><rules><email/><message>No mail</message></rules></name></s>',
    ],
  ])('is read from a %s file', (format, text) => {
    expect(said(fileOf(format, text), { name: 'a' })).toEqual(['Short', 'No mail']);
  });

  test('works inside a rule that speaks for its inner one, in a FormInspector and in /lean', () => {
    const rules = [{ length: [3], message: 'Short' }];
    expect(said({ name: { type: 'string', rules: [{ optional: rules }] } }, { name: 'a' })).toEqual([
      'Short',
    ]);
    expect(new FormInspector().setChecks({ name: rules }).run({ name: 'a' }).getMessages('name')).toEqual([
      'Short',
    ]);
    const validator = new lean.Validator({ rules: [length] });
    const inspector = new lean.SchemaInspector({ name: { type: 'string', rules } }, { validator });
    expect(inspector.run({ name: 'a' }).getMessages('name')).toEqual(['Short']);
  });

  test('stands in a copy of a rule value, in any language and after the value has failed', () => {
    const three = length(3);
    const run = (rule, data, options) =>
      new lean.SchemaInspector({ a: { type: 'any', rules: [rule] } })
        .run({ a: data }, options)
        .getMessages('a');
    expect(run(three, 'a')).toEqual(['This field must have a length of at least 3']);
    expect(run({ ...three, message: 'Use {min}' }, 'a')).toEqual(['Use 3']);
    expect(run({ ...three, message: 'Use {min}' }, 'a', { locale: de })).toEqual(['Use 3']);
    expect(run({ ...each('notOptional'), message: 'No gaps' }, [null], { locale: de })).toEqual(['No gaps']);
  });

  test("gives way to a validator's key for a variant", () => {
    const validator = new Validator({ messages: { 'name.length.min': 'Theirs' } });
    expect(said({ name }, { name: 'a' }, { validator })).toEqual(['Theirs']);
  });

  test('leaves a secret argument masked', () => {
    const unlike = createRule('unlike', '{field} must not be {0}', (value, other) => value !== other);
    const validator = new Validator({ rules: [unlike] });
    for (const rule of [{ unlike: ['hunter-22'] }, { in: [['hunter-23']] }]) {
      const pin = { type: 'string', secret: true, rules: [{ ...rule, message: 'Choose another' }] };
      const report = new SchemaInspector({ pin }, { validator }).run({ pin: 'hunter-22' });
      expect(report.getMessages('pin')).toEqual(['Choose another']);
      expect(JSON.stringify(report)).not.toContain('hunter');
    }
  });

  test('must be text', () => {
    expect(() => new SchemaInspector({ type: 'string', rules: [{ email: [], message: 5 }] })).toThrow(
      'rules.0',
    );
  });
});

test.each(['rows.0.name.length.min', 'rows.*.name.length.min'])(
  'the message key %s names a variant',
  (key) => {
    const validator = new Validator({
      messages: { [key]: 'Variant', 'rows.*.name.length': 'Rule', 'length.min': 'Any' },
    });
    const row = (...bounds) => ({
      rows: { type: 'list', items: { name: { type: 'string', rules: [{ length: bounds }] } } },
    });
    const data = { rows: [{ name: 'ab' }] };
    expect(outcome(row(3), data, { validator }).messages).toEqual({ 'rows.0.name': ['Variant'] });
    expect(outcome(row(null, 1), data, { validator }).messages).toEqual({ 'rows.0.name': ['Rule'] });
  },
);

test('an exact list with a refused item is kept from its callback, and not from other rules', () => {
  const rules = [{ callback: [(tags) => tags.every((tag) => !tag.startsWith('_'))] }, { length: [3] }];
  const tags = { type: 'list', items: { type: 'string' }, rules, exact: true };
  expect(faults({ tags }, { tags: ['a', 5] })).toEqual(['tags.1: type', 'tags: length']);
  expect(faults({ tags }, { tags: ['a', 'b', '_c'] })).toEqual(['tags: callback']);
});

test("a rule's message in the schema keeps a word that is also the secret", () => {
  const pin = { type: 'string', secret: true, rules: [{ length: [12], message: 'It needs 12 characters' }] };
  expect(outcome({ pin }, { pin: 'need' }).messages.pin).toEqual(['It needs 12 characters']);
});

test("without exact, an object's callback runs beside the fault of a field", () => {
  const fields = { a: { type: 'string', rules: [{ length: [8] }] }, b: { type: 'string' } };
  const pair = { type: 'object', fields, rules: [{ callback: [({ a, b }) => a === b] }] };
  expect(faults({ pair }, { pair: { a: 'x', b: 'y' } })).toEqual(['pair.a: length', 'pair: callback']);
});

test('a Validator takes all the exports of /rules', () => {
  for (const rules of [allRules, Object.values(allRules)]) {
    const validator = new lean.Validator({ rules });
    const inspector = new lean.SchemaInspector({ a: { type: 'string', rules: ['email'] } }, { validator });
    expect(inspector.run({ a: 'x' }).issues).toMatchObject([{ rule: 'email' }]);
  }
});
