import { ConfigError } from '../formats/config-error.js';
import { unknownName } from '../support/suggest.js';
import type { BootItem, Driver } from './driver.js';

const DEFAULT = 'default';

/** Names in a list, or in one string with commas between them. */
export type EnvironmentNames = string | readonly string[] | null | undefined;

/** For each driver, the environments to load from it, in order. */
export async function chooseEnvironments(
  given: EnvironmentNames,
  drivers: readonly Driver[],
): Promise<string[][]> {
  const named = namesOf(given);
  const offers: Set<string>[] = [];
  for (const driver of drivers) offers.push(new Set(await driver.environments()));
  const known = new Set(offers.flatMap((offer) => [...offer]));
  // With no environment named and no default there is nothing to load, so the root is probably wrong.
  for (const name of named.length ? named : [DEFAULT]) {
    if (known.has(name)) continue;
    const choice = known.size ? `There are: ${[...known].join(', ')}` : 'There are none';
    throw new ConfigError(
      `${unknownName('environment', name, known)} ${choice}. Each is a folder directly in the root`,
    );
  }
  return offers.map((offer) => [DEFAULT, ...named].filter((name) => offer.has(name)));
}

function namesOf(given: EnvironmentNames): string[] {
  const list: unknown[] = [given ?? []].flat();
  if (!list.every((item) => typeof item === 'string'))
    throw new TypeError("Name the environments in a list, or in a string such as 'production, europe'");
  const names = list.flatMap((item) => item.split(',')).map((name) => name.trim());
  // A name given twice counts where it stands last, since that is where it would win.
  return names.filter((name, at) => name && name !== DEFAULT && names.lastIndexOf(name) === at);
}

/** A driver's entries in the order of their environments. Throws if one environment has an id twice. */
export function inOrder<Item extends BootItem>(
  entries: Iterable<Item>,
  environments: readonly string[],
): Item[] {
  const groups = new Map(environments.map((name) => [name, new Map<string, Item>()]));
  for (const entry of entries) {
    const { environment, id, file } = entry;
    if (typeof environment !== 'string' || typeof id !== 'string' || !id)
      throw new TypeError('Each entry of a driver needs an environment and an id');
    const group = groups.get(environment);
    const twin = group?.get(id);
    if (twin) {
      const other = twin.file ? `, here and in ${twin.file}` : '';
      const reason = `The environment "${environment}" has the id "${id}" twice${other}. Rename or remove one`;
      throw new ConfigError(reason, { file });
    }
    group?.set(id, entry);
  }
  return [...groups.values()].flatMap((group) => [...group.values()]);
}
