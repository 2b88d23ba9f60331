import { callingFrame } from './async-scope.js';
import type { Frame } from './frame.js';
import { FrameReport } from './report.js';
import { rootFrame } from './runner.js';
import type { State } from './state.js';

/** What an inspector's own queries read: the run they are called from, or else the latest one. */
export function latestReport(state: State, held?: Frame): FrameReport {
  const running = callingFrame(state) ?? held;
  if (running) return new FrameReport(running, true);
  const { latest } = state;
  if (state.inFlight || (latest && (!latest.run.finished || latest.run.overlapped))) {
    throw new TypeError(
      'The latest run is in flight, overlapped another or threw: use the report of your run',
    );
  }
  if (latest) return new FrameReport(latest);
  const none = rootFrame(state, undefined, undefined, false);
  none.failed = true;
  return new FrameReport(none, true);
}
