import type { Config } from '../config/config.js';
import type { Frame } from '../inspector/frame.js';
import { Inspector } from '../inspector/inspector.js';
import { type Entry, OPEN } from '../inspector/issue.js';
import type { Report } from '../inspector/report.js';
import { likelySecrets, redactEntry, type Secrets, secretsOf } from '../schema/secrets.js';
import { rootOf } from './config-files.js';
import { declaredSecrets, scalarsOf } from './declared-secrets.js';
import type { SchemaFile } from './schema-file.js';

export interface Inspection {
  readonly report: Report;
  readonly secrets: Secrets;
  /** The keys that child inspectors answer for, which the schema's shape does not list. */
  readonly children: ReadonlySet<string>;
  /** Another copy of the package keeps its secrets to itself, so any value may be one. */
  readonly isOpaque: boolean;
}

/** Runs the schema on a config. Throws a `Failure` if the schema throws. */
export async function inspect(schema: SchemaFile, config: Config): Promise<Inspection> {
  const { inspector, shape, env } = schema;
  const isOpaque = !(inspector instanceof Inspector);
  const known = isOpaque ? scalarsOf(rootOf(config)) : shape && declaredSecrets(shape, rootOf(config), env);
  let frame: Frame | undefined;
  // Stands in for the Config to get at the run, which holds the secrets of every schema in the tree.
  const data = {
    [OPEN](opened: Frame): void {
      frame = opened;
      secretsOf(opened.run).add(known);
      config[OPEN](opened);
    },
  };
  try {
    const report = await inspector.runAsync(data);
    if (!frame) throw new TypeError('Its runAsync() did not inspect the configuration');
    return {
      report,
      secrets: secretsOf(frame.run),
      children: new Set(frame.state.children.keys()),
      isOpaque,
    };
  } catch (error) {
    throw schema.failure(error, (message) => {
      const entry = { frame, rule: 'custom', params: {}, message } as Entry;
      if (frame) redactEntry(entry, () => likelySecrets(config.toObject(), []));
      return entry.message;
    });
  }
}
