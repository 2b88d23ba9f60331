/** Work that finished at once, or the promise of its end. */
export type Pending = Promise<unknown> | undefined;

export const ignore = (): void => {};

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** `Array.every` for a test that may answer with a promise. It stays synchronous until one does. */
export function every<Item>(
  items: readonly Item[],
  test: (item: Item, index: number) => unknown,
  from = 0,
): boolean | Promise<boolean> {
  for (let index = from; index < items.length; index++) {
    const answer = test(items[index] as Item, index);
    if (!answer) return false;
    if (answer !== true && isThenable(answer)) {
      return Promise.resolve(answer).then((passed) => !!passed && every(items, test, index + 1));
    }
  }
  return true;
}

export function isAsyncFunction(value: unknown): boolean {
  return (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'AsyncFunction';
}
