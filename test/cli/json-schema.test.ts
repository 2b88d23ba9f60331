import { describe, expect, test } from 'vitest';
import { command } from '../../src/cli/commands/schema.js';
import { Output } from '../../src/cli/output.js';
import { checkpoint, project } from './project.js';

function call(work, operands, options = {}, env = {}) {
  let text = '';
  const out = new Output({ write: (part) => (text += part) }, {});
  return { code: work({ operands, options, env, out, err: out }), text };
}

describe('schema', () => {
  test('prints the same whatever variables are set', () => {
    project({ 's.yaml': 'port: { type: integer, rules: [port], env: PORT }' });
    const { code, text } = call(command.run, ['s.yaml'], { target: 'draft-07' }, { PORT: '80' });
    expect(code).toBe(0);
    expect(JSON.parse(text)).toMatchObject({
      $schema: 'http://json-schema.org/draft-07/schema#',
      properties: { port: { maximum: 65535 } },
    });
  });

  test('describes one layer with --partial', async () => {
    project({ 's.yaml': 'port: { type: integer }' });
    const { out } = await checkpoint(['schema', 's.yaml', '--partial']);
    expect(Object.keys(JSON.parse(out))).not.toContain('required');
    expect(JSON.parse(out).properties.port.else).toEqual({ type: 'integer' });
    expect((await checkpoint(['schema', 's.yaml', '--partial', '--target', 'env'])).err).toContain(
      '--partial does not work with --target env.',
    );
  });

  test.each([
    [[], 'Name one schema file.'],
    [['bad.yaml'], 'bad.yaml:1:12  The schema is faulty at a.type'],
    [['code.cjs'], 'Only a schema or a SchemaInspector can be written'],
  ])('refuses %j', (operands, message) => {
    project({ 'bad.yaml': 'a: { type: text }', 'code.cjs': 'module.exports = { runAsync() {} };' });
    expect(() => call(command.run, operands)).toThrow(message);
  });
});

describe('check --json-schema', () => {
  const check = (path, schema = 's.json', format = 'text') =>
    checkpoint(['check', path, '--json-schema', schema, '--format', format]);
  const port = { $schema: 'http://json-schema.org/draft-07/schema#', type: 'integer' };
  const referring = ($ref, $id?) => ({ $id, properties: { port: { $ref } } });

  test('reports as check does', async () => {
    project({ 's.json': { properties: { port } }, 'a.toml': 'port = 1', 'b.yaml': 'port: x', 'c.json': '{' });
    expect(await check('a.toml')).toEqual({ code: 0, err: '', out: 'The configuration is valid.\n' });
    expect(await check('b.yaml', 's.json', 'github')).toEqual({
      code: 1,
      err: '',
      out: '::error file=b.yaml,line=1,col=7::port: This field must be a whole number\n',
    });
    expect(JSON.parse((await check('c.json', 's.json', 'json')).out).issues).toMatchObject([
      { rule: 'syntax' },
    ]);
  });

  test.each([
    [referring('./parts/port.json'), 'parts/port.json'],
    [referring('parts/port.json', 'https://example.com/s.json'), 'parts/port.json'],
    [referring('https://example.com/v1/port'), 'port.json'],
  ])('finds what %j refers to', async (schema, file) => {
    project({ 's.json': schema, [file]: port, 'a.yaml': 'port: x' });
    expect((await check('a.yaml')).out).toContain('a.yaml:1:7  port  This field must be a whole number');
  });

  test.each([
    ['a.yaml', '- port: 1\n- port: x', 'a.yaml:2:9  1.port  This field must be a whole number'],
    ['a.json', '[{ "port": "x" }]', 'a.json:1:12  0.port  This field must be a whole number'],
    ['a.json', '"port"', 'a.json:1:1  This field must be a list'],
  ])('takes %s whose root is no map: %j', async (file, text, line) => {
    project({ 's.json': { type: 'array', items: { properties: { port } } }, [file]: text, 'b.json': '[]' });
    expect(await check(file)).toMatchObject({ code: 1, out: expect.stringContaining(line) });
    expect((await check('b.json')).code).toBe(0);
  });

  test('merges maps, unless each document is to be checked', async () => {
    project({
      's.json': { properties: { port, word: { writeOnly: true, minLength: 9 } }, required: ['port'] },
      'a.yaml': '---\nport: x\n---\n# nothing\n---\nword: hunter2\n---\nport: 1\n---\n',
      'b.json': { name: 'b' },
    });
    const run = (...more) => checkpoint(['check', 'a.yaml', 'b.json', '--json-schema', 's.json', ...more]);
    const found = async (mode) =>
      JSON.parse((await run('--yaml-documents', mode, '--format', 'json')).out).issues.map(
        ({ source, path }) => `${source.file}:${source.line} ${path}`,
      );
    expect(await found('each')).toEqual(['a.yaml:2 port', 'a.yaml:6 port', 'a.yaml:6 word', 'b.json:1 port']);
    expect(await found('merge')).toEqual(['a.yaml:6 word']);
    const { code, out } = await run('--yaml-documents', 'each');
    expect([code, out.includes('hunter2'), out.endsWith('Found 4 issues.\n')]).toEqual([1, false, true]);
    expect((await run()).out).toMatch(/^a\.yaml:5.*--yaml-documents each.*--yaml-documents merge/);
    expect((await checkpoint('print a.yaml')).err).toMatch(/^a\.yaml:5(?!.*documents each).*documents merge/);
  });

  test('names every missing file at once, and no file stands for two', async () => {
    const refs = ['here.json', 'https://example.com/a/part.json', 'https://example.com/b/part.json'];
    project({
      's.json': { allOf: refs.map(($ref) => ({ $ref })) },
      'here.json': { $ref: 'gone.json' },
      'a.yaml': 'port: 1',
    });
    const { code, err } = await check('a.yaml');
    expect(code).toBe(2);
    expect(err.trim().split('\n')).toEqual([
      expect.stringMatching(/^s\.json:7:15 .*a\/part\.json.* Save it as part\.json$/),
      expect.stringMatching(/^s\.json:10:15 .*b\/part\.json.* Save it as example\.com_b_part\.json$/),
      expect.stringMatching(/^here\.json:2:11 .* Save it as gone\.json$/),
    ]);
  });

  test.each([
    ['remote.json', 'remote.json:4:15  The schema refers to https://example.com/package.json, and nothing'],
    ['bad.yaml', 'bad.yaml:1:7  The schema is faulty at type'],
    ['outer.json', 'bad.yaml:1:7  The schema is faulty at type'],
    ['none.json', 'none.json  The schema cannot be used: There is no such file'],
    ['https://example.com/s.json', 'Nothing is ever fetched'],
  ])('refuses %s', async (schema, message) => {
    project({
      'remote.json': referring('https://example.com/package.json'),
      'package.json': { name: 'mine' },
      'outer.json': referring('bad.yaml'),
      'bad.yaml': 'type: text',
    });
    expect(await check('package.json', schema)).toEqual({
      code: 2,
      out: '',
      err: expect.stringContaining(message),
    });
  });
});
