import { callingFrame } from './async-scope.js';
import type { Frame } from './frame.js';
import { refuse } from './misuse.js';
import { FrameReport } from './report.js';
import type { State } from './state.js';

/** What an inspector answers from before its first run: no messages, and nothing to call valid. */
export const NO_RUN = { run: {}, _done: true, _failed: true } as Frame;

/** What an inspector's own queries read: the run they are called from, or else the latest one. */
export function latestReport(state: State): FrameReport {
  const running = callingFrame(state);
  const latest = state._latest;
  if (!running && latest && !latest.run._stoodAlone)
    refuse('The latest run is in flight, overlapped or threw: use the report');
  return new FrameReport(running ?? latest ?? NO_RUN);
}
