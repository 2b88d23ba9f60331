export { chooseLocale } from './accept-language.js';
export { expressLive, expressMiddleware } from './express.js';
export { fastifyHook, fastifyLive } from './fastify.js';
export { inspectRequest, liveResponse } from './inspect-request.js';
export type { RequestOptions } from './inspection.js';
export type { RequestLimits } from './limits.js';
export type { LiveOptions } from './live.js';
export { type ParseFormOptions, parseForm } from './parse-form.js';
export { type Problem, type ProblemError, type ProblemOptions, problem, problemResponse } from './problem.js';
