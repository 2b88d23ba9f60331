/** A value is boxed, since one that is itself a promise must not be waited for. */
type Boxed = { readonly value: unknown };

/**
 * A converted value that is not there yet, because a child, a rule or a transform is asynchronous.
 * Conversion stays synchronous until it meets one.
 */
export class Later {
  private constructor(readonly promise: Promise<Boxed>) {}

  static of(promise: PromiseLike<unknown>): Later {
    return new Later(Promise.resolve(promise).then((value) => ({ value })));
  }

  /** Goes on with the value, once it is there. `next` may give another `Later`. */
  andThen(next: (value: unknown) => unknown): Later {
    const boxed = (value: unknown): Boxed | Promise<Boxed> =>
      value instanceof Later ? value.promise : { value };
    return new Later(this.promise.then(({ value }) => boxed(next(value))));
  }
}

/** Goes on with a result: at once, unless it is a `Later`. */
export function after(result: unknown, next: (value: unknown) => unknown): unknown {
  return result instanceof Later ? result.andThen(next) : next(result);
}
