import type { Segment } from '../../support/path.js';
import { isGroup, partOf } from '../../support/plain-object.js';
import type { Frame } from '../running/frame.js';
import type { Run } from '../running/run.js';

/** Shorter text is too often the same as a secret by chance. */
const DISTINCTIVE_LENGTH = 4;

/** The single value that a frame was given at a path, as text. A secret is never given out. */
export function inputText(frame: Frame, path: readonly Segment[]): string {
  const value = path.reduce(
    // A form cannot tell a lone value from a list of one.
    (outer, key) => (frame.source === 'form' && key === 0 && !isGroup(outer) ? outer : partOf(outer, key)),
    frame.input,
  );
  const text = textOf(value);
  // The second test finds a password that was typed again, in a field that is no secret itself.
  const isSecret =
    text &&
    (frame.core.isSecretAt(path, frame) ||
      (text.length >= DISTINCTIVE_LENGTH && secretValues(frame.run).has(value)));
  return isSecret ? '' : text;
}

function secretValues(run: Run): Set<unknown> {
  run.secretValues ??= new Set();
  for (const value of run.secrets?.slice(run.secretsRead).flat() ?? []) run.secretValues.add(value);
  run.secretsRead = run.secrets?.length;
  return run.secretValues;
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '';
  return Object(value) === value || Number.isNaN(value) ? '' : String(value ?? '');
}
