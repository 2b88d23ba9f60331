// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are references to variables
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { Engine, NativeDriver } from '../../src/bootstrap/index.js';
import { Config } from '../../src/config/index.js';
import { Inspector, SchemaInspector } from '../../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'crossed-'));
afterAll(() => rmSync(folder, { recursive: true }));

function envFile(text: string): string {
  writeFileSync(join(folder, '.env'), text);
  return join(folder, '.env');
}

const text = { type: 'string' } as const;
const secret = { type: 'string', secret: true } as const;
const texts = { type: 'list', items: text } as const;
const MASK = '********';

describe('a declared secret stays masked in what it is put into', () => {
  test('however short, through a chain into a Config', () => {
    const env = envFile('X=q7z\nY=-${X}\nZ=open');
    const config = Config.parse('a: ab${Y}cd\nb: ${Z}', 'yaml', { env, expand: true });
    const report = new SchemaInspector({ x: { ...secret, env: 'X' }, a: text, b: text }, { env }).run(config);
    expect(report.value).toEqual({ x: 'q7z', a: 'ab-q7zcd', b: 'open' });
    expect(report.toMasked()).toEqual({ x: MASK, a: MASK, b: 'open' });
  });

  test('where the .env file is the data', () => {
    const config = Config.parse('X=q7z\nA=ab${X}cd', 'env', { env: {}, expand: true });
    const inspector = new SchemaInspector({ A: text, X: secret });
    expect(inspector.run(config).toMasked()).toEqual({ X: MASK, A: MASK });
  });

  test('in an Engine, where another config declares it', async () => {
    const root = join(folder, 'config');
    mkdirSync(join(root, 'default'), { recursive: true });
    writeFileSync(join(root, 'default/a.yaml'), 'url: ab${X}cd');
    writeFileSync(join(root, 'default/b.yaml'), 'x: ${X}');
    const engine = await new Engine(new NativeDriver(root, { env: { X: 'q7z' }, expand: true }))
      .inspect('a', new SchemaInspector({ url: text }))
      .inspect('b', new SchemaInspector({ x: secret }))
      .start([]);
    expect(engine.report.toMasked()).toEqual({ a: { url: MASK }, b: { x: MASK } });
  });

  test('where a prefix puts it into a map, and it is taken apart', () => {
    const env = envFile('APP_D__A__X=hunter,two\nAPP_D__A__N=${APP_D__A__X}');
    const d = { type: 'map', items: { x: secret, n: texts } } as const;
    const report = new SchemaInspector({ d }, { env, expand: true, envPrefix: 'APP' }).run({});
    expect(report.value).toEqual({ d: { a: { x: 'hunter,two', n: ['hunter', 'two'] } } });
    expect(inspect(report.toMasked(), { depth: 9 })).not.toMatch(/hunter|two/);
  });
});

describe('a repeated option', () => {
  class ByHand extends Inspector {
    protected validate(): void {}
  }
  const config = Config.parse('[m]\na=1\na=2', 'cnf');

  test('is warned of without a schema', () => {
    expect(new ByHand().run(config).warnings).toMatchObject([
      { path: 'm.a', rule: 'repeatedOption', source: { line: 3 } },
    ]);
  });

  test('is not, where a child takes it as a list', () => {
    class Parent extends Inspector {
      constructor() {
        super();
        this.add('m', new SchemaInspector({ a: texts }));
      }
      protected validate(data): void {
        this.fetch('m').run(data.m);
      }
    }
    expect(new Parent().run(config)).toMatchObject({ valid: true, warnings: [] });
  });

  test('loads with a warning when only an earlier value lacks its variable', () => {
    const load = (lines: string) => Config.parse(lines, 'cnf', { env: {}, expand: true });
    const { value, warnings } = new SchemaInspector({ a: text }).run(load('a=${NO}\na=2'));
    expect(value).toEqual({ a: '2' });
    expect(warnings.map(({ message }) => message).join()).toContain('The variable NO is not set');
    expect(() => load('a=2\na=${NO}')).toThrow('The variable NO is not set');
  });

  test('does not lose its other values to a blank variable in the last', () => {
    const blank = Config.parse('a=x\na=${A:-}', 'cnf', { env: {}, expand: true });
    const { issues } = new SchemaInspector({ a: { ...texts, optional: true } }).run(blank);
    expect(issues).toMatchObject([{ path: 'a.1', source: { line: 2 } }]);
  });
});

test.each([
  ["a='${A},${B}'", 0],
  ['a="\\${A},\\${B}"', 0],
  ['a=x,${A},${B}', 1],
])('the items of %s have %i warnings of references', (line, count) => {
  expect(new SchemaInspector({ a: texts }).run(Config.parse(line, 'ini')).warnings).toHaveLength(count);
});

test.each(['.', '..'])('a Windows path that starts with %s keeps its separator', (start) => {
  const config = Config.parse(`a=${start}\\\${A}`, 'ini', { env: { A: 'v' }, expand: true });
  expect(config.get('a')).toBe(`${start}\\v`);
});
