import type { Environment, SchemaRunner } from '../../schema/internal.js';
import type { Definitions, Draft } from './definitions.js';

/** What a SchemaInspector tells of itself. */
export type Subject = Pick<SchemaRunner, 'core' | 'shape' | 'options' | 'runsChildren'>;

/** What the writers of one JSON Schema share. */
export interface Job {
  readonly side: 'input' | 'output';
  readonly draft: Draft;
  /** Plain keywords and `format`, for a reader. They may refuse a value that the inspector takes. */
  readonly isApi: boolean;
  /** The schema is for an editor, and describes one layer of a configuration. */
  readonly isLayer: boolean;
  readonly env: Environment | undefined;
  readonly definitions: Definitions;
}

/** What holds for a field, and for all inside it, because of the fields around it. */
export interface Surroundings {
  readonly secret?: boolean;
  /** A variable that is set replaces the value, so it may be anything of its type, or `null`. */
  readonly overridden?: boolean;
  /** A variable with an inspector's `envPrefix` can set it, so the data may lack it. */
  readonly prefixed?: boolean;
}

/** Where a field stands. A branch stands where its union does. */
export interface FieldSite extends Surroundings {
  /** Under a key, a group may be `null`: YAML's value for a key with nothing beneath it. */
  readonly at: 'root' | 'key' | 'item';
  /** It is a branch of a union that may be left out. */
  readonly mayLack?: boolean;
}
