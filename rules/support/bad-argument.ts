import { refuse } from '../../src/inspector/rule.js';

/** Refuses a rule's arguments. It never quotes them, since they may be submitted data. */
export function badArgument(rule: string, expected: string): never {
  return refuse(`The rule "${rule}" takes ${expected}`);
}
