import { describe, expect, it } from 'vitest';
import * as rules from '../../rules/all.js';
import { sampleRules } from './samples.mjs';

const {
  allOf,
  anyOf,
  arrayType,
  each,
  email,
  key,
  noneOf,
  not,
  nullable,
  objectType,
  oneOf,
  optional,
  unique,
  when,
} = rules;

const resolve = (spec) => (typeof spec === 'string' ? Reflect.get(rules, spec)() : linked(spec));
const linked = (rule) => rule.link?.(resolve) ?? rule;

it('marks exactly the rules that are meant for lists and objects', () => {
  const marked = sampleRules(rules).flatMap(([, name, rule]) => (rule.isForGroups ? [name] : []));
  expect(marked.sort()).toEqual(['arrayType', 'each', 'instance', 'key', 'objectType', 'subset', 'unique']);
  for (const rule of [key('a'), key('a', 'email'), each('email')])
    expect([rule.isForGroups, linked(rule).isForGroups]).toEqual([true, true]);
});

it.each([arrayType, objectType, unique])('$name takes no arguments', (rule) => {
  expect(() => Reflect.apply(rule, undefined, [1])).toThrow(`The rule "${rule.name}" takes no arguments`);
});

describe.each([
  ['allOf', (rule) => allOf(email, rule), true],
  ['anyOf', (rule) => anyOf('email', rule), true],
  ['oneOf', (rule) => oneOf(rule, email), true],
  ['when', (rule) => when(email, email, rule), true],
  ['optional', optional, true],
  ['nullable', nullable, true],
  ['not', not, false],
  ['noneOf', (rule) => noneOf(email, rule), false],
])('%s', (_name, hold, takesMark) => {
  it(takesMark ? 'takes the mark from a rule inside it' : 'never has the mark', () => {
    for (const inner of [arrayType, each('email')]) expect(hold(inner).isForGroups).toBe(takesMark);
    for (const inner of ['arrayType', anyOf('url', 'unique')])
      expect(linked(hold(inner)).isForGroups).toBe(takesMark);
    for (const inner of [email, 'email', not('arrayType')])
      expect(linked(hold(inner)).isForGroups).toBe(false);
  });
});
