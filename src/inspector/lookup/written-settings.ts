// Schemas and a form's checks may come from a file, in any format.
import { isPlainObject, isRecord } from '../../support/plain-object.js';
import { isBuiltRule } from '../rule.js';
import { OPEN } from '../running/protocol.js';

/** Settings that may come as a Config, from any copy of the package. */
export function plainData(given: unknown): unknown {
  const isConfig = isRecord(given) && OPEN in given && typeof given.toObject === 'function';
  return isConfig ? (given.toObject as () => unknown)() : given;
}

/** An option that is a list. XML cannot write a list of one, so a lone value counts as one. */
export function asList(option: unknown): unknown[] {
  return Array.isArray(option) ? option : [option];
}

/** Rules as a file may spell them, where a lone rule or argument counts as a list of one. */
export function toRuleSpecs(rules: unknown): unknown[] {
  return asList(rules ?? []).flatMap((rule) =>
    isPlainObject(rule) && !isBuiltRule(rule) && Object.keys(rule).length ? namedRules(rule) : [rule],
  );
}

function namedRules(written: Record<string, unknown>): object[] {
  const { message, ...named } = written;
  if (Array.isArray(message) || !('message' in written) || !Object.keys(named).length)
    return Object.entries(written).map(([name, args]) => ({ [name]: asList(args) }));
  // Beside a message, a rule without arguments has to be a key, and XML can give that no empty list.
  return Object.entries(named).map(([name, args]) => ({
    [name]: args === null || args === '' ? [] : asList(args),
    message,
  }));
}
