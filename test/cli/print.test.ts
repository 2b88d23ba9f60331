import { describe, expect, test } from 'vitest';
import { checkpoint, project } from './project.js';

const schema = {
  port: { type: 'integer', env: 'PORT' },
  wait: { type: 'duration', default: '2s' },
  zip: { type: 'string' },
  password: { type: 'string', secret: true, optional: true },
};

describe('print', () => {
  test('shares JIN templates between its paths', async () => {
    project({ 'use.jin': 'a = inc(pair) {\n1\n}', 'defs.jin': 'pair = def(x) {\n[$x, $x]\n}' });
    expect(JSON.parse((await checkpoint('print use.jin defs.jin')).out)).toEqual({ a: [1, 1] });
  });

  test('shows the merged files as they are without a schema', async () => {
    project({ 'a.yaml': 'db: {host: a, password: p}\n__proto__: [1]', 'b.ini': '[db]\nhost = b' });
    const { code, out, err } = await checkpoint('print a.yaml b.ini');
    expect([code, err]).toEqual([0, '']);
    expect(out).toBe(
      `${JSON.stringify(JSON.parse('{"db":{"host":"b","password":"p"},"__proto__":[1]}'), null, 2)}\n`,
    );
  });

  test('keeps every digit, and says when a number became text', async () => {
    project({ 'a.yaml': 'big: 12345678901234567891\nodd: [.inf, -.inf, .nan]' });
    const { code, out, err } = await checkpoint('print a.yaml');
    expect(code).toBe(0);
    expect(out).toContain('"big": 12345678901234567891,');
    expect(JSON.parse(out).odd).toEqual(['Infinity', '-Infinity', 'NaN']);
    expect(err.match(/^odd\.\d {2}Warning/gm)).toHaveLength(3);
  });

  test('shows what a module supplies that JSON lacks', async () => {
    project({
      'a.mjs': 'export default { at: new Date(0), f() {}, r: /x/, m: new Map([["k", new Set([1])]]) }',
    });
    expect(JSON.parse((await checkpoint('print a.mjs')).out)).toEqual({
      at: '1970-01-01T00:00:00.000Z',
      f: '[function]',
      r: '/x/',
      m: { k: [1] },
    });
  });

  test('applies variables, conversions and defaults', async () => {
    project({ 's.json': schema, 'a.yaml': 'port: 1\nzip: 01234\npassword: hunter22' });
    const { code, out } = await checkpoint('print a.yaml --schema s.json', { PORT: '90' });
    expect([code, JSON.parse(out)]).toEqual([
      0,
      { port: 90, wait: 2000, zip: '01234', password: '********' },
    ]);
  });

  test('still prints an invalid config, with what was refused', async () => {
    project({ 's.json': schema, 'a.yaml': 'port: 1\nwait: soon\nextra: 1' });
    const { code, out, err } = await checkpoint('print a.yaml --schema s.json', { PORT: 'x' });
    expect([code, JSON.parse(out)]).toEqual([1, { port: 'x', wait: 'soon', extra: '********' }]);
    expect(err).toContain('a.yaml:2:7  wait');
  });

  test.each(['print', 'init', 'explain a'])('%s gives no result if a file is faulty', async (command) => {
    project({ 'a.json': '{"a": 1}', 'b.json': '{"a": }' });
    expect(await checkpoint(`${command} a.json b.json`)).toEqual({
      code: 1,
      out: '',
      err: expect.stringMatching(/^b.json:1:/),
    });
  });

  test('evaluates run() in JIN only when allowed', async () => {
    project({ 'a.jin': 'a = run(1 + 2)\nb = env(B)\n' });
    const refused = await checkpoint('print a.jin');
    expect([refused.code, refused.err]).toEqual([1, expect.stringContaining('--allow-run')]);
    expect(JSON.parse((await checkpoint('print a.jin --allow-run', { B: 'x' })).out)).toEqual({
      a: 3,
      b: 'x',
    });
  });

  test('reads YINI strictly when asked', async () => {
    project({ 'a.yini': '^ App\nport = 1\n' });
    expect((await checkpoint('print a.yini')).code).toBe(0);
    expect((await checkpoint('print a.yini --strict-yini')).code).toBe(1);
  });
});
