import { ConfigError } from '../config-error.js';
import type { JinOptions } from '../reader.js';
import type { SourceText } from '../text/source-text.js';
import type { Run } from './syntax.js';

type Callable = (...args: unknown[]) => unknown;

/** JIN's own spellings, which files use inside `run` too. */
const KEYWORDS = { TRUE: true, FALSE: false, NULL: null };
const STRING_OR_ARROW = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|->/g;
const ERROR_KINDS = [ReferenceError, SyntaxError, TypeError, RangeError];

/** The application's side of a file: its functions, and the JavaScript of `run`. */
export class Host {
  readonly #compiled = new Map<Run, Callable>();

  constructor(private readonly options: JinOptions = {}) {}

  custom(name: string): Callable | undefined {
    const { functions } = this.options;
    return functions && Object.hasOwn(functions, name) ? (functions[name] as Callable) : undefined;
  }

  /** `args` are those of the template around it. They are variables, so their text is never code. */
  run(run: Run, source: SourceText, args: readonly (readonly [string, unknown])[]): unknown {
    const custom = this.custom('run');
    if (custom) return attempt('run', source, run.start, () => custom(run.code));
    if (this.options.allowRun !== true) {
      throw source.error(
        run.start,
        'run() evaluates JavaScript and is off. If you trust this file, pass allowRun (--allow-run to the command)',
      );
    }
    const scope: Record<string, unknown> = Object.assign(Object.create(null), KEYWORDS);
    for (const [name, value] of [...Object.entries(this.options.context ?? {}), ...args]) {
      scope[name] = value;
      scope[`$${name}`] = value;
    }
    const compiled = this.#compiled.get(run) ?? compile(run, source);
    this.#compiled.set(run, compiled);
    return attempt('run', source, run.start, () => compiled(scope));
  }
}

/** Calls the application's code. What it throws may quote a secret, so that stays out of the message. */
export function attempt(name: string, source: SourceText, at: number, work: () => unknown): unknown {
  let result: unknown;
  try {
    result = work();
  } catch (cause) {
    const kind = ERROR_KINDS.find((type) => cause instanceof type);
    const hint = name === 'run' && kind === ReferenceError ? '. Is each name in the context option?' : '';
    const reason = `${name}() threw ${kind ? `a ${kind.name}` : 'an error'}, kept as this error's cause${hint}`;
    throw new ConfigError(reason, source.locate(at), { cause });
  }
  if (!(result instanceof Promise)) return result ?? null;
  // Nobody else holds the promise, and its rejection would end the process.
  result.catch(() => {});
  throw source.error(at, `${name}() gave a promise, but a file is read synchronously`);
}

function compile({ code, start }: Run, source: SourceText): Callable {
  // Files written for PHP reach a member with `->`, which means nothing in JavaScript.
  const withDots = (): string => code.replace(STRING_OR_ARROW, (_, string?: string) => string ?? '.');
  for (const spelling of [(): string => code, withDots]) {
    try {
      const body = `with (arguments[0]) return (() => { 'use strict'; return (${spelling()}\n); })();`;
      return new Function(body) as Callable;
    } catch (error) {
      if (error instanceof EvalError) throw source.error(start, 'run() cannot work where eval is forbidden');
    }
  }
  throw source.error(start, 'run() must hold one JavaScript expression, and this is not valid as one');
}
