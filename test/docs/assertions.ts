import { parseAst } from 'vitest/node';
import type { Module } from './page.js';

interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly expression?: Node;
  readonly declarations?: { readonly init?: Node }[];
}

const ASSERTION = /\/\/ (=>|throws:)(.*(?:\n *\/\/(?: {2}| ?[\]}]).*)*)/g;

/** Turns a module's assertion comments into calls that run-page.mjs answers. Lines stay where they are. */
export function withAssertions(page: string, module: Module): { text: string; places: string[] } {
  const source = module.text;
  const comments = [...source.matchAll(ASSERTION)];
  const nodes = comments.length
    ? statements(parseAst(source, { lang: module.file.endsWith('x') ? 'tsx' : 'ts' }))
    : [];
  const edits: [at: number, insert: string][] = [];
  const places = comments.map(({ 1: kind, 2: rest = '', index }) => {
    const place = `${page}:${module.fence + source.slice(0, index).split('\n').length}`;
    const statement = nodes.find(({ end }) => end === source.slice(0, index).trimEnd().length);
    const subject = statement?.expression ?? statement?.declarations?.at(-1)?.init;
    if (!subject) throw new Error(`${place} an assertion must follow an expression or a declaration`);
    if (!module.runs) throw new Error(`${place} a no-run block cannot assert anything`);
    const expected = rest.replace(/\n *\/\/ */g, ' ').trim();
    if (kind === '=>') {
      edits.push([subject.start, `__docs.equal('${place}', (`], [subject.end, `), (${expected}))`]);
    } else {
      const waits = /\bawait\b/.test(source.slice(subject.start, subject.end));
      const call = waits ? `await __docs.rejects('${place}', async` : `__docs.throws('${place}',`;
      edits.push([subject.start, `${call} () => (`], [subject.end, `), ${JSON.stringify(expected)})`]);
    }
    return place;
  });
  const text = edits
    .sort(([a], [b]) => b - a)
    .reduce((code, [at, insert]) => code.slice(0, at) + insert + code.slice(at), source);
  return { text, places };
}

function statements(tree: unknown): Node[] {
  if (!tree || typeof tree !== 'object') return [];
  const inner = Object.values(tree).flatMap(statements);
  const node = tree as Node;
  return node.type === 'ExpressionStatement' || node.type === 'VariableDeclaration'
    ? [node, ...inner]
    : inner;
}
