import { ConfigError } from '../../formats/config-error.js';
import { UnknownNameError } from '../../inspector/internal.js';
import { SchemaError } from '../../schema/internal.js';
import type { Source } from '../../support/source.js';
import { placeOfSyntaxError } from './compiler.js';
import type { ModuleFile } from './module-file.js';
import { placeInStack } from './stack.js';

/** One try at running a module. */
interface Attempt extends ModuleFile {
  /** Compiled code keeps the lines of its source, but not the columns. */
  readonly isCompiled: boolean;
  /** Whether top-level await was allowed. */
  readonly mayWait?: boolean;
}

/** Keeps what a module threw where no log can show it, since that may quote the module's settings. */
class ModuleError extends ConfigError {
  readonly #thrown: unknown;

  constructor(reason: string, source: Source, thrown: unknown) {
    super(reason, source);
    this.#thrown = thrown;
  }

  withCause(): ConfigError {
    return new ConfigError('The module could not be loaded', this, { cause: this.#thrown });
  }
}

/** A failure with what the module threw as its cause, for a module that is code and holds no settings. */
export function withCause(failure: unknown): unknown {
  return failure instanceof ModuleError ? failure.withCause() : failure;
}

/** Why a module did not load. The error's own message and stack may quote the source, so neither is kept. */
export function moduleFailure(error: unknown, attempt: Attempt): ConfigError {
  const { file, text } = attempt;
  if (error instanceof ConfigError) return error;
  const { name = '', code = '', message = '', stack = '' } = Object(error) as Record<string, unknown>;
  const place = { file, ...placeOf(`${stack}`, attempt) };
  // Our own words quote no value. The cause tells the command that the schema is at fault, not the settings.
  if (isSchemaError(error) || error instanceof UnknownNameError)
    return new ConfigError(error.message, place, { cause: error });
  if (code === 'ERR_REQUIRE_ASYNC_MODULE' || (!attempt.mayWait && metAwait(error, text))) {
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
  return new ModuleError(
    `The module ${isSyntax ? 'met a syntax error' : `threw ${kind}`}. Run the file by itself to see the details`,
    place,
    error,
  );
}

/** Another copy of the package has a class of its own, with the same fields. */
function isSchemaError(error: unknown): error is SchemaError {
  if (error instanceof SchemaError) return true;
  const { segments, reason } = Object(error) as Partial<SchemaError>;
  return error instanceof TypeError && Array.isArray(segments) && typeof reason === 'string';
}

/** What jiti's compiler accepts, V8 refuses only for an `await` outside a function, and gives that no code. */
function metAwait(error: unknown, text: string): boolean {
  const { name, message, stack } = Object(error) as Partial<Error>;
  const failedToCompile = name === 'SyntaxError' && /^\s+at new Script/m.test(`${stack}`);
  return failedToCompile ? /\bawait\b/.test(text + message) : message === 'await is not defined';
}

function placeOf(stack: string, attempt: Attempt): { line: number; column: number } | undefined {
  const { path, text, isCompiled } = attempt;
  const found = placeInStack(stack, path);
  if (found.line) return { line: found.line, column: (!isCompiled && found.column) || 1 };
  if (isCompiled || !stack.startsWith('SyntaxError')) return undefined;
  // Node gives no place for a syntax error in an ES module, and the compiler does.
  return placeOfSyntaxError(path, text);
}
