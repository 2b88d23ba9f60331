import { toSegments } from '../../support/path.js';
import { ConfigError } from '../config-error.js';
import { mayHoldMoreThan } from '../count-first.js';
import { Budget } from '../limits.js';
import { merge, type Owned } from '../nodes/merge.js';
import { childOf, type MapNode, type Node, nodeAt } from '../nodes/node.js';
import type { ReadContext } from '../reader.js';
import type { SourceText } from '../text/source-text.js';
import { buildTree } from './build-tree.js';
import { countWritten, ExpansionCounter } from './count.js';
import { Evaluator } from './evaluator.js';
import { Host } from './host.js';
import { parseFile } from './parse-file.js';
import type { Expression, JinFile } from './syntax.js';
import { Templates } from './templates.js';
import type { ParseContext } from './value-parser.js';

/** Reads JIN: the structure of INI, with JSON-like values, functions and templates. */
export function readJin(source: SourceText, context: ReadContext): MapNode {
  try {
    return read(source, context);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw source.error(
      0,
      'The file is more than this process can hold. Lower limits.depth and limits.values',
    );
  }
}

function read(source: SourceText, context: ReadContext): MapNode {
  const { options, budget } = context;
  const host = new Host(options.jin);
  const parsing = (warn: ParseContext['warn']): ParseContext => ({
    budget: new Budget(options.limits),
    isCustom: (name) => host.custom(name) !== undefined,
    warn,
  });
  const parse = (text: SourceText, warn: ParseContext['warn']): JinFile => {
    if (mayHoldMoreThan(budget.limits.values, text.text)) countWritten(text, parsing(warn));
    return parseFile(text, parsing(warn));
  };
  // Another file's warnings are given when it is read itself.
  const templates = new Templates(context.batch, (other) => parse(other, () => {}));
  const evaluator = new Evaluator(options, parsing(context.warn), host, templates);
  const directive = (value: Expression, file: JinFile): Node =>
    evaluator.argument(value, 2, { file, budget });

  const { chain } = templates;
  const seen = new Set<string>();
  for (let next = source; ; ) {
    const file: JinFile = parse(next, context.warn);
    chain.push(file);
    if (!file.extends) break;
    const { start } = file.extends;
    const base = include(directive(file.extends, file), file.source, start, context);
    if (seen.has(base.id))
      throw file.source.error(start, '--extends makes a cycle: this file ends up extending itself');
    seen.add(base.id);
    budget.checkLevel(chain.length + 1, file.source, start);
    next = base.source;
  }

  const expansions = new ExpansionCounter(templates, evaluator, new Budget(options.limits));
  for (const file of chain) expansions.count(file);

  budget.spend(1, source, 0);
  const owned: Owned = new WeakSet();
  let root: MapNode | undefined;
  for (const file of chain.toReversed()) {
    if (file.without && root) remove(root, directive(file.without, file), file.source, file.without.start);
    else if (file.without) {
      const message = '--without does nothing in a file that has no --extends';
      context.warn({ code: 'unused-directive', message, source: file.source.locate(file.without.start) });
    }
    root = merge(root, buildTree(file, evaluator, context), true, owned) as MapNode;
  }
  templates.remember();
  return root as MapNode;
}

function include(
  { value: path }: Node,
  from: SourceText,
  at: number,
  context: ReadContext,
): ReturnType<ReadContext['include']> {
  if (typeof path !== 'string' || !/^[^\n\0]+$/.test(path))
    throw from.error(at, '--extends takes the path of one file');
  try {
    return context.include(path, from);
  } catch (cause) {
    if (!(cause instanceof ConfigError) || cause.line !== undefined) throw cause;
    throw new ConfigError(`--extends cannot read ${cause.file}. ${cause.reason}`, from.locate(at), { cause });
  }
}

/** All keys are found before any goes, so that a list's indexes mean what they did in the base file. */
function remove(root: MapNode, keys: Node, source: SourceText, at: number): void {
  const parents = new Set<Node | undefined>();
  const unwanted = new Set<Node | undefined>();
  for (const { value: key } of keys.kind === 'list' ? keys.value : [keys]) {
    if (typeof key !== 'string') throw source.error(at, '--without takes a dotted key, or a list of them');
    const segments = toSegments(key);
    const parent = nodeAt(root, segments.slice(0, -1));
    parents.add(parent);
    unwanted.add(childOf(parent, segments.at(-1) ?? ''));
  }
  for (const parent of parents) {
    if (parent?.kind === 'list') {
      for (const item of parent.value.splice(0)) if (!unwanted.has(item)) parent.value.push(item);
    } else if (parent?.kind === 'map') {
      for (const [key, child] of parent.value) if (unwanted.has(child)) parent.value.delete(key);
    }
  }
}
