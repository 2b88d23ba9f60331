/** A rule with one list of arguments: the values it passes and fails, and what it then says after `{field}`. */
interface Case {
  args?: unknown[];
  pass?: unknown[];
  fail?: unknown[];
  says?: string;
}

/** For each rule, its cases, and the lists of arguments that it refuses. */
export type Tables = Record<string, (Case | { refuses: unknown[][] })[]>;
