import { coreOf, type Report } from '../inspector/internal.js';
import { refuse } from '../support/misuse.js';
import { shapeOf } from './claim.js';
import { type AnyInspector, checkSetup, inspectIncoming, type RequestOptions } from './inspection.js';
import { INSPECTED, type NodeBody, readNodeBody } from './node-body.js';
import { problemHeaders } from './problem.js';
import { type Incoming, readQuery, usualPart } from './read-request.js';

const ALREADY_READ =
  'The request body has already been read, but request.body is not set. Have the code that reads it put the fields there, or remove that code';
const DECODED =
  'The request body cannot be read after request.setEncoding(). Remove that call, or set request.body';

/** What is used of Node's `IncomingMessage`. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly readableDidRead: boolean;
  readonly readableEncoding?: string | null;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  resume(): unknown;
}

/** The same options for every request, or a function that gives those of one. */
export type OptionsFor<Request, Context> =
  | RequestOptions<Context>
  | ((request: Request) => RequestOptions<Context> | Promise<RequestOptions<Context>>);

/** Gives the options of each request. Fixed ones are checked now, so that a mistake shows at start-up. */
export function optionsReader<Request, Context>(
  inspector: AnyInspector,
  options: OptionsFor<Request, Context>,
): (request: Request) => RequestOptions | Promise<RequestOptions> {
  checkSetup(inspector, typeof options === 'function' ? {} : options);
  return typeof options === 'function' ? options : () => options;
}

/**
 * Inspects a framework's request, and if it is valid puts the report's value in place of its data.
 * A body that no parser has taken is read from `raw`.
 */
export async function inspectNodeRequest(
  inspector: AnyInspector,
  request: object,
  raw: NodeRequest,
  options: RequestOptions,
): Promise<Report> {
  const incoming = incomingOf(raw);
  const part = partToInspect(raw, options);
  let body: NodeBody | undefined;
  const report = await inspectIncoming(inspector, incoming, options, async (bounds) => {
    if (part === 'query') return readQuery(incoming, bounds);
    const core = coreOf(inspector);
    const checkedOnly = !!(options.checkedOnly ?? core.validator?.checkedOnly);
    const reading = { core, bounds, checkedOnly, isAsParsed: !checkedOnly && !shapeOf(core) };
    body = await readNodeBody(request, incoming, raw.readableDidRead, reading);
    return body.input;
  });
  if (!report.valid) return report;
  const { value } = report;
  body?.form?.settle(value);
  // In Express 5 `query` is a getter, which cannot be assigned to.
  Object.defineProperty(request, part, { value, writable: true, enumerable: true, configurable: true });
  if (part === 'body') Object.defineProperty(request, INSPECTED, { value: true });
  return report;
}

/** Where the request's data is to be found. */
export function partToInspect(raw: NodeRequest, { from }: RequestOptions): 'body' | 'query' {
  return from ?? usualPart(incomingOf(raw));
}

function incomingOf(raw: NodeRequest): Incoming {
  return {
    method: raw.method ?? '',
    url: raw.url ?? '',
    header: (name) => raw.headers[name]?.toString(),
    chunks() {
      if (raw.readableDidRead) refuse(ALREADY_READ);
      if (raw.readableEncoding) refuse(DECODED);
      return chunksOf(raw);
    },
  };
}

/** The headers of an answer, keeping what it already varies by. */
export function answerHeaders(report: Report, varies: unknown): [name: string, value: string][] {
  return Object.entries(problemHeaders(report)).map(([name, value]) => [
    name,
    name === 'Vary' && varies ? `${varies}, ${value}` : value,
  ]);
}

/** Hands a request that passed on to the next handler, and an exception to the framework. */
export function proceedIf(passes: Promise<boolean>, next: (error?: Error) => void): void {
  passes.then(
    (passed) => passed && next(),
    // A thrown `undefined` or `'route'` would be taken as leave to go on.
    (error) => next(error && typeof error === 'object' ? error : new Error(String(error))),
  );
}

async function* chunksOf(raw: NodeRequest): AsyncGenerator<Uint8Array> {
  try {
    yield* raw.iterator({ destroyOnReturn: false });
  } finally {
    // The rest is thrown away as it comes, or a client that is still sending would never get the answer.
    raw.resume();
  }
}
