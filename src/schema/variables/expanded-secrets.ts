import { segmentsOf, type Visit } from '../../inspector/internal.js';
import { conceal } from '../../secrets/secrets.js';
import { partAt } from '../../support/parts.js';
import { insertedInto } from '../../support/variables.js';
import type { FieldVariables } from './field-variables.js';
import { variablesBeneath } from './schema-origin.js';

/** Conceals the schema's variables that `${NAME}` put a secret into, through any chain, and gives their names. */
export function concealExpanded(visit: Visit, table: FieldVariables): Set<string> {
  const { variables, fields } = table;
  const holders = new Set<string>();
  const expanded = variables.expandedNames.filter((name) => table.concerns(name) || table.declared.has(name));
  if (!expanded.length) return holders;
  const declared = new Set(fields.flatMap(({ shape, names }) => (shape.isHidden ? names : [])));
  for (const name of expanded) {
    const chain = insertedInto(variables.expansionOf(name)?.insertions ?? []);
    const secrets = chain.filter((inserted) => inserted.isSecret || declared.has(inserted.name));
    if (!secrets.length) continue;
    holders.add(name);
    conceal(visit, [variables.get(name), secrets.map(({ value }) => value)]);
  }
  return holders;
}

/** Has the fields that read those variables masked by place, since conversion may change a secret past recognition. */
export function hideFieldsOf(holders: ReadonlySet<string | undefined>, visit: Visit): void {
  for (const [key, { env }] of holders.size ? variablesBeneath(visit) : []) {
    if (!holders.has(env)) continue;
    conceal(visit, key.reduce(partAt, visit.value));
    for (let outer: Visit | undefined = visit; outer; outer = outer.parent) {
      outer.secretPaths ??= [];
      outer.secretPaths.push(segmentsOf({ visit, key }, outer));
    }
  }
}
