import { pathToFileURL } from 'node:url';
import type { Source } from '../../support/source.js';

const LONG_STACK = 100;

/** By default a stack ends after ten calls, often before the module's own line. Gives the function that undoes this. */
export function lengthenStacks(): () => void {
  const before = Error.stackTraceLimit;
  if (before < LONG_STACK) Reflect.set(Error, 'stackTraceLimit', LONG_STACK);
  return () => {
    // The module may have set a limit of its own.
    if (before < LONG_STACK && Error.stackTraceLimit === LONG_STACK) Error.stackTraceLimit = before;
  };
}

/** The innermost line of a file in an error's stack, which names it by its real path or its URL. */
export function placeInStack(stack: string, path: string): Pick<Source, 'line' | 'column'> {
  for (const name of [path, pathToFileURL(path).href]) {
    const [, line, column] = /^(\d+)(?::(\d+))?/.exec(stack.split(`${name}:`)[1] ?? '') ?? [];
    if (line) return { line: Number(line), ...(column && { column: Number(column) }) };
  }
  return {};
}
