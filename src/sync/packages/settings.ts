import { SchemaInspector } from '../../schema-inspector.js';
import { isPlainObject } from '../../support/plain-object.js';
import { nearest } from '../../support/suggest.js';
import { SyncError } from '../sync-error.js';
import type { Integrity } from '../types.js';
import type { Manifest } from './manifest.js';

export interface Settings {
  readonly framework: string;
  readonly externalMapping: boolean;
  readonly integrity: Integrity;
}

const SCHEMA = {
  opus: {
    enabled: { type: 'boolean', default: false },
    options: {
      framework: { type: 'string', optional: true },
      'external-mapping': { type: 'boolean', default: false },
      integrity: {
        type: 'string',
        default: 'medium',
        rules: [{ in: [['low', 'medium', 'high']] }],
        message: 'This field must be low, medium or high',
      },
    },
  },
} as const;

/** Whether a variable that is a switch is on. */
export function isOn(variable: string | undefined): boolean {
  return !/^(|0|false|no|off)$/i.test(variable ?? '');
}

/** The project's settings, or `undefined` if it has not enabled the sync. */
export function readSettings(manifest: Manifest): Settings | undefined {
  const { name, opus } = manifest.data;
  if (opus === undefined || (isPlainObject(opus) && opus.enabled === false)) return undefined;
  const block = manifest.block();
  // A project may be a package too, with maps of its own beside its settings.
  for (const [key, value] of Object.entries(isPlainObject(opus) ? opus : {})) {
    if (isPlainObject(value) && !nearest(key, Object.keys(SCHEMA.opus))) block.unset(['opus', key]);
  }
  const report = new SchemaInspector(SCHEMA).run(block);
  if (!report.valid) {
    throw new SyncError(
      report.issues.map(({ source, path, message }) => ({ source, message: `${path}  ${message}` })),
    );
  }
  const { enabled, options } = report.value.opus;
  if (!enabled) return undefined;
  const framework = options.framework || name;
  if (typeof framework !== 'string' || !framework) {
    const message = 'The project has no "name" to choose the maps by. Add one, or set opus.options.framework';
    throw new SyncError([{ source: manifest.locate([]), message }]);
  }
  return {
    framework,
    externalMapping: options['external-mapping'],
    integrity: options.integrity as Integrity,
  };
}
