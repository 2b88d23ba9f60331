import { dirname, resolve } from 'node:path';
import { isLoadable, VARIABLE_NAMES } from '../../config/files/directory.js';
import { findFiles, formatOf, isDirectory, isVisible, stemOf } from '../../config/files/files.js';
import { layerNames, profilesAmong } from '../../config/files/profiles.js';
import { Tree } from '../../config/tree.js';
import type { MapNode } from '../../formats/nodes/node.js';
import type { FileLayer } from '../loading/config-files.js';

export function namesVariables(file: string): boolean {
  return stemOf(file) === VARIABLE_NAMES;
}

/**
 * The files, directly in the directories among the paths, that a load passes over and the schema must know of:
 * node-config's names of variables, and unless profiles are chosen, a profile in a format such as JSON5.
 */
export function furtherFiles(paths: readonly string[], hasProfile: boolean): string[] {
  return paths.filter(isDirectory).flatMap((path) => {
    const files = findFiles(path, (name, _, isFolder) => !isFolder && isVisible(name))
      .map(({ file }) => file)
      .filter((file) => formatOf(file));
    if (hasProfile) return files.filter(namesVariables);
    return profilesAmong(files.map(stemOf)).length ? files.filter((file) => !isLoadable(file)) : [];
  });
}

export function merged(layers: readonly FileLayer[]): MapNode {
  const tree = new Tree();
  for (const { document } of layers) tree.add(document, [], true);
  return tree.share() as MapNode;
}

/** What each profile in the paths amounts to, with its local files and without, as other machines lack them. */
export function deploymentsOf(paths: readonly string[], layers: readonly FileLayer[]): MapNode[] {
  const layersAt = (path: string, placeOf: (file: string) => string): FileLayer[] =>
    layers.filter(({ file }) => resolve(placeOf(file)) === resolve(path));
  const places = paths.map((path) => ({
    named: layersAt(path, (file) => file),
    inside: layersAt(path, dirname),
  }));
  const profiles = profilesAmong(places.flatMap(({ inside }) => inside.map(({ file }) => stemOf(file))));
  const deployment = (names: readonly string[]): FileLayer[] =>
    places.flatMap(({ named, inside }) => [
      ...named,
      ...names.flatMap((name) => inside.filter(({ file }) => stemOf(file) === name)),
    ]);
  return profiles
    .flatMap((profile) => [deployment(['default', profile]), deployment(layerNames([profile]))])
    .filter(({ length }) => length)
    .map(merged);
}
