/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>, mostEdits = 3): string | undefined {
  let best: string | undefined;
  let limit = Math.min(mostEdits, Math.max(1, word.length / 3)) + 0.5;
  for (const candidate of candidates) {
    // The length gap is a floor of the distance, and testing it keeps a huge word cheap.
    if (Math.abs(candidate.length - word.length) >= limit) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < limit) {
      best = candidate;
      limit = edits;
    }
  }
  return best;
}

/** `Unknown rule "emial". Did you mean "email"?` */
export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const match = nearest(`${name}`, known);
  return `Unknown ${kind} "${name}".${match ? ` Did you mean "${match}"?` : ''}`;
}

/** Edit distance, where swapping two neighbours counts as one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous: number[] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (row[j - 1] ?? Infinity) + 1,
        (previous[j] ?? Infinity) + 1,
        (previous[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    older = previous;
    previous = row;
  }
  return previous[b.length] ?? 0;
}
