import { Chain } from '../inspector/chain.js';
import { type Frame, newFrame } from '../inspector/frame.js';
import { ignore } from '../inspector/maybe-async.js';
import { newRun } from '../inspector/run.js';
import { newState } from '../inspector/state.js';

/**
 * Which installed copy of the package runs a frame. Another copy keeps its secrets to itself, and
 * another version may name the engine's fields differently, so that only `value` is safe to touch.
 */
export function copyBehind(frame: Frame): 'this' | 'compatible' | 'incompatible' {
  const sample = newFrame(newRun({}, false), newState(ignore), undefined);
  const isLike = (theirs: object, ours: object): boolean =>
    `${Object.keys(theirs)}`.startsWith(`${Object.keys(ours)}`);
  if (!isLike(frame, sample) || !isLike(frame.run, sample.run)) return 'incompatible';
  const { _Chain: theirs } = frame._ruleSet;
  return theirs === Chain || theirs.prototype instanceof Chain ? 'this' : 'compatible';
}
