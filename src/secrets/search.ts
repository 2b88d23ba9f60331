import type { Visit } from '../inspector/internal.js';
import { remembered } from '../support/groups.js';
import { hasParts, scalarText, textsIn } from '../support/parts.js';
import { type Key, type Segment, toSegments } from '../support/path.js';
import { Clues, type Step, walk } from './clues.js';
import { credentialsIn, looksSecret } from './guess.js';
import { MIN_PART, memoOf, Secrets } from './known.js';
import { spotOf } from './spot.js';

/** The secrets in a value, by how they are told. */
interface Found {
  /** With the misplaced ones. A group stands for all in it. */
  readonly declared: unknown[];
  /** The passwords in URLs and connection strings. */
  readonly credentials: string[];
  /** Those under a name that leaves no doubt. */
  readonly named: string[];
  readonly guessed: string[];
}

export function search(start: unknown, clues: Clues): Found {
  const found: Found = { declared: [], credentials: [], named: [], guessed: [] };
  const visit = ({ value, clues }: Step, earlier: readonly Step[]): unknown => {
    const text = scalarText(value);
    if (value === undefined || value === null) return undefined;
    if (clues.hides(value)) found.declared.push(value);
    else if (!text) return hasParts(value) && !earlier.some((other) => other.clues.equals(clues)) && value;
    else if (clues.suggests(text)) {
      found.guessed.push(text);
      const isNamed = clues.names(text);
      for (const secret of isNamed ? [text] : credentialsIn(text))
        if (secret.length >= MIN_PART) found[isNamed ? 'named' : 'credentials'].push(secret);
    }
    return undefined;
  };
  const first: Step = { value: start, clues };
  if (!hasParts(start)) visit(first, []);
  else
    walk(first, visit, (outer, value, key) => ({
      value,
      clues: outer.clues.at(key, outer.value),
    }));
  return found;
}

/** The values that look secret in what stands at a path. */
export function likelySecrets(value: unknown, path: readonly Segment[]): string[] {
  return search(value, new Clues().along(path)).guessed;
}

/** The kinds that an output may ask for. */
function sorted({ declared, credentials, named, guessed }: Found) {
  return {
    declared: new Secrets(declared),
    /** Those that never count as a word of a sentence. */
    firm: new Secrets([declared, credentials]),
    evident: new Secrets([declared, credentials, named]),
    guessed: new Secrets([...declared, ...credentials, ...guessed]),
  };
}

type Sorted = ReturnType<typeof sorted>;

/** Up to so many values, trying each on a message is much quicker than working out which are secrets. */
const FEW = 200;
/** A text that holds a credential, that a message may spell in another way, or that is long. */
const INTRICATE = /^.{256}|:\/\/|[=\\"\p{Cc}]|^[\s+0]|\s$/su;

/** The secrets in the data of a run. Each search is made once, for all of the run's output. */
export class Findings {
  readonly #root: Visit;
  readonly #isFinal: boolean;
  #inInput: Sorted | undefined;
  readonly #clues = new Map<Visit, Clues>();
  readonly #searched = new Map<unknown, [Clues, Sorted]>();
  readonly #nothing = sorted({ declared: [], credentials: [], named: [], guessed: [] });
  readonly #looks = new Map<string, boolean>();
  /** The texts of the input, if they are few and plain. */
  #few: string[] | false | undefined;

  static of(visit: Visit): Findings {
    visit = rootVisitOf(visit);
    const memo = memoOf(visit.run);
    if (!memo.findings || memo.findings.#isFinal !== visit.done) memo.findings = new Findings(visit);
    return memo.findings;
  }

  private constructor(root: Visit) {
    this.#root = root;
    this.#isFinal = root.done;
  }

  /** In all that the run was given. Its schemas may not have come to them yet. */
  get inInput(): Sorted {
    this.#inInput ??= this.in(this.#root.input, this.cluesAt(this.#root));
    return this.#inInput;
  }

  in(value: unknown, clues: Clues): Sorted {
    const [before, earlier] = this.#searched.get(value) ?? [];
    if (earlier && before?.signs.key === clues.signs.key && before?.equals(clues)) return earlier;
    const all = search(value, clues);
    // Most values are single and no secret, and thousands of them may each have a message.
    if (!hasParts(value) && !all.declared.length && !all.guessed.length) return this.#nothing;
    const found = sorted(all);
    this.#searched.set(value, [clues, found]);
    return found;
  }

  cluesAt(visit: Visit, key: Key = ''): Clues {
    const { parent, core, input } = visit;
    const start = remembered(this.#clues, visit, () =>
      parent ? this.cluesAt(parent, visit.key).inspectedBy(core) : new Clues(spotOf(visit)),
    );
    return start.along(toSegments(key), input);
  }

  looksSecret(text: string): boolean {
    return remembered(this.#looks, text, () => looksSecret([], text));
  }

  /** False if a message surely has nothing of the run's data in it, nor of the value that it is about. */
  mayQuote(message: string, own?: unknown): boolean {
    const { input } = this.#root;
    if (message.includes('"') || (own !== input && hasParts(own))) return true;
    if (this.#few === undefined) {
      const texts = textsIn(input).filter(({ length }) => length >= MIN_PART);
      this.#few = texts.length <= FEW && !texts.some((text) => INTRICATE.test(text)) && texts;
    }
    if (!this.#few) return true;
    const text = scalarText(own) ?? '';
    if (text.length >= MIN_PART && (INTRICATE.test(text) || message.includes(text))) return true;
    return this.#few.some((other) => message.includes(other));
  }
}

export function rootVisitOf(visit: Visit): Visit {
  return visit.parent ? rootVisitOf(visit.parent) : visit;
}

/** Whether the data was submitted. Only a `Config` and a variable say whether their values are text. */
export function isSubmitted(visit: Visit): boolean {
  return visit.origin?.describe?.(visit, '', undefined).isText === undefined;
}
