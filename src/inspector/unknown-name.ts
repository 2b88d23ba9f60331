import { refuse } from './misuse.js';

/**
 * Throws for a rule or child that does not exist, naming the one with the most letters in common.
 * That is rougher than `nearest`, and a third of its weight in a browser bundle.
 */
export function refuseName(kind: string, name: string, known: Iterable<string>): never {
  let hint = '';
  let fewest = 3;
  for (const candidate of known) {
    let rest = candidate;
    for (const letter of name) rest = rest.replace(letter, '');
    const strays = rest.length + Math.max(0, name.length - candidate.length);
    if (strays < fewest) {
      fewest = strays;
      hint = ` Did you mean "${candidate}"?`;
    }
  }
  return refuse(`Unknown ${kind} "${name}".${hint}`);
}
