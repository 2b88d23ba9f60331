import { describe, expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { SchemaInspector as LeanSchemaInspector } from '../../src/lean.js';
import { de } from '../../src/locales/de.js';
import { faults, fileOf, outcome, outcomeOf, REQUIRED } from './outcome.js';

const exact = { exact: true };
const form = (query) => new URLSearchParams(query);
const integer = { type: 'integer' };

describe('conversion', () => {
  test.each([
    [integer, '5', 5, 'type'],
    [{ type: 'number' }, '1.5', 1.5, 'type'],
    [{ type: 'boolean' }, 'yes', true, 'type'],
    [{ type: 'enum', values: [2, true] }, '2', 2, 'enum'],
    [{ type: 'union', of: [integer, { type: 'boolean' }] }, '5', 5, 'type'],
  ])('%j takes %j only from a source that has nothing but text', (a, text, value, rule) => {
    expect(faults({ a }, { a: text }, exact)).toEqual([`a: ${rule}`]);
    expect(faults({ a }, fileOf('yaml', `a: "${text}"`), exact)).toEqual([`a: ${rule}`]);
    const expanded = Config.parse(`a: \${A}`, 'yaml', { expand: true, env: { A: text } });
    const files = ['env', 'ini', 'properties'].map((format) =>
      fileOf(format, `a="${text}"`.replaceAll(format === 'properties' ? '"' : '\n', '')),
    );
    for (const data of [
      { a: value },
      form(`a=${text}`),
      expanded,
      fileOf('xml', `<c><a>${text}</a></c>`),
      ...files,
    ])
      expect(outcome({ a }, data, exact)).toEqual({ a: value });
    expect(outcome({ a: { ...a, env: 'A' } }, {}, { ...exact, env: { A: text } })).toEqual({ a: value });
    expect(outcome({ a }, {}, { ...exact, env: { X_A: text }, envPrefix: 'X_' })).toEqual({ a: value });
    expect(outcome({ a: { ...a, default: text } }, {}, exact)).toEqual({ a: value });
  });

  test('a number is no boolean and no text, a bigint no integer, and null no group', () => {
    const schema = { on: { type: 'boolean' }, zip: { type: 'string' }, n: integer, db: {} };
    expect(faults(schema, { on: 1, zip: 1, n: 5n, db: null }, exact)).toEqual([
      'on: type',
      'zip: type',
      'n: type',
      'db: type',
    ]);
    expect(faults({ zip: schema.zip }, fileOf('yaml', 'zip: 01234'), exact)).toEqual(['zip: type']);
  });

  test('what is inside a variable or a default converts too', () => {
    const ports = { type: 'list', items: integer };
    expect(outcome({ ports }, fileOf('env', 'ports=1,2'), exact)).toEqual({ ports: [1, 2] });
    expect(outcome({ ports: { ...ports, env: 'P' } }, {}, { ...exact, env: { P: '1,2' } })).toEqual({
      ports: [1, 2],
    });
    const either = { type: 'union', of: [ports], default: ['3'] };
    expect(outcome({ either }, {}, exact)).toEqual({ either: [3] });
  });

  test('dates, durations and sizes take text from any source', () => {
    const schema = { at: { type: 'date' }, wait: { type: 'duration' }, room: { type: 'size' } };
    expect(outcome(schema, { at: '2030-05-01', wait: '1s', room: '1KB' }, exact)).toEqual({
      at: new Date('2030-05-01'),
      wait: 1000,
      room: 1024,
    });
  });

  test('a union keeps text that looks like a number, and takes no number for its tag', () => {
    expect(outcome({ type: 'union', of: [integer, { type: 'string' }] }, '5', exact)).toBe('5');
    const versions = { type: 'union', by: 'v', of: { 1: {} } };
    expect(outcome(versions, { v: 1 }, exact)).toEqual({ messages: { v: ['This field must be text'] } });
    expect(outcome(versions, { v: '1' }, exact)).toEqual({ v: '1' });
  });

  test('the nearest setting wins, and a child keeps its own', () => {
    const schema = {
      loose: { type: 'object', exact: false, fields: { a: integer, b: { ...integer, exact: true } } },
      child: new SchemaInspector({ a: integer }),
    };
    expect(faults(schema, { loose: { a: '1', b: '1' }, child: { a: '1' } }, exact)).toEqual([
      'loose.b: type',
    ]);
    expect(faults({ child: new SchemaInspector({ a: integer }, exact) }, { child: { a: '1' } })).toEqual([
      'child.a: type',
    ]);
  });

  test("a subclass's rule that cannot pass is refused by the first run", () => {
    class Tags extends SchemaInspector.of({ type: 'list', rules: [{ min: [1] }] }, exact) {}
    expect(() => new Tags().run([])).toThrow('Did you mean "length"?');
  });

  test('a schema file and /lean have it', () => {
    expect(faults(fileOf('ini', '[a]', 'type=integer', 'exact=yes'), { a: '1' })).toEqual(['a: type']);
    expect(new LeanSchemaInspector({ a: integer }, exact).run({ a: '1' }).valid).toBe(false);
  });
});

describe('empty text', () => {
  const password = { type: 'string', optional: true, rules: [{ length: [12] }] };
  const blanks = () => [form('a='), fileOf('ini', 'a='), fileOf('xml', '<c><a/></c>')];

  test.each(['string', 'any'])('for an optional %s goes to the rules, or else is no value', (type) => {
    const a = { ...password, type };
    expect(faults({ a }, { a: '' }, exact)).toEqual(['a: length']);
    for (const data of blanks()) {
      expect(outcome({ a }, data, exact)).toEqual({});
      expect(outcome({ a: { ...a, nullable: true } }, data, exact)).toEqual({ a: null });
    }
  });

  test('goes to the rules as an item too', () => {
    const items = { type: 'any', optional: true, rules: ['notEmpty'] };
    expect(faults({ type: 'map', items }, { a: '' }, exact)).toEqual(['a: notEmpty']);
  });

  test('stays where there are no rules, or the default is empty', () => {
    for (const a of [
      { type: 'string', optional: true },
      { ...password, default: '' },
    ])
      for (const data of [{ a: '' }, ...blanks()]) expect(outcome({ a }, data, exact)).toEqual({ a: '' });
  });

  test.each([exact, {}])('with allowEmpty is an answer from every source, given %j', (options) => {
    const a = { type: 'string', allowEmpty: true, nullable: true, default: 'https://a.org', rules: ['url'] };
    for (const data of [{ a: '' }, ...blanks(), fileOf('env', 'a=')])
      expect(outcome({ a }, data, options)).toEqual({ a: '' });
    expect(outcome({ a: { ...a, env: 'A' } }, { a: 'x' }, { ...options, env: { A: '' } })).toEqual({ a: '' });
    expect(outcome({ a }, {}, { ...options, env: { X_A: '' }, envPrefix: 'X_' })).toEqual({ a: '' });
    expect(faults({ a }, { a: 'x' }, options)).toEqual(['a: url']);
  });

  test('allowEmpty still needs the key, meets requiredWhen, and works in a union', () => {
    const a = { type: 'string', allowEmpty: true };
    expect(outcome({ a }, form(''))).toEqual({ messages: { a: [REQUIRED] } });
    expect(faults({ n: integer, a: { ...a, requiredWhen: { n: 1 } } }, { n: 1, a: '' })).toEqual([]);
    expect(outcome({ a: { type: 'union', of: [integer, a] } }, form('a='))).toEqual({ a: '' });
    expect(() => new SchemaInspector({ ...integer, allowEmpty: true })).toThrow(
      'only a string has allowEmpty',
    );
  });

  test('a partial form clears a text whose default is empty, and fills in no other default', () => {
    const schema = { bio: { type: 'string', default: '' }, nick: { type: 'string', default: 'none' } };
    expect(outcome(schema, form('bio=&nick='), {}, { partial: true })).toEqual({ bio: '' });
    expect(outcome(schema, form(''), {}, { partial: true })).toEqual({});
  });

  test.each([
    ['nullable', 'a[floor]=', { a: { floor: null } }],
    ['optional', 'a[floor]=&a[note]=', { a: { floor: null, note: '' } }],
    ['nullable', 'a[city]=&a[floor]=&a[note]=', { a: null }],
    ['optional', 'a[city]=&a[note]=', {}],
  ])('in a partial form, an object that is %s reads %s as %j', (option, sent, expected) => {
    const fields = {
      city: { type: 'string' },
      floor: { type: 'integer', nullable: true },
      note: { type: 'string', default: '' },
    };
    const inspector = new SchemaInspector({ a: { type: 'object', fields, [option]: true } });
    expect(inspector.run(new URLSearchParams(sent), { partial: true, throw: true }).value).toEqual(expected);
  });

  test.each([
    [{ nullable: true }, { a: null }],
    [{ optional: true, transform: ({ note }) => note }, {}],
    [{ optional: true, rules: [{ callback: [() => false] }] }, {}],
  ])('in a partial form, blanks speak for the whole of an object with %j', (options, expected) => {
    const fields = { note: { type: 'string', default: '' }, isGift: { type: 'boolean', default: false } };
    const inspector = new SchemaInspector({ a: { type: 'object', fields, ...options } });
    const report = inspector.run(new URLSearchParams('a[note]='), { partial: true, throw: true });
    expect(report.value).toEqual(expected);
  });

  test('a nullable input that was not sent is null only if it is required', () => {
    const radios = { type: 'string', nullable: true };
    expect(outcome({ a: radios, b: { ...radios, optional: true } }, form(''))).toEqual({ a: null });
  });

  test.each(['', null])('an optional union does not call %j required', (a) => {
    const inner = { type: 'union', of: [integer, { type: 'boolean' }] };
    for (const union of [inner, { type: 'union', of: [inner] }]) {
      expect(faults({ a: { ...union, optional: true } }, { a })).toEqual(['a: type']);
      expect(faults({ a: union }, { a })).toEqual(['a: notOptional']);
    }
  });

  test('a default that a function leaves empty ends the search for one', () => {
    const a = { ...password, default: () => '', transform: (text) => text.length };
    expect(outcomeOf(new SchemaInspector({ a }).run({}))).toEqual({});
  });
});

test("a child reads its field's default as text, whatever the data's source", () => {
  const child = (fields, options?) => ({
    size: { type: 'child', inspector: new SchemaInspector(fields, options), default: { n: '1250' } },
  });
  expect(outcomeOf(new SchemaInspector(child({ n: integer }, exact)).run({}))).toEqual({ size: { n: 1250 } });
  const { size } = child({ n: { type: 'number', localized: true } });
  const inspector = new SchemaInspector({ size: { ...size, default: { n: '1.250' } } });
  expect(inspector.run(form(''), { locale: de }).value).toEqual({ size: { n: 1.25 } });
});
