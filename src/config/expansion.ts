import type { Budget } from '../formats/limits.js';
import { itemOrChildOf } from '../formats/lone-element.js';
import type { Node, ScalarNode } from '../formats/node.js';
import type { SourceText } from '../formats/source-text.js';
import { looksSecret, MASK } from '../secrets/secrets.js';
import type { Segment } from '../support/path.js';
import { isPlainObject } from '../support/plain-object.js';
import type { Source } from '../support/source.js';
import type { Variables } from '../support/variables.js';

/** What `expand` did to a text. */
export interface Expansion {
  /** The variables whose values are in it. None when it has only defaults or `$${`. */
  readonly variables: readonly Source[];
  /** It had a reference, so it converts as the text of a variable does. */
  readonly isVariable: boolean;
  /** What came from variables that look secret, by name or by value. With any, the whole text is secret. */
  readonly secrets: readonly string[];
}

type Expanded = Node & { readonly expansion?: Expansion };

const MARK = /\$?\$\{|[{}]/g;
const REFERENCE = /([A-Za-z_]\w*)(\}|:-|:\?)/y;
const QUOTING: readonly unknown[] = ['env', 'ini', 'cfg', 'cnf'];
const FORMS = `Write \${NAME}, \${NAME:-default} or \${NAME:?why}, or $\${ for the text \${`;

export function expansionOf(node: Node | undefined): Expansion | undefined {
  return (node as Expanded | undefined)?.expansion;
}

/** Whether it is text of a data file with a `${NAME}` that `expand` would have replaced. */
export function hasReference(node: Node): boolean {
  if (node.kind !== 'scalar' || !node.source?.text || expansionOf(node)) return false;
  return typeof node.value === 'string' && /(?<!\$)\$\{\w+[:}-]/.test(withLiteralsEscaped(node));
}

/** The texts, in any layer, that hold a variable which looks secret, and the values of those variables. */
export function expandedSecrets(root: Node): unknown[] {
  const found: unknown[] = [];
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    const secrets = expansionOf(node)?.secrets;
    if (secrets?.length) found.push(node.value, secrets);
    if ((node.kind === 'scalar' && !node.layers) || seen.has(node)) return;
    seen.add(node);
    if (node.kind !== 'scalar') node.value.forEach(visit);
    node.layers?.forEach(visit);
  };
  visit(root);
  return found;
}

/**
 * A value without what its node took from variables that look secret. They are found by place, since a secret
 * may be as common as `7`, or be converted past recognition. Where no schema says which keys are secret, give
 * the value's `path`, and any variable is masked under a key that looks so.
 */
export function withoutExpandedSecrets(
  value: unknown,
  node: Node | undefined,
  path?: readonly Segment[],
): unknown {
  if (value === undefined || !node) return value;
  const { secrets = [], variables = [] } = expansionOf(node) ?? {};
  if (secrets.length || (path && variables.length && looksSecret(path, node.value))) return MASK;
  if (node.kind === 'scalar') return value;
  const part = (child: unknown, key: Segment): unknown =>
    withoutExpandedSecrets(child, itemOrChildOf(node, key), path && [...path, key]);
  if (Array.isArray(value)) return value.map(part);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, part(child, key)]));
}

/** Replaces the references in the text values of one file. */
export class Expander {
  readonly #variables: Variables;
  readonly #budget: Budget;
  /** A YAML alias shares its node with the anchor. */
  readonly #done = new Map<Node, Node>();
  /** In a `.env` file, the lines so far. */
  readonly #above = new Map<string, Node>();
  #characters = 0;

  constructor(variables: Variables, budget: Budget) {
    this.#variables = variables;
    this.#budget = budget;
  }

  /** Changes no node, since they may be shared. */
  expand<N extends Node>(node: N): N {
    if (node.kind === 'scalar' && !node.layers && !hasMark(node)) return node;
    const expanded = this.#done.get(node) ?? this.#copy(node);
    this.#done.set(node, expanded);
    return expanded as N;
  }

  #copy(node: Node): Node {
    // The documents of one YAML file are layers already, with the winner last.
    const layers = node.layers?.map((layer) => (layer === node ? layer : this.expand(layer)));
    if (node.kind === 'list') return { ...node, layers, value: node.value.map((item) => this.expand(item)) };
    if (node.kind === 'scalar') return { ...(hasMark(node) ? this.#text(node) : node), layers };
    if (node.source?.format === 'env') {
      for (const [name, line] of [...node.value].sort(([, a], [, b]) => a.start - b.start))
        this.#above.set(name, this.expand(line));
    }
    return {
      ...node,
      layers,
      value: new Map(Array.from(node.value, ([key, child]) => [key, this.expand(child)])),
    };
  }

  #text(node: ScalarNode): Expanded {
    const text = withLiteralsEscaped(node);
    const variables = new Map<string, Source>();
    const secrets: string[] = [];
    let isVariable = false;
    let at = 0;
    const fail = (reason: string): never => {
      throw (node.source as SourceText).error(node.start, reason);
    };

    /** Up to the end, or at a deeper level to the reference's `}`. A default that is not used is only passed. */
    const readText = (level: number, isUsed: boolean): string => {
      if (level > this.#budget.limits.depth) fail('These references are nested too deeply (limits.depth)');
      let result = '';
      for (let braces = 0; ; ) {
        MARK.lastIndex = at;
        const { 0: mark, index = text.length } = MARK.exec(text) ?? {};
        result += text.slice(at, index);
        if (!mark) return level ? fail(`This \${ is never closed. ${FORMS}`) : result;
        at = index + mark.length;
        if (mark === '}' && level && !braces) return result;
        if (mark !== '${') braces += mark === '}' ? -1 : 1;
        result += mark === '${' ? readReference(level, isUsed) : mark.slice(-2);
      }
    };

    const readReference = (level: number, isUsed: boolean): string => {
      REFERENCE.lastIndex = at;
      const [, name = '', operator] = REFERENCE.exec(text) ?? fail(`This \${ starts no variable. ${FORMS}`);
      at = REFERENCE.lastIndex;
      const found = this.#lookUp(name);
      const isSet = operator === '}' ? !!found : !!found?.value;
      const rest = operator === '}' ? '' : readText(level + 1, isUsed && !isSet && operator === ':-');
      if (!isUsed) return '';
      if (!isSet && operator !== ':-') {
        const advice = rest ? `: ${rest}` : `. Set it, or give it a default: \${${name}:-default}`;
        fail(`The variable ${name} is ${found ? 'empty' : 'not set'}${advice}`);
      }
      const value = found && isSet ? found.value : rest;
      this.#characters += value.length;
      if (this.#characters > this.#budget.limits.fileSize)
        fail('With its variables expanded, the file is larger than the limit (limits.fileSize)');
      isVariable = true;
      if (found && isSet) variables.set(name, found.source);
      if (value && (looksSecret([name], value) || found?.isSecret)) secrets.push(value);
      return value;
    };

    const value = readText(0, true);
    return { ...node, value, expansion: { variables: [...variables.values()], isVariable, secrets } };
  }

  #lookUp(name: string): { value: string; source: Source; isSecret?: boolean } | undefined {
    const value = this.#variables.get(name);
    const line = value ? undefined : this.#above.get(name);
    if (!line) return value === undefined ? undefined : { value, source: this.#variables.sourceOf(name) };
    return {
      value: `${line.value}`,
      source: { ...line.source?.locate(line.start), env: name },
      isSecret: !!expansionOf(line)?.secrets.length,
    };
  }
}

function hasMark({ value }: ScalarNode): boolean {
  return typeof value === 'string' && value.includes('${');
}

/** A value's text, with `$${` for each `${` that `.env` and INI let stand: in single quotes, or after `\`. */
function withLiteralsEscaped(node: ScalarNode): string {
  const text = `${node.value}`;
  const written = node.source?.text.slice(node.start, node.end) ?? '';
  // Where the quote is still in the value, the dialect has no quoting.
  if (!QUOTING.includes(node.source?.format) || !/^["']/.test(written) || written === text) return text;
  const marks = Array.from(written.matchAll(/\\?\$\{|\\./gs), ([mark]) => mark).filter((mark) =>
    mark.endsWith('${'),
  );
  let at = 0;
  return text.replaceAll('${', (mark) => (written[0] === "'" || marks[at++] !== mark ? `$${mark}` : mark));
}
