let segmenter: Intl.Segmenter | undefined;

/** The number of characters that a reader sees, or another that is equally in or out of the bounds. */
export function countGraphemes(text: string, min: number, max: number): number {
  // Counting can stop once it is past this.
  const limit = text.length > max ? max : min - 1;
  // Any text has from one character to as many as its length. Below the combining marks, only CR LF joins up.
  if (limit < 1 || text.length < min || !/[^\n -\u02ff]/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  // In windows of 99 units, because each step of the segmenter costs the length of its whole text.
  for (let at = 0, size = 99; at < text.length && count <= limit; ) {
    const start = at;
    for (const { segment } of segmenter.segment(text.slice(at, at + size))) {
      // The window may have cut this one short, or cut the surrogate pair that continues it.
      if (at + segment.length > start + size - 2) break;
      at += segment.length;
      count++;
      // A window grown for one huge character is too costly to go on in.
      if (size > 99) break;
    }
    size = at > start ? 99 : size * 2;
  }
  return count;
}
