import { merge } from '../nodes/merge.js';
import { type MapNode, mapNode, type Node } from '../nodes/node.js';
import type { ReadContext } from '../reader.js';
import type { Evaluator } from './evaluator.js';
import { opened, put, type Scope } from './scope.js';
import type { JinFile, Name, Span } from './syntax.js';

/** A map that keys are being set in. */
interface Holder {
  readonly map: MapNode;
  readonly level: number;
}

/** The data of one file, without what it inherits. */
export function buildTree(file: JinFile, evaluator: Evaluator, { budget, warn }: ReadContext): MapNode {
  const { source } = file;
  const scope: Scope = { file, budget };
  const root: Holder = { map: mapNode(source, 0, source.text.length), level: 1 };
  /** The maps that sections and dotted keys made, which an object adds to. */
  const implied = new Set<Node>();
  /** The section that each further `&` stands for. */
  const sections: Holder[] = [];

  const descend = (from: Holder, path: readonly Name[], count: number, span?: Span): Holder => {
    let { map, level } = from;
    for (const name of path.slice(0, count)) {
      let child = map.value.get(name.name);
      level++;
      if (child?.kind !== 'map') {
        if (child) warn(replaced(name));
        const { start, end } = span ?? name;
        child = opened(mapNode(source, start, end), level, scope);
        put(map, name.name, child, source, name);
        implied.add(child);
      }
      map = child;
    }
    return { map, level };
  };
  const replaced = ({ start }: Name) => ({
    code: 'replaced-value',
    message: 'This name is used for both a section and a value, and the earlier one is dropped',
    source: source.locate(start),
  });

  let section = root;
  for (const statement of file.statements) {
    const { path } = statement;
    if (statement.kind === 'section') {
      sections.length = statement.references;
      section = descend(sections.at(-1) ?? root, path, path.length, statement);
      evaluator.paths.splice(sections.length, Infinity, path);
      sections.push(section);
      continue;
    }
    const { map, level } = path.length > 1 ? descend(section, path, path.length - 1) : section;
    if (!statement.value) continue;
    const key = path[path.length - 1] as Name;
    evaluator.paths[sections.length] = path;
    let value = evaluator.evaluate(statement.value, level + 1, scope);
    const old = map.value.get(key.name);
    if (old && implied.has(old)) {
      if (value.kind === 'map') value = merge(old, value, true, new WeakSet());
      else warn(replaced(key));
    }
    put(map, key.name, value, source, key);
  }
  return root.map;
}
