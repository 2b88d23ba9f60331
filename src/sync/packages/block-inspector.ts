import { LeanInspector as Inspector } from '../../inspector/internal.js';
import type { Segment } from '../../support/path.js';
import { isPlainObject } from '../../support/plain-object.js';
import type { Claims } from './claims.js';
import { mapOf, type Package } from './packages.js';
import type { Settings } from './settings.js';

interface Context {
  readonly owner: Package;
  /** Whether an integration package has replaced the mappings of its own files. */
  readonly isOverridden: boolean;
}

/** Inspects the `opus` block of a package.json, and claims the files that it maps for the framework. */
export class BlockInspector extends Inspector<{ opus: unknown }, Context> {
  readonly #settings: Settings;
  readonly #claims: Claims;

  constructor(settings: Settings, claims: Claims) {
    super();
    this.#settings = settings;
    this.#claims = claims;
  }

  protected validate({ opus }: { opus?: unknown }): void {
    const { framework } = this.#settings;
    const { owner, isOverridden } = this.context;
    const map = mapOf(owner.manifest, framework);
    if (isPlainObject(map)) {
      owner.manifest.refuseRepeatedKeys();
      for (const [name, value] of Object.entries(map)) {
        if (isPlainObject(value)) this.#nested([framework, name], name, value);
        else if (!isOverridden) this.#mapping([framework, name], owner, name, value);
      }
    } else if (!isOverridden && !isPlainObject(opus)) {
      this.log([], '"opus" must be an object with a map for each framework');
    } else if (!isOverridden && map !== undefined) {
      this.log([framework], `The map for "${framework}" must be an object of sources and their destinations`);
    }
  }

  #nested(key: Segment[], name: string, map: Record<string, unknown>): void {
    const { targets } = this.context.owner;
    const origin = targets.get(name);
    if (!this.#settings.externalMapping) {
      this.warn(
        key,
        `Its map for ${name} is passed over. To allow it, set opus.options.external-mapping to true`,
      );
    } else if (!targets.has(name)) {
      this.log(
        key,
        `"${name}" is mapped, but is no dependency of this package or of the project. Declare it`,
      );
    } else if (!origin) {
      this.warn(key, `Its map for ${name} is passed over, since that package is not installed`);
    } else {
      for (const [source, value] of Object.entries(map))
        this.#mapping([...key, source], origin, source, value);
    }
  }

  #mapping(key: Segment[], origin: Package, source: string, destination: unknown): void {
    if (!source) {
      this.log(key, 'A source must not be empty. "." is the whole package');
    } else if (typeof destination !== 'string' || !destination) {
      this.log(key, `The destination of "${source}" must be a path, such as "config/"`);
    } else {
      const fault = this.#claims.add({ owner: this.context.owner, key, origin, source, destination });
      if (fault) this.log(key, fault);
    }
  }
}
