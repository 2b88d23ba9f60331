import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Report, ValidationException } from '../../src/index.js';
import { inspectorOf, named, REQUIRED } from './inspector-of.js';

const logging = () =>
  inspectorOf((self, paths) => {
    for (const path of paths) self.log(path, `at ${path}`);
  });

// Short lists are scanned and long ones indexed, and both must answer alike.
describe.each([0, 50])('queries among %i other issues', (count) => {
  const filler = Array.from({ length: count }, (_, index) => `other.${index}`);
  const report = logging().run([
    '',
    'items',
    'items.0.sku',
    'items.10.sku',
    'itemsTotal',
    ['a[b]'],
    ...filler,
  ]);

  test.each([
    ['items', ['at items', 'at items.0.sku', 'at items.10.sku']],
    ['items.0.sku', ['at items.0.sku']],
    ['items[0].sku', ['at items.0.sku']],
    ['items[0][sku]', ['at items.0.sku']],
    [['items', 0], ['at items.0.sku']],
    ['items[]', ['at items', 'at items.0.sku', 'at items.10.sku']],
    [['a[b]'], ['at a[b]']],
    ['items.1', []],
    ['constructor', []],
  ])('%j', (path, expected) => {
    expect(report.getMessages(path)).toEqual(expected);
    expect(report.messages(path)).toEqual(expected);
    expect(report.countMessages(path)).toBe(expected.length);
    expect(report.hasMessages(path)).toBe(expected.length > 0);
  });

  test('deep: false stays at the path', () => {
    expect(report.getMessages('items', { deep: false })).toEqual(['at items']);
    expect(report.getMessages('', { deep: false })).toEqual(['at ']);
    expect(report.getMessages('')).toHaveLength(count + 6);
  });
});

test('__proto__ is an ordinary path', () => {
  expect(Object.entries(logging().run(['__proto__']).getMessages())).toEqual([
    ['__proto__', ['at __proto__']],
  ]);
});

test('a report cannot be changed, by hand or by a later run', () => {
  const inspector = named();
  const report = inspector.run({});
  report.getMessages('name').push('x');
  report.getMessages().name.push('x');
  inspector.run({ name: 'a' });
  expect(() => Object.assign(report, { valid: true })).toThrow(TypeError);
  expect(() => report.issues.pop()).toThrow(TypeError);
  expect(() => Object.assign(report.issues[0], { message: 'x' })).toThrow(TypeError);
  expect(report.getMessages()).toEqual({ name: [REQUIRED] });
  expect(report).toBeInstanceOf(Report);
});

test('neither JSON nor a console shows the data', () => {
  const inspector = named();
  const report = inspector.run({ password: 'hunter2' });
  const json = {
    valid: false,
    issues: [{ path: 'name', segments: ['name'], rule: 'notOptional', params: {}, message: REQUIRED }],
  };
  expect(JSON.parse(JSON.stringify(report))).toEqual(json);
  expect(JSON.parse(JSON.stringify(inspector))).toEqual(json);
  expect(inspect(report, { depth: 9 })).toBe(inspect(json, { depth: 9 }));
  expect(inspect([report, inspector, new ValidationException(report)], { depth: 9 })).not.toContain(
    'hunter2',
  );
});

test('format spells out control characters', () => {
  expect(
    logging()
      .run([['a\u001b[2J\n']])
      .format(),
  ).toBe('a\\u001b[2J\\u000a  at a\\u001b[2J\\u000a');
});

test.each([true, { throw: true }])('run(data, %j) throws with the report', (options) => {
  expect(named().run({ name: 'a' }, options).value).toEqual({ name: 'a' });
  expect(() => named().run({}, options)).toThrow(
    expect.objectContaining({ name: 'ValidationException', message: `Validation failed\nname  ${REQUIRED}` }),
  );
});

test('an exception can be made by hand', () => {
  const report = named().run({});
  expect(new ValidationException('Fix it').message).toBe('Fix it');
  expect(new ValidationException('Fix it').report.toJSON()).toEqual({ valid: false, issues: [] });
  expect(new ValidationException('Fix it', report).report).toBe(report);
});

test('an inspector that has not run has no messages and is not valid', () => {
  const inspector = named();
  expect([inspector.getMessages('name'), inspector.hasMessages(), inspector.valid]).toEqual([
    [],
    false,
    false,
  ]);
});

test('a run that threw leaves no stale answer, and the next one works', () => {
  const inspector = inspectorOf((_, data) => data.explode?.());
  inspector.run({});
  expect(() => inspector.run({ explode: () => JSON.parse('') })).toThrow(SyntaxError);
  expect(() => inspector.valid).toThrow('use the report');
  inspector.run({});
  expect(inspector.valid).toBe(true);
});

test('an inspector has none of the methods that tRPC would call', () => {
  expect(
    ['parse', 'parseAsync', 'validateSync', 'create', 'assert'].filter((name) => name in named()),
  ).toEqual([]);
});
