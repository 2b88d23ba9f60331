import { isThenable } from '../../src/inspector/rule.js';

/** What a rule says of a value, now or later. */
export type Answer = boolean | PromiseLike<boolean>;

/** Goes on with an answer once it is known, and stays synchronous when it already is. */
export function andThen(answer: unknown, next: (passed: boolean) => Answer): Answer {
  return isThenable(answer) ? Promise.resolve(answer).then((passed) => next(!!passed)) : next(!!answer);
}

export function negate(answer: unknown): Answer {
  return andThen(answer, (passed) => !passed);
}
