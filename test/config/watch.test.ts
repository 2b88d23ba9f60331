import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Config, ConfigError, type ConfigOptions, watchConfig } from '../../src/config/index.js';
import { SchemaInspector, type SchemaOptions, ValidationException } from '../../src/index.js';
import { folderWith } from '../support/temporary-folder.js';
import { writeFiles } from '../support/write-files.js';

// The files are real. Only the clock is not, so that no test waits or depends on the machine's speed.
beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const schema = { port: { type: 'integer', default: 1, env: 'WATCHED_PORT' } } as const;
const settle = () => vi.advanceTimersByTime(3000);

function watch(load: () => Config, options: SchemaOptions = {}) {
  const changes: number[] = [];
  const errors: Error[] = [];
  const watcher = watchConfig(load, new SchemaInspector(schema, options), {
    onChange: ({ port }) => changes.push(port),
    onError: (error) => errors.push(error),
  });
  return { watcher, changes, errors };
}

function watchProfile(options?: (folder: string) => ConfigOptions, text = 'port: 80') {
  const folder = folderWith({ 'default.yaml': text });
  const file = join(folder, 'default.yaml');
  return { folder, file, ...watch(() => Config.forProfile(folder, 'production', options?.(folder))) };
}

test('follows edits that pass, and keeps its value through those that do not', () => {
  const { file, watcher, changes, errors } = watchProfile();
  for (const [text, port] of [
    ['port: 800', 800],
    ['port: x', 800],
    ['port: [', 800],
    ['port: 8000', 8000],
    ['port: 8000 # the same', 8000],
  ] as const) {
    writeFileSync(file, text);
    settle();
    expect(watcher.value).toEqual({ port });
  }
  expect(changes).toEqual([800, 8000]);
  expect(errors).toEqual([expect.any(ValidationException), expect.any(ConfigError)]);
});

test('survives saves by rename, also while the file is away', () => {
  const { file, changes, errors } = watchProfile();
  for (const port of [81, 82]) {
    writeFileSync(`${file}.tmp`, `port: ${port}`);
    renameSync(file, `${file}~`);
    vi.advanceTimersByTime(600);
    renameSync(`${file}.tmp`, file);
    settle();
  }
  expect([changes, errors]).toEqual([[81, 82], []]);
});

test('waits for a file that is being written', () => {
  const { file, changes, errors } = watchProfile();
  writeFileSync(file, '');
  vi.advanceTimersByTime(600);
  for (const part of ['po', 'rt: 9', '0', '00']) {
    writeFileSync(file, part, { flag: 'a' });
    vi.advanceTimersByTime(150);
  }
  settle();
  expect([changes, errors]).toEqual([[9000], []]);
});

test("follows a ConfigMap's swap of links", () => {
  const folder = folderWith({ '..0/app.yaml': 'port: 80' });
  symlinkSync('..0', join(folder, '..data'));
  symlinkSync('..data/app.yaml', join(folder, 'app.yaml'));
  const watchers = [folder, join(folder, 'app.yaml')].map((path) => watch(() => new Config(path)));
  for (const version of [1, 2]) {
    writeFiles(folder, { [`..${version}/app.yaml`]: `port: 8${version}` });
    symlinkSync(`..${version}`, join(folder, '..data_tmp'));
    renameSync(join(folder, '..data_tmp'), join(folder, '..data'));
    rmSync(join(folder, `..${version - 1}`), { recursive: true });
    settle();
  }
  for (const { changes, errors } of watchers) expect([changes, errors]).toEqual([[81, 82], []]);
});

test('sees a profile file come and go, and its directory replaced', () => {
  const { folder, changes, errors } = watchProfile();
  writeFiles(folder, { 'production.toml': 'port = 443' });
  settle();
  rmSync(join(folder, 'production.toml'));
  settle();
  rmSync(folder, { recursive: true });
  settle();
  mkdirSync(folder);
  writeFiles(folder, { 'production.json': '{ "port": 8 }' });
  settle();
  expect([changes, errors]).toEqual([
    [443, 8],
    [expect.any(ConfigError), expect.any(ConfigError)],
  ]);
});

test.each([
  ['production', 'production.yaml', []],
  ['production', 'production.yaml', ['local-production.yaml']],
  ['production,eu', 'eu.yaml', ['production.yaml']],
  [['production', 'eu'], 'production.yaml', ['eu.yaml']],
  ['a,b', 'a,b.yaml', ['a.yaml', 'b.yaml']],
])('keeps its value while %j lacks %s, beside %j', (profiles, name, others) => {
  const empty = Object.fromEntries(others.map((other) => [other, '{}']));
  const folder = folderWith({ 'default.yaml': 'port: 80', [name]: 'port: 443', ...empty });
  const { watcher, changes, errors } = watch(() => Config.forProfile(folder, profiles));
  rmSync(join(folder, name));
  settle();
  expect(errors).toMatchObject([
    { file: join(folder, name), reason: expect.stringContaining('lost its file') },
  ]);
  writeFiles(folder, { 'default.yaml': 'port: 8000' });
  settle();
  expect([watcher.value.port, errors.length]).toEqual([443, 2]);
  writeFiles(folder, { [name]: 'port: 444' });
  settle();
  expect([changes, errors.length]).toEqual([[444], 2]);
});

test.each(['local.yaml', 'local-production.yaml'])('reloads without %s', (name) => {
  const folder = folderWith({ 'default.yaml': 'port: 80', [name]: 'port: 81' });
  const { changes, errors } = watch(() => Config.forProfile(folder, 'production'));
  rmSync(join(folder, name));
  settle();
  expect([changes, errors]).toEqual([[80], []]);
});

test('follows a profile into another format, and a load that names another profile', () => {
  const folder = folderWith({ 'default.yaml': 'port: 80', 'a.yaml': 'port: 81' });
  let profile = 'a';
  const { changes, errors } = watch(() => Config.forProfile(folder, profile));
  rmSync(join(folder, 'a.yaml'));
  writeFiles(folder, { 'a.toml': 'port = 82' });
  settle();
  profile = 'b';
  rmSync(join(folder, 'a.toml'));
  settle();
  expect([changes, errors]).toEqual([[82, 80], []]);
});

test('has the report of the latest load that passed, also if the value is the same', () => {
  const { folder, file, watcher, changes } = watchProfile();
  expect(watcher.report.warnings).toMatchObject([{ rule: 'missingProfile' }]);
  writeFiles(folder, { 'production.yaml': '{}' });
  settle();
  expect([watcher.report.warnings, changes]).toEqual([[], []]);
  writeFileSync(file, 'port: x');
  settle();
  expect(watcher.report).toMatchObject({ valid: true, value: { port: 80 } });
});

test('sees the .env files of the Config, also one that appears', () => {
  const elsewhere = folderWith();
  const { changes } = watchProfile(
    () => ({ expand: true, env: [join(elsewhere, '.env')] }),
    `port: \${P:-80}`,
  );
  for (const text of ['P=81', 'P=820']) {
    writeFiles(elsewhere, { '.env': text });
    settle();
  }
  expect(changes).toEqual([81, 820]);
});

test('sees the .env files of the inspector, and a file that a variable names', () => {
  const folder = folderWith({ 'a.yaml': 'port: 80', secret: '82' });
  const at = (name: string) => join(folder, name);
  const { changes } = watch(() => new Config(at('a.yaml')), { env: [at('.env')] });
  for (const [name, text] of [
    ['.env', 'WATCHED_PORT=81'],
    ['.env', `WATCHED_PORT_FILE=${at('secret')}`],
    ['secret', '830'],
  ] as const) {
    writeFileSync(at(name), text);
    settle();
  }
  expect(changes).toEqual([81, 82, 830]);
});

test('drops a load during which a file changed', () => {
  const file = join(folderWith({ 'a.yaml': 'port: 80' }), 'a.yaml');
  const { changes } = watch(() => {
    const config = new Config(file);
    if (config.get('port') === 9) writeFileSync(file, 'port: 9000');
    return config;
  });
  writeFileSync(file, 'port: 9');
  settle();
  expect(changes).toEqual([9000]);
});

test('leaves nothing running after close, or after a first load that fails', () => {
  const { file, watcher, changes } = watchProfile();
  expect(vi.getTimerCount()).toBe(1);
  writeFileSync(file, 'port: x');
  watcher.close();
  expect(() => watch(() => new Config(file))).toThrow(ValidationException);
  expect([vi.getTimerCount(), changes, watcher.value]).toEqual([0, [], { port: 80 }]);
});

test('refuses what it could not follow', () => {
  const config = new Config(folderWith({ 'a.yaml': 'port: 80' }));
  expect(() => watch(() => config)).toThrow('There is no file to watch');
  expect(() => watch(config as never)).toThrow('takes a function');
  expect(() => watch((async () => config) as never)).toThrow('must return a Config');
  const misspelt = { onchange() {} } as never;
  expect(() => watchConfig(() => config, new SchemaInspector(schema), misspelt)).toThrow('"onChange"?');
});

test('sees each .env file in a chain of references, for an inspector with expand', () => {
  const folder = folderWith({
    'a.yaml': 'port: 1',
    '.env': 'BASE=80',
    '.env.local': `WATCHED_PORT=\${BASE}`,
  });
  const at = (name: string) => join(folder, name);
  const env = ['.env', '.env.middle', '.env.local'].map(at);
  const { watcher, changes, errors } = watch(() => new Config(at('a.yaml')), { env, expand: true });
  expect(watcher.value.port).toBe(80);
  for (const [name, text] of [
    ['.env', 'BASE=810'],
    ['.env.middle', 'BASE=82'],
    ['.env.local', `WATCHED_PORT=\${BASE}00`],
  ] as const) {
    writeFileSync(at(name), text);
    settle();
  }
  expect([changes, errors]).toEqual([[810, 82, 8200], []]);
});

test('follows an edit to a file that a config imports', () => {
  const folder = folderWith({
    'default.ts': "import { port } from './ports.js';\nexport default { port };",
    'ports.ts': 'export const port: number = 80;',
  });
  const { changes, errors } = watch(() => Config.forProfile(folder, 'production'));
  writeFileSync(join(folder, 'ports.ts'), 'export const port: number = 8080;');
  settle();
  expect([changes, errors]).toEqual([[8080], []]);
});
