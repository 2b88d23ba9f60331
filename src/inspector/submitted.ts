import { Inspector, stateOf } from './inspector.js';
import { FrameReport, frameBehind } from './reports/report.js';
import type { Visit } from './running/visit.js';

/** The visit that a report is on, or an inspector's latest. Another installed copy shows none. */
export function visitBehind(reported: object): Visit | undefined {
  if (reported instanceof Inspector) return stateOf(reported).latest;
  return reported instanceof FrameReport ? frameBehind(reported) : undefined;
}
