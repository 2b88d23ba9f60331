import { describe, expect, test } from 'vitest';
import { checkpoint, project } from './project.js';

const schema = {
  server: { port: { type: 'integer', rules: ['port'], env: 'PORT' } },
  legacy: { type: 'string', optional: true, deprecated: true },
};
const files = {
  's.json': schema,
  'good.toml': '[server]\nport = 80\n',
  'bad.yaml': 'server:\n  port: 70000\nsever: 1\n',
  'old.ini': 'legacy = yes\n',
};

describe('check', () => {
  test('merges in order and reports every issue', async () => {
    project(files);
    expect(await checkpoint('check good.toml bad.yaml --schema s.json')).toEqual({
      code: 1,
      err: '',
      out: `bad.yaml:2:9  server.port  This field must be a port number from 1 to 65535
  2 |   port: 70000
    |         ^^^^^
bad.yaml:3:1  sever  This key is not known. Did you mean "server"?
Found 2 issues.
`,
    });
    expect((await checkpoint('check --schema=s.json bad.yaml good.toml')).out).toMatch(/Found 1 issue\.\n$/);
  });

  test.each([
    ['text', /^old.ini:1:1 {2}legacy {2}Warning: .*\nThe configuration is valid, with 1 warning\.\n$/],
    ['json', /"valid": true[\s\S]*"rule": "deprecated"/],
    ['github', /^::warning file=old.ini,line=1,col=1::legacy: .*\n$/],
  ])('a warning shows in %s and exits 0', async (format, shown) => {
    project(files);
    const { code, out } = await checkpoint(`check good.toml old.ini --schema s.json --format ${format}`);
    expect([code, out]).toEqual([0, expect.stringMatching(shown)]);
  });

  test('names the variable that is at fault', async () => {
    project(files);
    const { out } = await checkpoint('check good.toml --schema s.json --format github', { PORT: 'x' });
    expect(out).toBe('::error::server.port ($PORT): This field must be a whole number\n');
  });

  test('reports the syntax errors of all files, in the chosen format', async () => {
    project({ ...files, 'd/a.json': '{\n"a": }', 'd/b.toml': 'a = 1\n', 'd/c.toml': '=', 'e.xml': '<a>' });
    const { code, out, err } = await checkpoint('check d e.xml --schema s.json --format json');
    expect([code, err]).toEqual([1, '']);
    expect(JSON.parse(out)).toMatchObject({
      valid: false,
      issues: [
        { path: '', segments: [], rule: 'syntax', params: {}, source: { file: 'd/a.json', line: 2 } },
        { source: { file: 'd/c.toml', line: 1 } },
        { source: { file: 'e.xml', line: 1 } },
      ],
    });
    const annotated = await checkpoint('check d e.xml --schema s.json --format github');
    expect(annotated.out.match(/^::error file=.*,line=\d/gm)).toHaveLength(3);
  });

  test.each([
    ['', 'Name a command'],
    ['chekc', 'Did you mean "check"?'],
    ['constructor', 'Unknown command'],
    ['--verison', 'Did you mean "--version"?'],
    ['check good.toml --shema s.json', 'Did you mean "--schema"?'],
    ['check good.toml', '--schema <file>'],
    ['check good.toml --schema', '--schema needs a value'],
    ['check good.toml --schema --format json', '--schema needs a value'],
    ['check good.toml --schema s.json --schema s.json', 'only once'],
    ['check good.toml --schema s.json --format jsno', 'Did you mean "json"?'],
    ['check good.toml --schema s.json --allow-run=false', 'takes no value'],
    ['check --schema s.json', 'Name a config file'],
    ['check nope.yaml --schema s.json', 'nope.yaml  There is no such file'],
    ['check notes.txt --schema s.json', 'no known format'],
  ])('"%s" is wrong usage', async (line, reason) => {
    project({ ...files, 'notes.txt': '' });
    expect(await checkpoint(line)).toEqual({ code: 2, out: '', err: expect.stringContaining(reason) });
  });

  test.each([
    ['missing.json', undefined, /^missing.json {2}.*no such file/],
    ['missing.mjs', undefined, /^missing.mjs {2}.*no such file/],
    ['x.json', '{\n"a": }', /^x.json:2:\d+ /],
    ['x.yaml', 'a:\n  type: strnig\n', /^x.yaml:2:9 .*Did you mean "string"/],
    ['x.yaml', 'a:\n  type: string\n  rules:\n    - zzz\n', /^x.yaml:4:7 .*Unknown rule "zzz"/],
    ['x.cjs', '\nthrow new Error("no database");', /^x.cjs:2:\d+ {2}The schema cannot be used/],
    ['x.ts', '\nexport default { a b };', /^x.ts:2:.*syntax error/],
    ['x.cjs', '', /default export/],
    ['x.mjs', 'export default 5;', /default export/],
    ['x.mjs', 'export default () => {};', /default export/],
    ['x.mjs', 'export default { a: { type: "nope" } };', /^x.mjs {2}.*a\.type/],
  ])('the schema %s holding %j is unusable', async (name, text, reason) => {
    project({ ...files, ...(text !== undefined && { [name]: text }) });
    const { code, out, err } = await checkpoint(`check good.toml --schema ${name} --format json`);
    expect([code, out, err]).toEqual([2, '', expect.stringMatching(reason)]);
    expect(err.trim()).not.toContain('\n');
  });

  test.each([
    [true, {}, true],
    [true, { NO_COLOR: '' }, true],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [false, {}, false],
  ])('terminal %s with %j: colour is %s', async (isTTY, env, coloured) => {
    project(files);
    const { out } = await checkpoint('check bad.yaml --schema s.json', env, isTTY);
    expect(out.includes('\x1b[')).toBe(coloured);
  });

  test.each(['--help', '-h', 'help', 'check --help', 'help check'])('%s shows help', async (line) => {
    expect(await checkpoint(line)).toEqual({ code: 0, err: '', out: expect.stringMatching(/^Usage: /) });
  });
});

test('a schema kept among the configs is not read as one', async () => {
  project({ 'config/schema.json': schema, 'config/good.toml': files['good.toml'] });
  expect((await checkpoint('check config --schema ./config/schema.json')).code).toBe(0);
  expect(JSON.parse((await checkpoint('print config --schema config/schema.json')).out)).toEqual({
    server: { port: 80 },
  });
});

test('a JSON Schema given as --schema is named as one', async () => {
  project({
    ...files,
    'j.json': { $schema: 'https://json-schema.org/draft/2020-12/schema', type: 'object' },
  });
  expect(await checkpoint('check good.toml --schema j.json')).toMatchObject({
    code: 2,
    err: expect.stringContaining('--json-schema'),
  });
});
