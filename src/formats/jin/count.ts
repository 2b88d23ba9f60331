// Counting ahead, so that limits.values speaks before the values fill the memory. Nothing is evaluated.
import { Budget } from '../limits.js';
import type { MapNode } from '../nodes/node.js';
import { Outlines } from '../outline.js';
import type { SourceText } from '../text/source-text.js';
import type { Evaluator } from './evaluator.js';
import { visitStatements } from './parse-file.js';
import type { Cell, Expression, JinFile, Parameters, Template, Use } from './syntax.js';
import type { Templates } from './templates.js';
import type { ParseContext } from './value-parser.js';

/** How a template's argument starts if it can be more than one value. */
const MAY_BE_LARGE = /[[{$]|inc\b|map\b/y;

/** Counts the values and sections that are written in a file, and keeps none of them. */
export function countWritten(source: SourceText, context: ParseContext): void {
  const outlines = new Outlines(source);
  const budget = new Budget(context.budget.limits);
  const root = outlines.map(source, 0);
  const sections: MapNode[] = [];
  visitStatements(source, { ...context, budget, warn() {} }, (statement) => {
    const isSection = statement.kind === 'section';
    if (isSection) sections.length = statement.references;
    let map = sections.at(-1) ?? root;
    for (const { name, start } of isSection ? statement.path : statement.path.slice(0, -1)) {
      let child = map.value.get(name) as MapNode | undefined;
      if (!child) {
        budget.spend(1, source, start);
        child = outlines.map(source, start);
        map.value.set(name, child);
      }
      map = child;
    }
    if (isSection) sections.push(map);
  });
}

interface Place {
  readonly file: JinFile;
  readonly parameters?: Parameters;
  /** The size of each parameter's argument. */
  readonly sizes?: ReadonlyMap<string, number>;
}

/** Counts what a file's templates expand to. A function's result counts as one value. */
export class ExpansionCounter {
  /** For each template, its size by the sizes of its arguments. */
  readonly #known = new Map<Template, Map<string, number>>();
  #nesting = 0;
  #steps = 0;

  constructor(
    private readonly templates: Templates,
    private readonly evaluator: Evaluator,
    private readonly budget: Budget,
  ) {}

  count(file: JinFile): void {
    for (const statement of file.statements) {
      if (statement.kind !== 'entry' || !statement.value) continue;
      this.budget.spend(this.#sizeOf(statement.value, { file }), file.source, statement.value.start);
    }
  }

  #sizeOf(expression: Expression, place: Place): number {
    this.#steps++;
    switch (expression.kind) {
      case 'list':
        return expression.items.reduce((size, item) => size + this.#sizeOf(item, place), 1);
      case 'object':
        return expression.members.reduce((size, [, value]) => size + this.#sizeOf(value, place), 1);
      case 'parameter':
        return place.sizes?.get(expression.name) ?? 1;
      case 'inc':
      case 'map':
        return this.#sizeOfUse(expression, place);
      default:
        return 1;
    }
  }

  #sizeOfUse(use: Use, place: Place): number {
    const template = this.templates.find(use, place.file);
    this.budget.checkLevel(++this.#nesting, place.file.source, use.start);
    let size = use.kind === 'map' ? 1 : 0;
    for (const row of use.rows) {
      size += this.#sizeOfRow(template, row, place);
      this.budget.checkCount(size, place.file.source, use.start);
    }
    this.#nesting--;
    return size;
  }

  #sizeOfRow(template: Template, row: readonly Cell[], place: Place): number {
    const { parameters, body, file } = template;
    // The count only has to err on the low side, so it passes over a faulty row, and gives up when it gets slow.
    if (row.length !== parameters.size || this.#steps > this.budget.limits.values) return 1;
    const sizes = new Map<string, number>();
    for (const [name, raw] of parameters) {
      const cell = row[sizes.size] as Cell;
      MAY_BE_LARGE.lastIndex = cell.start;
      const isOne = raw || !MAY_BE_LARGE.test(place.file.source.text);
      sizes.set(name, isOne ? 1 : this.#sizeOf(this.evaluator.parseCell(cell, raw, place), place));
    }
    const known = this.#known.get(template) ?? new Map<string, number>();
    const key = [...sizes.values()].join();
    const size = known.get(key) ?? this.#sizeOf(body, { file, parameters, sizes });
    this.#known.set(template, known.set(key, size));
    return size;
  }
}
