import { describe, expect, it } from 'vitest';
import {
  allOf,
  anyOf,
  callback,
  each,
  email,
  key,
  noneOf,
  not,
  nullable,
  oneOf,
  optional,
  when,
} from '../../rules/index.js';
import { Inspector } from '../../src/index.js';

function inspectorOf(rule) {
  return new (class extends Inspector {
    validate(data) {
      this.define('short', 'Too long').length(1, 3);
      this.define('later', 'Taken').callback(async (value) => value !== 'taken');
      this.check('value', data.value, [rule]);
    }
  })();
}

describe('inside an inspector', () => {
  it.each([
    [{ anyOf: ['email', 'short'] }, 'abc', 'abcd'],
    [{ each: [{ not: [{ in: [['a']] }] }] }, ['b'], ['b', 'a']],
    [each(optional('short')), ['', 'a'], ['abcd']],
    [key('a', allOf('short', { min: [5] })), { a: '5' }, { a: '4' }],
    [when('intVal', 'port', email), '80', '0'],
    [not('later'), 'taken', 'free'],
  ])('looks up the names in rule %#', async (rule, good, bad) => {
    const inspector = inspectorOf(rule);
    expect((await inspector.runAsync({ value: good })).valid).toBe(true);
    expect((await inspector.runAsync({ value: bad })).valid).toBe(false);
  });

  it('keeps the wording of a rule whose names were looked up', () => {
    const report = inspectorOf(key('mail', 'email')).run({ value: {} });
    expect(report.getMessages('value')).toEqual(['This field must have a valid mail']);
  });

  it('suggests a name, even in a branch that is not taken', () => {
    expect(() => inspectorOf(anyOf('short', 'emial')).run({ value: 'a' })).toThrow(/"email"/);
  });

  it('refuses a promise in a synchronous run', () => {
    expect(() => inspectorOf(not('later')).run({ value: 'a' })).toThrow(/runAsync/);
  });
});

it('says why a name cannot be tested outside an inspector', () => {
  expect(() => anyOf(email, not('url')).test('a')).toThrow(
    /"anyOf" takes rule names only inside an inspector/,
  );
});

describe.each([
  ['allOf', allOf, (a, b, c) => a && b && c],
  ['anyOf', anyOf, (a, b, c) => a || b || c],
  ['oneOf', oneOf, (a, b, c) => a + b + c === 1],
  ['noneOf', noneOf, (a, b, c) => !(a || b || c)],
  ['when', when, (a, b, c) => (a ? b : c)],
  ['not', (a) => not(a), (a) => !a],
  ['each', (a) => each(a), (a) => a],
  ['key', (a) => key(0, a), (a) => a],
  ['nullable', (a) => nullable(a), (a) => a],
  ['optional', (a) => optional(a), (a) => a],
])('%s', (_name, combine, logic) => {
  const kinds = [true, false].flatMap((answer) => [
    { answer, rule: callback(() => answer) },
    { answer, rule: callback(async () => answer) },
  ]);

  it('follows its logic for every mix of answers, given now or later', async () => {
    for (const a of kinds)
      for (const b of kinds)
        for (const c of kinds)
          expect(await combine(a.rule, b.rule, c.rule).test([1, 2])).toBe(
            logic(a.answer, b.answer, c.answer),
          );
  });

  it('passes a rejection on', async () => {
    const broken = callback(() => Promise.reject(new Error('offline')));
    await expect(combine(broken, broken, broken).test([1])).rejects.toThrow('offline');
  });
});
