import { refuse } from '../../support/misuse.js';
import { callingVisit } from '../running/async-scope.js';
import type { Core } from '../running/core.js';
import type { Visit } from '../running/visit.js';
import { VisitReport } from './report.js';

/** What an inspector answers from before its first run: no messages, and nothing to call valid. */
export const NO_RUN = { run: {}, log: { truncated: false }, done: true, failed: true } as Visit;

/** What an inspector's own queries read: the run they are called from, or else the latest one. */
export function latestReport(core: Core): VisitReport {
  const running = callingVisit(core);
  const latest = core.latest;
  if (!running && latest && !latest.run.stoodAlone)
    refuse('The latest run is in flight, overlapped or threw: use the report');
  return new VisitReport(running ?? latest ?? NO_RUN);
}
