import { existsSync } from 'node:fs';
import { isAbsolute, join, sep } from 'node:path';
import { noteFileUse } from '../../support/file-use.js';
import { findFiles, isDirectory, isVisible } from './files.js';

const MAX_ALTERNATIVES = 1000;
const WILDCARD = /[*?]|\[.+\]/;

/** One part of a pattern. `**` stands for any number of folders. */
type Step = RegExp | '**';

/**
 * The files that a pattern matches: in the order of its braces, and sorted within each alternative.
 * A relative pattern starts at `base`. A faulty one throws a `SyntaxError`.
 */
export function glob(pattern: string, base: string): string[] {
  return expandBraces(pattern.replaceAll(sep, '/')).flatMap((alternative) => filesOf(alternative, base));
}

function expandBraces(pattern: string): string[] {
  const open = pattern.search(/[{}]/);
  if (open < 0) return [pattern];
  const expanded: string[] = [];
  const choices: string[] = [];
  for (let at = open, start = open + 1, depth = 0; at < pattern.length && depth >= 0; at++) {
    const character = pattern[at];
    if (depth === 1 && (character === ',' || character === '}')) {
      choices.push(pattern.slice(start, at));
      start = at + 1;
    }
    if (character === '{') depth++;
    if (character !== '}' || --depth) continue;
    for (const choice of choices) {
      for (const rest of expandBraces(choice + pattern.slice(at + 1)))
        expanded.push(pattern.slice(0, open) + rest);
      if (expanded.length > MAX_ALTERNATIVES)
        throw new SyntaxError(`its braces give more than ${MAX_ALTERNATIVES} alternatives`);
    }
    return expanded;
  }
  throw new SyntaxError('its braces do not pair up');
}

function filesOf(pattern: string, base: string): string[] {
  const parts = pattern.split('/');
  const firstWild = parts.findIndex((part) => WILDCARD.test(part));
  const fixed = firstWild < 0 ? pattern : [...parts.slice(0, firstWild), ''].join('/');
  const start = isAbsolute(fixed) ? join(fixed) : join(base, fixed);
  noteFileUse(start);
  if (firstWild < 0) return existsSync(start) && !isDirectory(start) ? [start] : [];
  const steps = parts.slice(firstWild).filter(Boolean).map(toStep);
  if (!isDirectory(start)) return [];
  const found = findFiles(start, (name, folders, isFolder) => matches(steps, [...folders, name], isFolder));
  return found.map(({ file }) => file);
}

function toStep(part: string): Step {
  if (part === '**') return part;
  const source = part.replace(/\*+|\[[!^]?[^\]]+\]|[^\w]/gu, (token) => {
    if (token.startsWith('*')) return '.*';
    if (token === '?') return '.';
    const isSet = token.startsWith('[') && token.length > 1;
    if (isSet) return token.replace(/^\[!/, '[^').replaceAll('\\', '\\\\');
    return `\\u{${token.codePointAt(0)?.toString(16)}}`;
  });
  try {
    // As in a shell, only a dot matches the dot of a hidden name.
    return new RegExp(`^${isVisible(part) ? '(?!\\.)' : ''}${source}$`, 'su');
  } catch {
    throw new SyntaxError('a range in its square brackets is not valid');
  }
}

/** A folder matches if something beneath it could. */
function matches(steps: readonly Step[], names: readonly string[], isFolder: boolean): boolean {
  const [step, ...laterSteps] = steps;
  const [name, ...laterNames] = names;
  if (name === undefined) return isFolder ? !!step : !step || (step === '**' && !laterSteps.length);
  if (step !== '**') return !!step?.test(name) && matches(laterSteps, laterNames, isFolder);
  return matches(laterSteps, names, isFolder) || (isVisible(name) && matches(steps, laterNames, isFolder));
}
