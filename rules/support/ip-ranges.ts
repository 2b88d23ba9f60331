import { identifiers } from './identifiers.js';

const LONGEST = 80;

export function isAddress(value: unknown, version?: number): value is string {
  return typeof value === 'string' && value.length <= LONGEST && identifiers().isIp(value, { version });
}

/** An address as 128 bits. IPv4 takes its mapped place, so `::ffff:10.0.0.1` is `10.0.0.1`. */
export function addressBits(address: string): bigint {
  const [bare = ''] = address.split('%');
  const hex = (bare.includes(':') ? bare : `::ffff:${bare}`).replace(/(?:\d+\.){3}\d+$/, (quad) => {
    const bytes = quad.split('.').map((byte) => Number(byte).toString(16).padStart(2, '0'));
    return `${bytes[0]}${bytes[1]}:${bytes[2]}${bytes[3]}`;
  });
  const [head = [], tail = []] = hex.split('::').map((half) => (half ? half.split(':') : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

/** The first and last address of `10.0.0.0/8`, `10.0.*.*`, `10.0.0.1-10.0.0.9` or one address. */
export function parseRange(range: string): [first: bigint, last: bigint] | undefined {
  const [, network, prefix] = /^(.+)\/(\d{1,3})$/.exec(range) ?? [];
  if (isAddress(network)) {
    const free = (network.includes(':') ? 128 : 32) - Number(prefix);
    if (free < 0) return undefined;
    const hosts = (1n << BigInt(free)) - 1n;
    return [addressBits(network) & ~hosts, addressBits(network) | hosts];
  }
  const ends = /^[\d.]+(?:\.\*)+$/.test(range)
    ? [range.replaceAll('*', '0'), range.replaceAll('*', '255')]
    : range.split('-');
  const [from, to = from] = ends;
  if (ends.length > 2 || !isAddress(from) || !isAddress(to, from.includes(':') ? 6 : 4)) return undefined;
  const [first, last] = [addressBits(from), addressBits(to)];
  return first <= last ? [first, last] : undefined;
}
