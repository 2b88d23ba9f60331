import { remembering } from './caching.js';

export const MINUTE = 60_000;
export const DAY = 86_400_000;

// Intl also takes offsets, and abbreviations that mislead: its BST is the time of Bangladesh.
const IANA_NAME = /^(?:UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK]|(?![a-z]{3}$)[a-z][\w/+-]{1,63})$/i;

const offsetFormat = /* @__PURE__ */ remembering(
  (timeZone) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
);

/** Refuses anything but an IANA name. It never quotes the name, which may come from a user's profile. */
export function checkTimeZone(name: unknown): void {
  try {
    if (typeof name === 'string' && IANA_NAME.test(name) && offsetFormat(name)) return;
  } catch {
    // Intl knows no such zone.
  }
  throw new TypeError('The option "timeZone" takes an IANA name such as "Europe/Berlin" or "UTC"');
}

/** What the clocks of a zone, or else of this machine, show at an instant: milliseconds as if in UTC. */
export function clockAt(time: number, timeZone: string | undefined): number {
  const date = new Date(time);
  // At the ends of a Date's range, where `format` would throw, this gives NaN.
  if (!timeZone || Number.isNaN(+date)) return time - date.getTimezoneOffset() * MINUTE;
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(offsetFormat(timeZone).format(date)) ?? [];
  return time + (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** The first instant at which the zone's clocks show this time, or `undefined` if they skip it. */
export function instantAt(clock: number, timeZone: string | undefined): number | undefined {
  // No zone changes twice in two days, so its offset is that of the day before or of the day after.
  for (const near of [clock - DAY, clock + DAY]) {
    const time = clock - (clockAt(near, timeZone) - near);
    if (clockAt(time, timeZone) === clock) return time;
  }
  return undefined;
}
