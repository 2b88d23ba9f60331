export { chooseLocale } from './accept-language.js';
export { expressLive, expressMiddleware } from './frameworks/express.js';
export { fastifyHook, fastifyLive } from './frameworks/fastify.js';
export { inspectRequest, liveResponse } from './frameworks/web.js';
export type { RequestOptions } from './inspection.js';
export type { RequestLimits } from './limits.js';
export type { LiveOptions } from './live/answer.js';
export { type ParseFormOptions, parseForm } from './parse-form.js';
export { type Problem, type ProblemError, type ProblemOptions, problem, problemResponse } from './problem.js';
