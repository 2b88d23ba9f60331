// biome-ignore-all lint/suspicious/noTemplateCurlyInString: variables as INI writes them
import { expect, test } from 'vitest';
import { documentOf, testErrors, testValues } from './reading.js';

testValues('ini', [
  ['db:host = x\n"a: b" = c\nop = =', { 'db:host': 'x', 'a: b': 'c', op: '=' }],
  ['a = 0123\nb = On\nc = null\nd =\ne f = x = y', { a: '0123', b: 'On', c: 'null', d: '', 'e f': 'x = y' }],
  ['; one\n# two\n[a.b] ; three\nc.d = x #y ; four\ne = ; five', { 'a.b': { 'c.d': 'x #y', e: '' } }],
  ['a[] = 1\na[] = 2\nb[x] = 1\nb["y"][] = 2', { a: ['1', '2'], b: { x: '1', y: ['2'] } }],
  [
    'a[0] = x\na[] = y\nb[5] = x\nb[] = y\n[c]\n0 = x',
    { a: ['x', 'y'], b: { 5: 'x', 6: 'y' }, c: { 0: 'x' } },
  ],
  ['[a]\nx = 1\ny = 1\n[b]\n[a]\nx = 2', { a: { x: '2', y: '1' }, b: {} }],
  ['a = " x ; y " ; z\nb = \'\\" ${x}\'\nc = it\'s', { a: ' x ; y ', b: '\\" ${x}', c: "it's" }],
  [
    'a = "say \\"hi\\" \\\\ \\n"\nb = "C:\\logs\\"\nc = "x\n[y]"',
    { a: 'say "hi" \\ \\n', b: 'C:\\logs\\', c: 'x\n[y]' },
  ],
  ['a = "C:\\logs\\" ; note\nb = "x\\";y"', { a: 'C:\\logs\\', b: 'x";y' }],
  ['dsn = mysql:host=db;port=1\na = ${HOME}/x', { dsn: 'mysql:host=db;port=1', a: '${HOME}/x' }],
]);

testErrors('ini', [
  ['▶password: hunter2=', 'key = value'],
  ['key = abcd\n▶hunter2abc==', 'end of the value above'],
  ['a = ▶"hunter2\nseparator = ";"', 'never closed'],
  ['a = 1\n ▶hunter2', 'key = value'],
  ['▶= hunter2', 'key = value'],
  ['▶[hunter2\na = 1', 'never closed'],
  ['▶[]', 'name'],
  ['[a] ▶hunter2', 'comment'],
  ['a = ▶"hunter2\nb = "x"', 'never closed'],
  ['a = "x" ▶hunter2', 'closing quote'],
  ['a = 1\n▶a[b] = 2', 'see line 1'],
  ['a[] = 1\n▶a = 2', 'see line 1'],
  ['a = 1\n[▶a]', 'see line 1'],
]);

test('warns where a value may not be what was meant', () => {
  const { warnings } = documentOf('a = x;y\nb = "${X}"\nc = \'${X};\'\nd = x#y ; z\ne = x # y', 'ini');
  expect(warnings.map(({ code, source }) => [code, source.line])).toEqual([
    ['ambiguousComment', 1],
    ['unexpandedVariable', 2],
    ['ambiguousComment', 5],
  ]);
});
