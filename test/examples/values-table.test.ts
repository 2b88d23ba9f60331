// Runs every cell of the table in docs/values.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SchemaInspector } from '../../src/index.js';
import { ROOT } from '../support/root.js';

const [header, ...rows] = readFileSync(join(ROOT, 'docs/values.md'), 'utf8')
  .split('\n')
  .map((line) =>
    line
      .replaceAll('`', '')
      .split(/ ?\| ?/)
      .slice(1, -1),
  )
  .filter((cells) => cells.length > 4 && cells[0] !== '---');

const literal = (text: string) => JSON.parse(text.replaceAll("'", '"'));

/** From a heading such as "integer, default: 1". */
function fieldOf(heading: string) {
  const [type, option] = heading.split(', ');
  const [name, value = 'true'] = option?.split(': ') ?? [];
  return { type, ...(name && { [name]: literal(value) }) };
}

function answer(field, source: string, given: string, exact: boolean): string {
  const data = given === 'nothing' ? {} : { a: literal(given) };
  const file = () => Config.parse('a' in data ? `a=${data.a}` : '', 'ini');
  const inspector = new SchemaInspector({ a: field }, { exact, form: source === 'Form' });
  const { issues, value } = inspector.run(source === 'Text' ? file() : data);
  if (issues.length) return { notOptional: 'required', type: 'wrong type' }[issues[0].rule] ?? issues[0].rule;
  return 'a' in value ? JSON.stringify(value.a).replaceAll('"', "'") : 'left out';
}

test('the table has every source', () => {
  expect(new Set(rows.map(([source]) => source))).toEqual(new Set(['Typed', 'Form', 'Text']));
});

test.each(rows)('%s, %s', (source, given, ...cells) => {
  for (const [column, cell] of cells.entries()) {
    const heading = header[column + 2];
    const field = fieldOf(heading);
    const plain = cell.replace(/ (†|\\\*)$/, '');
    expect(answer(field, source, given, false), heading).toBe(plain);
    expect(answer(field, source, given, true), heading).toBe(cell.endsWith('*') ? 'wrong type' : plain);
    if (!cell.endsWith('†')) continue;
    const ruled = { ...field, rules: ['email'] };
    expect(answer(ruled, source, given, false)).toBe("''");
    expect(answer(ruled, source, given, true)).toBe(source === 'Typed' ? 'email' : 'left out');
  }
});
