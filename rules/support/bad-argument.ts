/** Refuses a rule's arguments. It never quotes them, since they may be submitted data. */
export function badArgument(rule: string, expected: string): never {
  throw new TypeError(`The rule "${rule}" takes ${expected}`);
}
