import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAst } from 'vitest/node';

/** A comment is looked up late, since declaration files import each other in cycles. */
type Comments = Map<string, () => string | undefined>;

const files = new Map<string, Comments>();

/** Each name that a declaration file exports, with the start of its doc comment. */
export function exportedLines(file: string): [name: string, line: string][] {
  return [...commentsOf(file)].map(([name, comment]) => [name, lineOf(comment() ?? '')]);
}

/** The first sentence, and the next if that says little. A link is cut to its text, since it is for another page. */
function lineOf(comment: string): string {
  const [prose] = comment.split(/\s@\w/);
  const text = prose
    .replace(/\s*\n\s*\*?\s*/g, ' ')
    .replace(/\[([^\]]+)\]\(\S+?\)/g, '$1')
    .trim();
  return /^.{30,}?\.(?= )/.exec(text)?.[0] ?? text;
}

function commentsOf(file: string): Comments {
  if (!files.has(file)) files.set(file, read(file));
  return files.get(file);
}

function read(file: string): Comments {
  const text = readFileSync(file, 'utf8');
  const local: Comments = new Map();
  const exported: Comments = new Map();
  let previousEnd = 0;
  for (const statement of parseAst(text, { lang: 'dts' }, file).body) {
    const { type, source, specifiers = [], declaration, start, end } = statement;
    const from = () =>
      source ? commentsOf(join(dirname(file), source.value.replace(/\.(c?)js$/, '.d.$1ts'))) : local;
    const comment = [...text.slice(previousEnd, start).matchAll(/\/\*\*(.*?)\*\//gs)].at(-1)?.[1];
    previousEnd = end;

    if (type === 'ExportAllDeclaration') for (const entry of from()) exported.set(...entry);
    for (const specifier of specifiers) {
      if (specifier.exported) exported.set(specifier.exported.name, () => from().get(specifier.local.name)());
      else local.set(specifier.local.name, () => from().get(specifier.imported.name)());
    }
    const declared = declaration ?? statement;
    for (const name of (declared.declarations ?? [declared]).flatMap(({ id }) => id?.name ?? [])) {
      // Of overloads, and of a value and a type with one name, the first speaks for all.
      if (!local.has(name)) local.set(name, () => comment);
      if (declaration) exported.set(name, local.get(name));
    }
  }
  return exported;
}
