import { isatty } from 'node:tty';
import { isOn } from '../../sync/packages/settings.js';
import { sync } from '../../sync/sync.js';
import { formatIssue, SyncError } from '../../sync/sync-error.js';
import type { SyncChange, SyncResult } from '../../sync/types.js';
import { type Call, type Command, EXIT, type ExitCode, type Options } from '../command.js';
import { UsageError } from '../failure.js';
import type { Output } from '../output.js';
import { ConflictPrompt, REASONS } from '../showing/conflict-prompt.js';

const OPTIONS = {
  overwrite: { help: "Settle every conflict for the package's file, after a backup of yours" },
  keep: { help: 'Settle every conflict for your file' },
  'dry-run': { help: 'Show the plan and write nothing' },
  check: { help: 'As --dry-run, and exit 1 if a sync is due' },
  root: { value: 'folder', help: 'The project (default: the working directory)' },
} as const satisfies Options;

const NOTES: Partial<Record<SyncChange['action'], string>> = {
  keep: 'yours stays until the package changes it again',
  leave: 'no longer delivered, but you edited it, so it stays',
  record: 'only in opus.map',
};

export const command: Command<typeof OPTIONS> = {
  usage: '[options]',
  description: `Copies the files that the project's packages map into it, and never loses an edit of yours.
Exit codes: 0 done, 1 a conflict is left or --check found work, 2 refused or failed.`,
  options: OPTIONS,
  // A question that goes into a pipe would wait for an answer that nobody knows to give.
  run: (call) =>
    runSync(call, isatty(0) && isatty(1) && !isOn(call.env.CI) ? () => process.stdin : undefined),
};

/** `terminal` opens the input of the person who can be asked, if there is one. */
export async function runSync(
  { operands, options, env, out, err }: Call<typeof OPTIONS>,
  terminal?: () => NodeJS.ReadableStream,
): Promise<ExitCode> {
  if (operands.length)
    throw new UsageError('sync takes no paths. Name another project with --root <folder>.');
  if (options.overwrite && options.keep) throw new UsageError('Give --overwrite or --keep, not both.');
  const dryRun = options['dry-run'] || options.check;
  const answer = (options.overwrite && 'overwrite') || (options.keep && 'keep');
  const prompt = terminal && !dryRun ? new ConflictPrompt(terminal, out) : undefined;
  let result: SyncResult;
  try {
    const onConflict = answer ? () => answer : prompt?.ask.bind(prompt);
    result = await sync({ root: options.root, dryRun, onConflict, env });
  } catch (error) {
    if (!(error instanceof SyncError)) throw error;
    for (const issue of error.issues) err.line(['red', formatIssue(issue)]);
    return EXIT.unusable;
  } finally {
    prompt?.close();
  }

  if (!result.enabled) {
    const cause = isOn(env.OPUS_DISABLED)
      ? 'OPUS_DISABLED is set'
      : 'package.json lacks "opus": { "enabled": true }';
    out.line(`The sync is disabled: ${cause}.`);
    return EXIT.ok;
  }
  for (const warning of result.warnings) err.line(['yellow', `Warning: ${warning}`]);
  writeFiles(result, out);
  writeSummary(result, out, { dryRun });
  const hasFailed = options.check ? !result.upToDate : !dryRun && result.conflicts.length > 0;
  return hasFailed ? EXIT.invalid : EXIT.ok;
}

function writeFiles({ changes, conflicts, backups }: SyncResult, out: Output): void {
  const places = new Map(backups.map(({ path, backup }) => [path, `yours is saved as ${backup}`]));
  for (const { action, path, package: name } of changes) {
    const note = places.get(path) ?? NOTES[action];
    out.line(['green', action.padEnd(11)], path, ['dim', ` (${name})`], note ? `: ${note}` : '');
  }
  for (const { reason, path, package: name } of conflicts) {
    out.line(['red', 'conflict'.padEnd(11)], path, ['dim', ` (${name})`], `: ${REASONS[reason]}`);
  }
}

function writeSummary({ upToDate, changes, conflicts }: SyncResult, out: Output, { dryRun = false }): void {
  const count = ({ length }: readonly unknown[], noun: string): string =>
    `${length} ${noun}${length === 1 ? '' : 's'}`;
  const totals = count(changes, 'change') + (conflicts.length ? ` and ${count(conflicts, 'conflict')}` : '');
  if (upToDate) out.line(['green', 'Everything is up to date.']);
  else if (dryRun) out.line(['yellow', `A sync is due, with ${totals}. Nothing was written.`]);
  else if (!conflicts.length) out.line(['green', `Synced, with ${totals}.`]);
  else
    out.line([
      'red',
      `${totals}. To decide, run "checkpoint sync" in a terminal, or add --overwrite or --keep.`,
    ]);
}
