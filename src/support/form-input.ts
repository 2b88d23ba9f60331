import { hasTag, isPlainObject } from '../../rules/support/objects.js';

/**
 * What a form library gives for one input, as the submitted form would have it: `NaN` and an invalid `Date`
 * are blank, a file input left empty is missing, and a `FileList` is its one file or its list.
 */
export function submittedValue(value: unknown): unknown {
  if (typeof value === 'string' || (isPlainObject(value) && !(Symbol.toStringTag in value))) return value;
  if (hasTag(value, 'FileList')) {
    const files = [...(value as Iterable<unknown>)];
    return files.length > 1 ? files : files[0];
  }
  if (isEmptyFileInput(value)) return undefined;
  return Number.isNaN(hasTag(value, 'Date') ? Number(value) : value) ? '' : value;
}

/** An empty file that the user did choose has a name. React's server actions spell a missing one `undefined`. */
export function isEmptyFileInput(value: unknown): boolean {
  if (!hasTag(value, 'File') && !hasTag(value, 'Blob')) return false;
  const { size, name } = value as File;
  return !size && (!name || name === 'undefined');
}

export function isFormData(value: unknown): value is Iterable<readonly [string, unknown]> {
  const isIterable =
    typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function';
  return isIterable && (hasTag(value, 'FormData') || hasTag(value, 'URLSearchParams'));
}
