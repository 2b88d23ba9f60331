const MOST_REMEMBERED = 200;

/** Calls `load` on first use only. */
export function once<Result>(load: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= load();
    return result;
  };
}

/** Keeps what `compile` made of recent texts, since a rule is built anew on each `check`. */
export function remembering<Result>(compile: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compile(text);
      if (results.size >= MOST_REMEMBERED) results.clear();
      results.set(text, result);
    }
    return result;
  };
}
