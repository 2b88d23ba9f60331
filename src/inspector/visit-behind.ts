import { coreOf, Inspector } from './inspector.js';
import { VisitReport, visitOf } from './reports/report.js';
import type { Visit } from './running/visit.js';

/** The visit that a report is on, or an inspector's latest. Another installed copy shows none. */
export function visitBehind(reported: object): Visit | undefined {
  if (reported instanceof Inspector) return coreOf(reported).latest;
  return reported instanceof VisitReport ? visitOf(reported) : undefined;
}
