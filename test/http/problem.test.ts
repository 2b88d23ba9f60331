import { type } from 'arktype';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { problem, problemResponse } from '../../src/http/index.js';
import { inspectorOf, named, REQUIRED } from '../inspector/inspector-of.js';

const details = (report) => problem(report).errors.map(({ detail }) => detail);

test('the body follows RFC 9457', async () => {
  const response = problemResponse(
    inspectorOf((self) => self.check('items.0.sku', '').warn('w', 'x')).run({}),
  );
  expect([response.status, response.headers.get('content-type')]).toEqual([422, 'application/problem+json']);
  expect(await response.json()).toEqual({
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: 'The request is not valid',
    errors: [{ detail: REQUIRED, pointer: '#/items/0/sku', path: 'items.0.sku', rule: 'notOptional' }],
  });
});

test.each([
  ['', '#'],
  [['a/b', 'm~n', 'x.y'], '#/a~1b/m~0n/x.y'],
  [['é %', '\ud800'], '#/%C3%A9%20%25/%EF%BF%BD'],
])('%j has the pointer %s', (key, pointer) => {
  expect(problem(inspectorOf((self) => self.log(key, true)).run({})).errors[0].pointer).toBe(pointer);
});

test('it says when issues were dropped, and refuses a valid report', () => {
  const twice = inspectorOf((self) => self.log('a', true).log('b', true));
  expect(problem(twice.run({}, { limits: { issues: 1 } })).truncated).toBe(true);
  expect(() => problem(named().run({ name: 'x' }))).toThrow('invalid report');
});

test.each([
  [v.pipe(v.string(), v.email()), 'hunter2', 'Invalid email'],
  [v.number(), 'a', 'Invalid type: Expected number'],
  [v.pipe(v.number(), v.minValue(18)), 8, 'Invalid value: Expected >=18'],
  [
    v.pipe(
      v.string(),
      v.transform((text) => text.slice(1)),
      v.email(),
    ),
    'hunter2',
    'Invalid email',
  ],
  [
    v.pipe(
      v.string(),
      v.email(({ input }) => `${input}? No`),
    ),
    'hunter2',
    '…? No',
  ],
  [
    type('string').narrow((text, run) => run.reject({ expected: 'known', actual: text.slice(1) })),
    'hunter2',
    'must be known',
  ],
  [
    type('string').pipe.try((text) => JSON.parse(text)),
    'hunter2 and a good deal more than is quoted',
    'must be valid according to an anonymous predicate',
  ],
  [
    z.string().refine(() => false, { error: ({ input }) => `No ${JSON.stringify(input)}` }),
    'a"b\n',
    'No "…\\n"',
  ],
])('a value that another library quotes is taken out (%#)', (schema, value, expected) => {
  const report = inspectorOf((self, data) => self.fetch('x').run(data.x), { x: schema }).run({ x: value });
  expect(details(report)).toEqual([expected]);
  expect(details(report)[0]).not.toBe(report.issues[0].message);
});

test.each([
  [{ x: 'Ann@example.com ' }, 'ann@example.com is taken', '… is taken'],
  [{ x: 17 }, '17 is under 170', '… is under 170'],
  [{ x: { y: ['Bob Lee'] } }, 'Who is Bob Lee?', 'Who is …?'],
  [{ x: '太郎' }, '太郎は使えません', '…は使えません'],
  [{ x: new File([], 'cv.exe') }, 'cv.exe is a program', '… is a program'],
  [{ other: 'ann@example.com' }, 'ann@example.com has one', '… has one'],
  [{ x: 'a' }, 'Enter a name, not "a"', 'Enter a name, not …'],
  [{ x: 'nam', by: 'email' }, 'Enter a name or an email', 'Enter a name or an email'],
])('%j is masked in a message of your own', (data, message, expected) => {
  expect(details(inspectorOf((self) => self.log('x', message)).run(data))).toEqual([expected]);
});

test("another field's value is not echoed as a rule's argument", () => {
  const inspector = inspectorOf((self, data) =>
    self
      .check('again', data.again, [{ equals: [data.password] }])
      .check('end', data.end, [{ after: [data.start] }]),
  );
  const report = inspector.run({ password: 'hunter2', again: 'x', start: '2030-01-02', end: '2020-01-01' });
  expect(report.countMessages()).toBe(2);
  expect(JSON.stringify(problem(report))).not.toMatch(/hunter2|2030/);
});

test('a value is not echoed though the report no longer holds it', () => {
  const inspector = inspectorOf((self, data) => self.log('x', `${data.x} and ${data.other} are taken`));
  const report = inspector.run({ x: 'Bob Lee', other: 'ann@example.com' }, { checkedOnly: true });
  expect(report.value).toEqual({});
  expect([details(report), details(inspector)]).toEqual(Array(2).fill(['… and … are taken']));
});

test('a secret is left out with the same mark as any other value', () => {
  const inspector = inspectorOf((self, data) => self.log('password', `${data.password} is weak`));
  expect(details(inspector.run({ password: 'hunter2' }))).toEqual(['… is weak']);
});

test('messages too many to check become the general one', () => {
  const inspector = inspectorOf((self, list) => {
    for (const [at, item] of list.entries()) self.log(at, `${item} (${at}) is wrong`);
  });
  const shown = details(inspector.run(Array.from({ length: 10_000 }, (_, at) => `private-${at}`)));
  expect([shown[0], shown.at(-1)]).toEqual(['… (0) is wrong', 'This field is not valid']);
  expect(shown.join()).not.toContain('private');
});

test.each([
  [20, 10_000, 10_000, undefined],
  [99_990, 100, 10, true],
  [2_000_000, 2, 1, true],
])('under a key of %d characters, %d issues give %d errors', (length, count, kept, truncated) => {
  const inspector = inspectorOf((self) => {
    for (let at = 0; at < count; at++) self.check(['k'.repeat(length), at], '');
  });
  const body = problem(inspector.run({}));
  expect([body.errors.length, body.truncated]).toEqual([kept, truncated]);
});
