import type { Run } from '../../../inspector/internal.js';
import { remembered } from '../../../support/groups.js';
import { isPlainObject } from '../../../support/plain-object.js';
import { nearest, type SuggestionBudget } from '../../../support/suggest.js';
import { pointerTo } from '../../pointer.js';
import type { JsonSchema } from '../../types.js';
import type { Outline, Outlines } from '../outline.js';
import { demandedKeys } from './demanded-keys.js';
import { choicesOf, type Finding, isAboutMissingKeys, wantedTypes } from './finding.js';

/** One alternative of an `anyOf` or `oneOf`. */
interface Branch {
  readonly schema: unknown;
  readonly outline: Outline;
  readonly findings: readonly Finding[];
  /** Without those that converting text would settle. */
  readonly faults: readonly Finding[];
}

/** A value that fails one of these was probably meant for another branch, the more so the later it stands. */
const NARROW = ['enum', 'pattern', 'const'];

/** Cuts Ajv's errors down to those worth reading: of each failed union, only the closest branch's. */
export class FaultChooser {
  constructor(
    readonly outlines: Outlines,
    readonly isConvertible?: (finding: Finding) => boolean,
    readonly run?: Run,
  ) {}

  of(errors: readonly Finding[]): Finding[] {
    const { isConvertible } = this;
    const found: Finding[] = [];
    // From the end, since a keyword's own error follows those of its subschemas.
    for (let at = errors.length - 1; at >= 0; at--) {
      const error = errors[at] as Finding;
      const bounds = error.params.bounds as number[] | undefined;
      if (!bounds) {
        if (error.keyword !== 'if') found.push(error);
        continue;
      }
      const offset = at - (bounds.at(-1) as number);
      const starts = bounds.map((bound) => bound + offset);
      at = starts[0] as number;
      if (error.keyword === 'anyOf' || (error.keyword === 'oneOf' && !error.params.passingSchemas)) {
        const branches = (error.schema as unknown[]).map((schema, index): Branch => {
          const findings = this.of(errors.slice(starts[index], starts[index + 1]));
          const faults = isConvertible ? findings.filter((finding) => !isConvertible(finding)) : findings;
          return { schema, outline: this.outlines.of(schema), findings, faults };
        });
        for (const finding of closest(error, branches, this.#budgetFor(branches)).toReversed())
          found.push(finding);
      } else found.push(error);
    }
    return this.#withoutEchoes(found.reverse());
  }

  /** None where the choice of a branch can change the verdict: by converting text, or in a partial run. */
  #budgetFor(branches: readonly Branch[]): SuggestionBudget | undefined {
    const mayPass = ({ faults, findings }: Branch): boolean =>
      faults.length < findings.length || (!!this.run?.options.partial && faults.every(isAboutMissingKeys));
    // Neither makes a branch take a key that it refuses outright.
    const isLost = ({ schema, faults }: Branch): boolean => {
      const own = this.outlines.targets.get((schema as JsonSchema).$ref) ?? schema;
      return faults.some(
        ({ keyword, parentSchema }) => keyword === 'additionalProperties' && parentSchema === own,
      );
    };
    return branches.some(mayPass) && !branches.every(isLost) ? undefined : this.run;
  }

  /** A failed subschema evaluates no keys, so `unevaluatedProperties` goes on to refuse the right ones. */
  #withoutEchoes(findings: Finding[]): Finding[] {
    const isUnevaluated = ({ keyword }: Finding): boolean => keyword === 'unevaluatedProperties';
    if (!findings.some(isUnevaluated)) return findings;
    const isSuspect = (finding: Finding): boolean => {
      if (!isUnevaluated(finding)) return false;
      return this.outlines.of(finding.parentSchema).lists(finding.params.key as string);
    };
    const failed = new Set<string>();
    for (const finding of findings) {
      if (isSuspect(finding)) continue;
      const parts = finding.instancePath.split('/');
      // An unknown key beside the suspect fails no subschema of their object.
      if (isUnevaluated(finding)) parts.pop();
      for (; parts.length; parts.pop()) failed.add(parts.join('/'));
    }
    return findings.filter((finding) => !(isSuspect(finding) && failed.has(finding.instancePath)));
  }
}

function closest(union: Finding, all: readonly Branch[], budget?: SuggestionBudget): readonly Finding[] {
  const { instancePath, data } = union;
  const own = new Map<Branch, Finding[]>();
  const here = (branch: Branch): Finding[] =>
    remembered(own, branch, () => branch.faults.filter((fault) => fault.instancePath === instancePath));
  const ready = all.find(({ faults }) => !faults.length);
  if (ready) return ready.findings.length ? ready.findings : [union];

  let branches = all.filter((branch) => !here(branch).some(wantedTypes));
  const refusal = mergedChoices(branches.length ? branches : all, instancePath);
  if (refusal) return [refusal];
  if (!branches.length) {
    const types = new Set(all.flatMap((branch) => here(branch).map(wantedTypes).find(Boolean) ?? []));
    return [types.size ? { ...union, keyword: 'type', schema: [...types], params: {} } : union];
  }

  const keys = isPlainObject(data) ? Object.keys(data) : [];
  for (const tag of tagsOf(branches, keys)) {
    const pointer = pointerTo(instancePath, tag);
    const tagged = branches.filter(({ faults }) => !choicesAt(faults, pointer));
    if (!tagged.length) return [mergedChoices(branches, pointer) as Finding];
    branches = tagged;
  }
  // Without its tag, nothing says which of the branches was meant.
  const lacks = ({ params }: Finding): string => params.missingProperty as string;
  const missingTag = tagsOf(branches, here(branches[0] as Branch).map(lacks)).find((tag) =>
    branches.every((branch) => here(branch).map(lacks).includes(tag)),
  );
  if (missingTag !== undefined)
    return here(branches[0] as Branch).filter((fault) => lacks(fault) === missingTag);

  const candidates = branches;
  const costs: ((branch: Branch) => number)[] = [
    (branch) => here(branch).reduce((most, { keyword }) => Math.max(most, NARROW.indexOf(keyword)), -1),
    ({ outline }) => keys.filter((key) => !outline.lists(key) && !nearest(key, outline.keys, budget)).length,
    (branch) => here(branch).length,
    ({ faults }) => faults.filter(wantedTypes).length,
    ({ faults }) => faults.length,
  ];
  for (const cost of costs) {
    if (branches.length === 1) break;
    const amounts = branches.map(cost);
    const least = Math.min(...amounts);
    branches = branches.filter((_, at) => amounts[at] === least);
  }
  const lacksOneKey = (branch: Branch): boolean =>
    branch.faults.length === 1 && here(branch)[0]?.keyword === 'required';
  const wanted = new Set(branches.every(lacksOneKey) ? branches.flatMap(here).map(lacks) : []);
  if (wanted.size > 1) return [{ ...union, keyword: 'requiredKeys', schema: [...wanted], params: {} }];
  return withConflict(union, branches[0] as Branch, candidates);
}

/** Where two branches each refuse the key that the other needs, neither key is unknown: they conflict. */
function withConflict(union: Finding, best: Branch, all: readonly Branch[]): readonly Finding[] {
  const refusedKey = ({ instancePath, params }: Finding): unknown =>
    instancePath === union.instancePath ? params.additionalProperty : undefined;
  const keysAgainst = ({ schema, outline }: Branch, other: Branch): string[] => {
    const demanded = demandedKeys(schema, union.data, outline.outlines.targets);
    const refused = new Set(demanded.length ? other.faults.map(refusedKey) : []);
    return demanded.filter((key) => refused.has(key));
  };
  const rival = all.find((other) => keysAgainst(other, best).length && keysAgainst(best, other).length);
  if (!rival) return best.findings;
  const keys = [...keysAgainst(best, rival), ...keysAgainst(rival, best)];
  const rest = best.findings.filter((finding) => !keys.includes(refusedKey(finding) as string));
  return [{ ...union, keyword: 'conflictingKeys', schema: keys, params: {} }, ...rest];
}

/** The keys that tell branches apart: more than one branch names values for them, and not the same ones. */
function tagsOf(branches: readonly Branch[], keys: readonly (string | undefined)[]): string[] {
  const kinds = (key: string): number => {
    const named = branches.map(({ outline }) => (outline.keys.has(key) ? outline.at(key).choices : []));
    return new Set(named.filter(({ length }) => length).map((choices) => JSON.stringify(choices))).size;
  };
  return keys
    .flatMap((key) => (key === undefined ? [] : [{ key, count: kinds(key) }]))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .map(({ key }) => key);
}

function choicesAt(faults: readonly Finding[], pointer: string): Finding | undefined {
  return faults.find((fault) => fault.instancePath === pointer && choicesOf(fault));
}

/** One `enum` for all the branches, if each of them wants certain values at the pointer. */
function mergedChoices(branches: readonly Branch[], pointer: string): Finding | undefined {
  const refusals = branches.flatMap(({ faults }) => choicesAt(faults, pointer) ?? []);
  if (!refusals[0] || refusals.length < branches.length) return undefined;
  const choices = new Set(refusals.flatMap((refusal) => choicesOf(refusal) ?? []));
  return { ...refusals[0], keyword: 'enum', schema: [...choices] };
}
