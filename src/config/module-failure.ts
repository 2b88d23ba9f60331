import { ConfigError } from '../formats/config-error.js';
import { placeInStack } from './stack.js';

/** One try at running a module. */
interface Attempt {
  /** As the user named it. */
  readonly file: string;
  readonly path: string;
  readonly text: string;
  /** Compiled code keeps the lines of its source, but not the columns. */
  readonly isCompiled: boolean;
  compile(): string;
}

const thrown = /* @__PURE__ */ new WeakMap<ConfigError, unknown>();

/** A failure with what the module threw as its cause, for a module that is code and holds no settings. */
export function withCause(failure: unknown): unknown {
  if (!(failure instanceof ConfigError) || !thrown.has(failure)) return failure;
  return new ConfigError('The module could not be loaded', failure, { cause: thrown.get(failure) });
}

/** Why a module did not load. The error's own message and stack may quote the source, so neither is kept. */
export function moduleFailure(error: unknown, attempt: Attempt): ConfigError {
  const { file, text } = attempt;
  if (error instanceof ConfigError) return error;
  const { name = '', code = '', message = '', stack = '' } = Object(error) as Record<string, unknown>;
  const place = { file, ...placeOf(`${stack}`, attempt) };
  // These words are ours, even when another copy of the package threw them.
  if (`${message}`.startsWith('The schema is faulty')) return new ConfigError(`${message}`, place);
  // What jiti's compiler accepts, V8 refuses only for an `await` outside a function.
  const failedToCompile = name === 'SyntaxError' && /^\s+at new Script/m.test(`${stack}`);
  const metAwait = failedToCompile ? /\bawait\b/.test(text + message) : message === 'await is not defined';
  if (code === 'ERR_REQUIRE_ASYNC_MODULE' || metAwait) {
    return new ConfigError(
      'The module, or one that it imports, uses top-level await, but it is loaded synchronously. Remove the await',
      place,
    );
  }
  if (`${code}`.endsWith('MODULE_NOT_FOUND')) {
    const missing = /^Cannot find (?:module|package) ('[^'\n]+')/.exec(`${message}`)?.[1] ?? 'a module';
    return new ConfigError(`The module imports ${missing}, which cannot be found`, place);
  }
  const isSyntax = name === 'SyntaxError' || /^\w*ParseError|^BABEL_PARSE/.test(`${message}`);
  const kind = /^\w*Error$/.test(`${name}`) && name !== 'Error' ? `a ${name}` : 'an error';
  const failure = new ConfigError(
    `The module ${isSyntax ? 'met a syntax error' : `threw ${kind}`}. Run the file by itself to see the details`,
    place,
  );
  thrown.set(failure, error);
  return failure;
}

function placeOf(stack: string, attempt: Attempt): { line: number; column: number } | undefined {
  const { path, isCompiled } = attempt;
  const found = placeInStack(stack, path);
  if (found.line) return { line: found.line, column: (!isCompiled && found.column) || 1 };
  if (isCompiled || !stack.startsWith('SyntaxError')) return undefined;
  // Node gives no place for a syntax error in an ES module, and the compiler does.
  const [, line, column] = /__JITI_ERROR__.*?"line":(\d+),"column":(\d+)/.exec(attempt.compile()) ?? [];
  return line ? { line: Number(line), column: Number(column) + 1 } : undefined;
}
