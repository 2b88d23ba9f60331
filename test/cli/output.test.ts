import { describe, expect, test } from 'vitest';
import { checkpoint, project } from './project.js';

const text = '\x1b[2J\x07\x7f\x9b\u202e\u2066\r\n::error::x ##[error]y 5%';
const name = '::a,\x1b\n::b.json';
const files = { [name]: { [text]: text, '::c': 1, n: text }, 's.json': { n: { type: 'integer' } } };

describe('text from files stays text', () => {
  test.each([
    'check --schema s.json',
    'check --schema s.json --format json',
    'print',
    'print --schema s.json',
    'explain ::c',
    'explain n',
    'init',
  ])('%s', async (command) => {
    project(files);
    const { code, out, err } = await checkpoint([...command.split(' '), name]);
    expect(code).toBeLessThan(2);
    expect((out + err).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e\u2066]/u);
    expect(out + err).not.toMatch(/^\s*::|##\[/m);
  });

  test('JSON keeps its meaning', async () => {
    project(files);
    expect(JSON.parse((await checkpoint(['print', name])).out)).toEqual(files[name]);
  });

  test('an annotation escapes its properties and its message', async () => {
    project(files);
    const { out } = await checkpoint(['check', name, '--schema', 's.json', '--format', 'github']);
    const lines = out.trimEnd().split('\n');
    expect(lines).toHaveLength(3);
    expect(lines[0]).toBe(
      String.raw`::error file=%3A%3Aa%2C\u001b%0A%3A%3Ab.json,line=2,col=3::\u001b[2J\u0007\u007f\u009b\u202e\u2066%0D%0A::error::x ##\u005berror]y 5%25: This key is not known`,
    );
  });
});
