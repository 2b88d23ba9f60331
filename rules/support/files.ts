import { badArgument } from './bad-argument.js';

/** A web `File` or `Blob`, whichever realm or polyfill made it. JSON cannot forge its method. */
export function isFile(value: unknown): value is Blob & { readonly name?: unknown } {
  const file = value as Blob | null | undefined;
  return (
    typeof file?.arrayBuffer === 'function' && typeof file.size === 'number' && typeof file.type === 'string'
  );
}

/** Whether a file's name has one of the endings, which are in lower case. */
export function hasEnding(name: unknown, endings: readonly string[]): boolean {
  const lowered = typeof name === 'string' ? name.toLowerCase() : '';
  // A file system may cut the name short at a control character.
  return endings.some((ending) => lowered.endsWith(ending)) && !/[^ -\uffff]/.test(lowered);
}

/** Checks one or more names against their shape, and gives them in lower case. */
export function namesArgument(
  rule: string,
  args: readonly unknown[],
  shape: RegExp,
  expected: string,
): string[] {
  if (!args.length) badArgument(rule, expected);
  return args.map((arg) =>
    typeof arg === 'string' && shape.test(arg) ? arg.toLowerCase() : badArgument(rule, expected),
  );
}
