import type { Report } from '../inspector/internal.js';
import { problem, problemHeaders } from './problem.js';

export type AnswerHeaders = Readonly<Record<string, string>>;

/** A response, in no framework's terms. */
export interface Answer {
  readonly status: number;
  readonly headers: AnswerHeaders;
  readonly body?: string;
}

export function problemAnswer(report: Report): Answer {
  return { status: 422, headers: problemHeaders(report), body: JSON.stringify(problem(report)) };
}

/** The headers, with a Vary that keeps what the response already varies by. */
export function keepingVary(headers: AnswerHeaders, varies: unknown): AnswerHeaders {
  if (!varies || !headers.Vary) return headers;
  const names = `${varies},${headers.Vary}`.split(',').map((name) => name.trim());
  const lowered = names.map((name) => name.toLowerCase());
  const distinct = names.filter((name, at) => lowered.indexOf(name.toLowerCase()) === at);
  return { ...headers, Vary: distinct.join(', ') };
}
