import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseForm } from '../../src/http/index.js';
import { inspectorOf, named, REQUIRED } from '../inspector/inspector-of.js';
import { ROOT } from '../support/root.js';

const parse = (text, options?) => parseForm(new URLSearchParams(text), options);

test.each([
  ['', {}],
  ['a=1&b=', { a: '1', b: '' }],
  ['company[zipCode]=1&company.name=x', { company: { zipCode: '1', name: 'x' } }],
  ['i[0][sku]=a&i[1].sku=b&i.1.n=2', { i: [{ sku: 'a' }, { sku: 'b', n: '2' }] }],
  ['i[1]=b&i[0]=a', { i: ['a', 'b'] }],
  ['tags[]=a', { tags: ['a'] }],
  ['tags=a&tags=b&tags=c', { tags: ['a', 'b', 'c'] }],
  ['a[b]=1&a.b=2', { a: { b: ['1', '2'] } }],
  ['a[0]=1&a[0]=2', { a: [['1', '2']] }],
  ['a[][x]=1&a[][x]=2', { a: [{ x: '1' }, { x: '2' }] }],
  ['a[]=new&a[0]=old', { a: ['old', 'new'] }],
  ['a=&a[]=x', { a: ['', 'x'] }],
  ['a=1&a[0]=x', { a: ['x', '1'] }],
  ['a[0]=x&a[b]=y&a[]=z', { a: { 0: 'x', 1: 'z', b: 'y' } }],
  ['a=1&a[b]=2', { a: ['1', { b: '2' }] }],
  ['a[b]=2&a=1', { a: ['1', { b: '2' }] }],
  ['a[0]=x&a[2]=z', { a: ['x', undefined, 'z'] }],
  ['a[999999999]=x', { a: { 999999999: 'x' } }],
  ['a[2147483648]=x&a[]=y', { a: { 2147483648: 'x', 2147483649: 'y' } }],
  ['a[99999999999999999999]=x', { a: { '99999999999999999999': 'x' } }],
  ['a[01]=x&a[-1]=y&a[length]=9', { a: { '01': 'x', '-1': 'y', length: '9' } }],
  ['0=a&1=b', { 0: 'a', 1: 'b' }],
  ['hosts[example.com]=1', { hosts: { 'example.com': '1' } }],
  [
    'a[b=1&a]=2&a..b=3&a.=4&[a]=5&a[b]c=6',
    { 'a[b': '1', 'a]': '2', 'a..b': '3', 'a.': '4', '[a]': '5', 'a[b]c': '6' },
  ],
  ['=1&=2', { '': ['1', '2'] }],
])('%s', (text, expected) => {
  expect(parse(text)).toStrictEqual(expected);
});

test.each([1, 1000, 1001, 999999999])('a message about items[%i] has the name that was sent', (index) => {
  const inspector = inspectorOf((self, { items }) => {
    for (const [key, item] of Object.entries(items)) if (item) self.check(`items.${key}.sku`, item.sku);
  });
  const name = `items[${index}][sku]`;
  const data = parse(`${name}=`);
  expect(inspector.run(data).getMessages(name)).toEqual([REQUIRED]);
  expect(Array.isArray(data.items)).toBe(index <= 1000);
});

test('a skipped index is an absent item', () => {
  const inspector = inspectorOf((self, data) => self.fetch('rows').runEach(data.rows), { rows: named() });
  expect(inspector.run(parse('rows[0][name]=a&rows[2][name]=')).getMessages()).toEqual({
    'rows.1': [REQUIRED],
    'rows.2.name': [REQUIRED],
  });
});

test('a megabyte of sparse indexes fits in a small heap', () => {
  const script = `
    import { parseForm } from './src/http/index.ts';
    const fields = Array.from({ length: 2000 }, (_, at) => ['a' + at + '.1000'.repeat(99), 'x']);
    console.log(Object.keys(parseForm(fields)).length);`;
  const flags = ['--max-old-space-size=300', '--import', 'tsx', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, flags, { cwd: ROOT, encoding: 'utf8' })).toBe('2000\n');
});

test.each([
  ['__proto__[admin]=1', '{"__proto__":{"admin":"1"}}'],
  ['a.__proto__.admin=1', '{"a":{"__proto__":{"admin":"1"}}}'],
  ['constructor[prototype][admin]=1', '{"constructor":{"prototype":{"admin":"1"}}}'],
  ['a[]=1&a[__proto__][admin]=1', '{"a":{"0":"1","__proto__":{"admin":"1"}}}'],
  ['toString=1&toString=2', '{"toString":["1","2"]}'],
])('%s reaches no prototype', (text, json) => {
  const data = parse(text);
  expect(JSON.stringify(data)).toBe(json);
  expect([data.admin, data.a?.admin, {}.admin, [].admin].filter(Boolean)).toEqual([]);
});

test('files are kept, and an input left empty is absent', () => {
  const form = new FormData();
  const none = new File([], '', { type: 'application/octet-stream' });
  for (const name of ['avatar', 'photos[]', 'more[]']) form.append(name, none);
  form.append('photos[]', new File(['x'], 'a.png'));
  form.append('blank', new File([], 'empty.txt'));
  const data = parseForm(form);
  expect(Object.keys(data)).toEqual(['photos', 'blank']);
  expect(data.photos).toHaveLength(1);
  expect(data.photos[0]).toBe(form.getAll('photos[]')[1]);
});

test('a name past the depth limit stays one key', () => {
  const name = (levels) => `a${'[a]'.repeat(levels - 1)}`;
  expect(Object.keys(parse(`${name(100)}=1`))).toEqual(['a']);
  expect(parse(`${name(101)}=1`)).toEqual({ [name(101)]: '1' });
  expect(parse('a.b=1&c.d.e=2', { limits: { depth: 2 } })).toEqual({ a: { b: '1' }, 'c.d.e': '2' });
  expect(Object.keys(parse(`${name(50_000)}=1`, { limits: { depth: Infinity } }))).toEqual(['a']);
});

test('no value is ever lost or doubled', () => {
  const pieces = ['a', 'b', '[a]', '[]', '[0]', '[2]', '[5000]', '.a', '.0', '[', '[__proto__]'];
  const name = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => `a${parts.join('')}`);
  const leaves = (value) =>
    typeof value === 'object' ? Object.values(value).flatMap(leaves) : (value ?? []);
  fc.assert(
    fc.property(fc.array(name, { maxLength: 12 }), (names) => {
      const fields = names.map((field, at) => [field, `${at}`]);
      expect(leaves(parseForm(fields)).sort()).toEqual(fields.map(([, value]) => value).sort());
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each(['a=1', { a: '1' }, undefined])('%j is refused with advice', (form) => {
  expect(() => parseForm(form)).toThrow('FormData or URLSearchParams');
});
