import { keysOf } from './field-name.js';
import { FormTree } from './form-tree.js';
import { type Bounds, boundsOf, checkLimits } from './limits.js';
import { Unreadable } from './unreadable.js';

/** Names and values in the order they were sent, as `FormData` and `URLSearchParams` give them. */
export type FormFields = Iterable<readonly [name: string, value: unknown]>;

export interface ParseFormOptions {
  /** `depth` is how many levels a name may spell. Default 100. A deeper name stays one key. */
  readonly limits?: { readonly depth?: number | undefined } | undefined;
}

/**
 * Nests a form's fields by their names: `company[zipCode]`, `company.zipCode`, `items[0][sku]`, `tags[]`.
 * A repeated name gives a list, files are kept, and a file input left empty is absent. No value is lost.
 */
export function parseForm(form: FormFields, options?: ParseFormOptions): Record<string, unknown> {
  if (typeof form !== 'object' || !form?.[Symbol.iterator])
    throw new TypeError(
      'parseForm takes FormData or URLSearchParams. For text, use new URLSearchParams(text)',
    );
  checkLimits(options?.limits);
  const { depth } = boundsOf(options?.limits);
  const tree = new FormTree();
  for (const [name, value] of form) {
    const keys = keysOf(name);
    if (!isEmptyFileInput(value)) tree.add(keys.length > depth ? [name] : keys, value);
  }
  return tree.build();
}

/** As `parseForm`, where there is a report to say what is wrong with the fields. */
export function readForm(form: FormFields, bounds: Bounds): Record<string, unknown> {
  const { fields, groups, nameLength, depth } = bounds;
  const tree = new FormTree();
  let count = 0;
  for (const [name, value] of form) {
    if (++count > fields) throw new Unreadable('fieldLimit', { limit: fields });
    const keys = keysOf(name);
    if (keys.length > depth) throw new Unreadable('depthLimit.request', { limit: depth });
    if (name.length > nameLength) throw new Unreadable('nameLimit', { limit: nameLength });
    if (!isEmptyFileInput(value)) tree.add(keys, value);
    if (tree.groupCount > groups) throw new Unreadable('groupLimit', { limit: groups });
  }
  const data = tree.build();
  if (tree.conflict) throw new Unreadable('fieldConflict', undefined, tree.conflict);
  return data;
}

/** An empty file that the user did choose has a name. */
function isEmptyFileInput(value: unknown): boolean {
  const file = value as Partial<File> | undefined;
  return file?.size === 0 && !file.name;
}
