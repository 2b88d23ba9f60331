import { describe, expect, test, vi } from 'vitest';
import { Config } from '../../src/config/index.js';
import { Inspector as LeanInspector } from '../../src/lean.js';
import { de } from '../../src/locales/de.js';
import { inspectorOf, REQUIRED } from './inspector-of.js';

describe.each([false, true])('with checkedOnly %s', (checkedOnly) => {
  function outcome(options, data, run = {}, rules = []) {
    const report = inspectorOf((self, { a }) => self.check('a', a, rules, options)).run(data, {
      checkedOnly,
      ...run,
    });
    return report.valid ? report.value : report.getMessages('a');
  }
  const form = { form: true };
  const file = new File(['x'], 'a.txt');

  test.each([
    ['string', 'x', 'x', 5, 'must be text'],
    ['integer', '16', 16, '1.5', 'must be a whole number'],
    ['number', '1.5', 1.5, [1], 'must be a number'],
    ['boolean', 'on', true, {}, 'must be true or false'],
    ['date', '2030-05-01', new Date('2030-05-01'), '2030-02-30', 'must be a date such as 2030-12-31'],
    ['file', file, file, 'a.txt', 'must be a file'],
  ])('the rules of a %s get the converted value, and never a wrong one', (type, given, a, wrong, message) => {
    const rule = vi.fn(() => true);
    const data = { a: given };
    expect(outcome({ type }, data, {}, [{ callback: [rule] }])).toEqual({ a });
    expect(outcome({ type }, { a: wrong }, {}, [{ callback: [rule] }])).toEqual([`This field ${message}`]);
    expect(rule.mock.calls).toEqual([[a]]);
    expect(data).toEqual({ a: given });
  });

  test.each([{}, form])('a blank never becomes 0, in a run with %j', (run) => {
    expect(outcome({ type: 'integer' }, { a: '' }, run)).toEqual([REQUIRED]);
    expect(outcome({ type: 'integer', optional: true, trim: true }, { a: ' ' }, run)).toStrictEqual({});
    expect(outcome({ type: 'integer', default: '3' }, { a: '' }, run)).toEqual({ a: 3 });
  });

  test('nullable lets a PATCH clear a field', () => {
    const bio = { type: 'string', nullable: true };
    expect(outcome(bio, { a: null }, { partial: true })).toEqual({ a: null });
    expect(outcome(bio, { a: '' }, { ...form, partial: true })).toEqual({ a: null });
    expect(outcome(bio, {}, { ...form, partial: true })).toEqual({});
    expect(outcome(bio, {}, form)).toEqual({ a: null });
    expect(outcome(bio, {})).toEqual([REQUIRED]);
  });

  test('an empty default is no value of another type, and a promise is no default', () => {
    const wrong = ['This field must be a whole number'];
    expect(outcome({ type: 'integer', default: '' }, {})).toEqual(wrong);
    expect(outcome({ type: 'integer', default: () => '' }, {})).toEqual(wrong);
    expect(outcome({ type: 'integer', default: '' }, { a: '' }, { ...form, partial: true })).toEqual(wrong);
    expect(outcome({ type: 'string', default: '' }, {}, {}, ['email'])).toEqual({ a: '' });
    expect(outcome({ default: () => undefined }, {})).toEqual([REQUIRED]);
    expect(outcome({ default: () => undefined, optional: true }, {})).toEqual({});
    expect(() => outcome({ default: async () => 1 }, {})).toThrow('The default must not be a promise');
  });

  test('a default is checked like a value, and a partial run fills in only an empty one', () => {
    expect(outcome({ type: 'boolean', default: false }, {}, form)).toEqual({ a: false });
    expect(outcome({ default: () => 1 }, {}, {}, [{ min: [2] }])).toHaveLength(1);
    expect(outcome({ default: null }, {})).toEqual({ a: null });
    expect(outcome({ default: 'x' }, {}, { partial: true })).toEqual({});
    expect(outcome({ default: '' }, { a: '' }, { ...form, partial: true }, ['email'])).toEqual({ a: '' });
  });

  test('it reads forms and files as a schema does', () => {
    expect(outcome({ type: 'boolean' }, { a: ['0', '1'] }, form)).toEqual({ a: true });
    expect(outcome({ type: 'number' }, { a: '1,5' }, { ...form, locale: de })).toEqual({ a: 1.5 });
    expect(outcome({ type: 'string' }, Config.parse('a: 1.10', 'yaml'))).toEqual({ a: '1.10' });
    expect(outcome({ type: 'date' }, { a: '2030-07-01T09:00' }, { timeZone: 'Asia/Tokyo' })).toEqual({
      a: new Date('2030-07-01T00:00Z'),
    });
  });

  test('case changes the letters, and message stands for every other', () => {
    expect(outcome({ case: 'lower' }, { a: 'Ann' })).toEqual({ a: 'ann' });
    for (const a of ['', 5, 'x'])
      expect(outcome({ type: 'string', message: 'No' }, { a }, {}, ['email', 'url'])).toEqual(['No']);
    expect(outcome({}, { a: 'x' }, {}, [{ email: [], message: 'No mail' }])).toEqual(['No mail']);
  });

  test('a second check keeps what the first made, also beneath a group', () => {
    const inspector = inspectorOf((self, { a, b }) => {
      self.check('a', a, [], { type: 'integer' }).check('a', a, ['positive']);
      self.check('b.c', b.c, [], { nullable: true }).check('b.c', b.c, [], true);
      self.check('d.e', undefined, [], { default: 1 }).check('d.e', undefined, [], true);
    });
    expect(inspector.run({ a: '1', b: { c: '' } }, { checkedOnly, form: true }).value).toEqual({
      a: 1,
      b: { c: null },
      d: { e: 1 },
    });
  });
});

test('a wrong type or case is refused whatever the value, and /lean converts too', () => {
  const run = (options, a, Base?) => inspectorOf((self) => self.check('a', a, [], options), {}, Base).run({});
  expect(() => run({ type: 'interger' }, undefined)).toThrow('Did you mean "integer"?');
  expect(() => run({ case: 'title' }, undefined)).toThrow("'lower' or 'upper'");
  expect(run({ type: 'integer' }, '5', LeanInspector).value).toEqual({ a: 5 });
});
