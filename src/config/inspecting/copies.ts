import { PROTOCOL, type Visit } from '../../inspector/internal.js';

/**
 * Whether the inspector behind a visit, which may come from another installed copy of the package, can be
 * told of files and lines. If not, only the visit's `value` is safe to touch, and the run gets a warning.
 */
export function speaksOurProtocol(visit: Visit): boolean {
  if (visit.protocol === PROTOCOL) return true;
  const advice =
    'Issues have no file or line, since the Config and the inspector come from two versions of checkpoint-inspectors. Install one version';
  // Version 0.1 has no protocol, and no way to take a warning.
  if (visit.protocol !== undefined) visit.record('', advice, 'warnings', 'versionMismatch');
  return false;
}
