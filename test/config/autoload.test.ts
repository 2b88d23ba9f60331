import { symlinkSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { glob } from '../../src/config/files/glob.js';
import { Config } from '../../src/config/index.js';
import { project } from '../cli/project.js';
import { folderWith } from '../support/temporary-folder.js';

const slashed = (file) => file.replaceAll(sep, '/');
const filesBehind = (config) => config.explain('n').map(({ source }) => slashed(source.file));
const each = (names: string, text = 'n: 1') =>
  Object.fromEntries(names.split(' ').map((name) => [name, text]));

test('globals merge before locals, in brace order and sorted within, each once', () => {
  const order = 'global.yaml a.global.yaml b.global.local.yaml z.global.yml local.yaml a.local.YAML';
  const passedOver = 'other.yaml .a.local.yaml local.yaml.dist notlocal.yaml sub/global.yaml local.d/a.yaml';
  const inFolder = (names) => names.replace(/\S+/g, 'config/autoload/$&');
  project(each(`config/app.config.yaml config/app.config.old.yaml ${inFolder(`${passedOver} ${order}`)}`));
  symlinkSync('global.yaml', 'config/autoload/link.local.yaml');
  expect(filesBehind(Config.fromConfigFile()).reverse().join(' ')).toBe(
    `config/app.config.yaml ${inFolder(order)}`,
  );
});

test('the pattern starts above the config folder, or else at the working directory', () => {
  const other = folderWith(each('[a]/config/main.yaml [a]/config/autoload/local.yaml'));
  project({ 'etc/main.yaml': 'n: 1\nconfig: { glob_pattern: "etc/*" }', ...each('etc/x.yaml') });
  expect(filesBehind(Config.fromConfigFile('etc/main.yaml'))).toEqual(['etc/x.yaml', 'etc/main.yaml']);
  const config = Config.fromConfigFile(pathToFileURL(join(other, '[a]/config/main.yaml')));
  expect(filesBehind(config)[0]).toBe(slashed(join(other, '[a]/config/autoload/local.yaml')));
});

test.each([
  ['*.yaml', 'a.yaml ab.yaml b.yaml'],
  ['{b,a}.yaml', 'b.yaml a.yaml'],
  ['{x/{y/,},}{c,d,gone}.yaml', 'x/y/d.yaml x/c.yaml'],
  ['?.yaml', 'a.yaml b.yaml'],
  ['[!a].yaml', 'b.yaml'],
  ['[a-b]b.*', 'ab.yaml'],
  ['*/*', '(é)+/f.yaml x/c.yaml'],
  ['(é)*/*', '(é)+/f.yaml'],
  ['**/[cde].yaml', 'x/c.yaml x/y/d.yaml'],
  ['x/**', 'x/c.yaml x/y/d.yaml'],
  ['./x/../.env*', '.env.local'],
  ['.hidden/*', '.hidden/e.yaml'],
  ['gone/*', ''],
  ['a.yaml/*', ''],
])('%s matches "%s"', (pattern, files) => {
  const folder = project(
    each('a.yaml ab.yaml b.yaml a.txt x/c.yaml x/y/d.yaml .env.local .hidden/e.yaml (é)+/f.yaml'),
  );
  expect(glob(pattern, '.').map(slashed).join(' ')).toBe(files);
  expect(glob(`${folder}/${pattern}`, 'elsewhere')).toEqual(glob(pattern, folder));
});

test.each([
  ['glob_pattern: "{a,b"', 'do not pair up'],
  ['glob_pattern: "a}{"', 'do not pair up'],
  ['glob_pattern: "[z-a]"', 'range'],
  [`glob_pattern: "${'{a,b}'.repeat(40)}"`, 'more than 1000'],
  ['glob_pattern: [a]', 'must be text'],
  ['allow_modifications: maybe', 'true or false'],
])('%s is a located error', (line, reason) => {
  project({ 'config/app.config.yaml': `config:\n  ${line}` });
  expect(() => Config.fromConfigFile()).toThrow(new RegExp(`app.config.yaml:2:\\d+ .*${reason}`));
});

test.each([
  [{}, /no such file in /],
  [each('config/app.config.json config/app.config.yaml'), /app\.config\.json .*app\.config\.yaml/],
  [{ 'config/app.config.ini': '', 'config/autoload/local.json': '{ x' }, /local\.json:1:/],
])('%j is an error', (files, message) => {
  project(files);
  expect(() => Config.fromConfigFile()).toThrow(message);
});

test.each([
  ['', '', true],
  ['allow_modifications = false', '', true],
  ['allow_modifications = true', '', false],
  ['', 'allow_modifications = on', false],
  ['glob_pattern =', 'allow_modifications = on', true],
])('with "%s" and a local "%s", locked is %s', (base, local, locked) => {
  project({
    'config/app.config.ini': `[config]\n${base}`,
    'config/autoload/local.ini': `[config]\n${local}`,
  });
  expect(Config.fromConfigFile().locked).toBe(locked);
});

test('the options reach every file, and JIN files use the templates of the base', () => {
  project({
    'config/app.config.jin': 'pair = def(x) {{"x": $x}}',
    'config/autoload/local.jin': 'home = env(HOME)\nmade = inc(pair) {\n5\n}',
  });
  expect(Config.fromConfigFile(null, { env: { HOME: '/h' } }).get()).toEqual({ home: '/h', made: { x: 5 } });
});
