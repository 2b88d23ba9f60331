import { INVALID, type Issue, type Locale, type Report, visitBehind, word } from '../inspector/internal.js';
import { variablesBeneath } from '../schema/schema-origin.js';
import type { Segment } from '../support/path.js';
import { partOf } from '../support/plain-object.js';
import { languages } from './inspection.js';
import { httpFault } from './messages.js';
import { Unquoter } from './unquoter.js';

/** The body of a 422 answer, as RFC 9457 describes it. */
export interface Problem {
  readonly type: 'about:blank';
  readonly title: string;
  readonly status: 422;
  readonly detail: string;
  readonly errors: readonly ProblemError[];
  /** Present when issues were dropped: at the report's limit, or for the length of their paths. */
  readonly truncated?: true;
}

/** One issue in a `Problem`. */
export interface ProblemError {
  /** The message. */
  readonly detail: string;
  /** A JSON Pointer as a URI fragment, such as `#/items/0/sku`. */
  readonly pointer: string;
  /** Dotted, and `''` for the request as a whole. */
  readonly path: string;
  readonly rule: string;
}

export interface ProblemOptions {
  /** The locale of the run. A report from `inspectRequest` brings its own. */
  readonly locale?: Locale | undefined;
}

/** Characters in all the paths of one problem. Many issues can share a long key, and each repeats it twice. */
const PATH_BUDGET = 1_000_000;

/** Stands for a submitted value. Most are no secret, so a row of stars would mislead. */
const OMITTED = '…';

type Reported = Pick<Report, 'valid' | 'value' | 'issues' | 'truncated'>;

/** An RFC 9457 body for an invalid report. It echoes no submitted value. */
export function problem(report: Reported, options?: ProblemOptions): Problem {
  if (report?.valid !== false)
    throw new TypeError('problem takes an invalid report: test report.valid first');
  const locale = options?.locale ?? languages.get(report)?.locale;
  const visit = visitBehind(report);
  const variables = visit ? variablesBeneath(visit).map(([path]) => path.reduce(partOf, report.value)) : [];
  const unquoter = new Unquoter(visit, report.value, variables, OMITTED);
  const issues = withinBudget(report.issues);
  return {
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: word(httpFault('problem'), undefined, locale),
    errors: issues.map((issue) => ({
      detail: unquoter.messageOf(issue) || word(INVALID, undefined, locale),
      pointer: pointerTo(issue.segments),
      path: issue.path,
      rule: issue.rule,
    })),
    ...((report.truncated || issues.length < report.issues.length) && { truncated: true }),
  };
}

/** `problem(report)` as a web `Response`, with its status, content type and language. */
export function problemResponse(report: Reported, options?: ProblemOptions): Response {
  const body = JSON.stringify(problem(report, options));
  return new Response(body, { status: 422, headers: problemHeaders(report, options) });
}

export function problemHeaders(report: Reported, options?: ProblemOptions): Record<string, string> {
  const { locale, isNegotiated } = languages.get(report) ?? {};
  const code = (options?.locale ?? locale)?.code ?? (isNegotiated && 'en');
  return {
    'Content-Type': 'application/problem+json',
    ...(code && { 'Content-Language': code }),
    ...(isNegotiated && { Vary: 'Accept-Language' }),
  };
}

function withinBudget(issues: readonly Issue[]): readonly Issue[] {
  let spent = 0;
  return issues.filter(({ path }, at) => {
    spent += path.length;
    return at === 0 || spent <= PATH_BUDGET;
  });
}

function pointerTo(segments: readonly Segment[]): string {
  const steps = segments.map((segment) =>
    // A key in JSON may hold half of a surrogate pair, on which encodeURIComponent throws.
    encodeURIComponent(
      String(segment)
        .replaceAll('~', '~0')
        .replaceAll('/', '~1')
        .replace(/\p{Cs}/gu, '\uFFFD'),
    ),
  );
  return ['#', ...steps].join('/');
}
