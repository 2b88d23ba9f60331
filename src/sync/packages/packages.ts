import { realpathSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isPlainObject } from '../../support/plain-object.js';
import { statsOf } from '../files/disk.js';
import { pathWithin } from '../files/paths.js';
import { Manifest } from './manifest.js';
import type { Settings } from './settings.js';

// A package's development dependencies are not installed with it.
const PACKAGE_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies'];
const PROJECT_FIELDS = [...PACKAGE_FIELDS, 'devDependencies'];
const PACKAGE_NAME = /^(@[^/\\\0]+\/)?[^./\\\0][^/\\\0]*$/;

export interface Package {
  /** As it was declared, so an alias counts. */
  readonly name: string;
  /** With links resolved. */
  readonly folder: string;
  /** The same as a plain path, if it lies in the project. */
  readonly pathInProject: string | undefined;
  readonly manifest: Manifest;
  /** The integration packages that brought it in. */
  readonly via: readonly string[];
  /** The packages that its nested maps name, if it may name them: `undefined` for one that is not installed. */
  readonly targets: Map<string, Package | undefined>;
}

/** The packages that take part: the project's dependencies, and those of its integration packages. */
export class Packages {
  /** Declared, but not installed. */
  readonly missing = new Set<string>();
  readonly #byFolder = new Map<string, Package>();
  readonly #root: string;

  constructor(root: string, project: Manifest, { framework, externalMapping }: Settings) {
    this.#root = root;
    const direct = this.#addAll(project.declared(PROJECT_FIELDS), root, []);
    if (!externalMapping) return;
    // The loop also reaches the packages that it adds.
    for (const { name, folder, manifest, via, targets } of this.#byFolder.values()) {
      const map = mapOf(manifest, framework);
      const nested = isPlainObject(map) ? Object.keys(map).filter((key) => isPlainObject(map[key])) : [];
      if (!nested.length) continue;
      const own = this.#addAll(manifest.declared(PACKAGE_FIELDS), folder, [...via, name]);
      for (const other of nested) {
        if (own.has(other) || direct.has(other)) targets.set(other, own.get(other) ?? direct.get(other));
      }
    }
    // A linked package may not see what the project has installed.
    for (const { name } of this.#byFolder.values()) this.missing.delete(name);
  }

  get installed(): Package[] {
    return [...this.#byFolder.values()];
  }

  #addAll(names: readonly string[], from: string, via: readonly string[]): Map<string, Package | undefined> {
    return new Map(
      names.filter((name) => PACKAGE_NAME.test(name)).map((name) => [name, this.#add(name, from, via)]),
    );
  }

  #add(name: string, from: string, via: readonly string[]): Package | undefined {
    const link = findInstalled(name, from);
    if (!link) {
      this.missing.add(name);
      return undefined;
    }
    const folder = realpathSync.native(link);
    if (!this.#byFolder.has(folder)) {
      const file = relative(this.#root, join(link, 'package.json')).replaceAll(sep, '/');
      this.#byFolder.set(folder, {
        name,
        folder,
        pathInProject: pathWithin(this.#root, folder),
        manifest: new Manifest(folder, file),
        via,
        targets: new Map(),
      });
    }
    return this.#byFolder.get(folder);
  }
}

/** What a package has for the framework, unchecked. */
export function mapOf({ data: { opus } }: Manifest, framework: string): unknown {
  return isPlainObject(opus) && Object.hasOwn(opus, framework) ? opus[framework] : undefined;
}

/** Looks where Node would. `require.resolve` will not do, since `exports` may hide package.json. */
function findInstalled(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (statsOf(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : findInstalled(name, dirname(from));
}
