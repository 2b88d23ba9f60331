import { ConfigError } from '../formats/config-error.js';
import { nearest } from '../support/suggest.js';
import { COMPONENTS } from './injection/component.js';

/** A component has no entry under `components`. */
export class ConfigNotFoundException extends ConfigError {
  override readonly name: string = 'ConfigNotFoundException';
  /** The key that was looked for. */
  readonly key: string;

  /** `known` are the keys that are there, of which the nearest is suggested. */
  constructor(key: string, known: readonly string[] = []) {
    const match = nearest(
      key,
      known.filter((name) => name !== key),
    );
    const advice = match ? `Is "${match}" meant to be it?` : 'Add them, or give the class a defaultConfig';
    super(`There are no settings for "${key}" under "${COMPONENTS}". ${advice}`);
    this.key = key;
  }
}
