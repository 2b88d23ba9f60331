import type { Issue, Visit } from '../inspector/internal.js';
import {
  Clues,
  escaped,
  Findings,
  isFreeText,
  isSubmitted,
  MASK,
  maskTexts,
  readsAsWord,
  type Sparing,
  withoutReceived,
} from '../secrets/secrets.js';
import { remembered } from '../support/groups.js';
import { partAt, textsIn } from '../support/parts.js';

/** A shorter value of another field, such as `email`, is likelier a word of the sentence than a quotation. */
const DISTINCTIVE_LENGTH = 8;
/** Characters compared for one report. A body could otherwise ask for its size squared. */
const BUDGET = 20_000_000;
/** What looking at one value costs, in those terms. */
const VALUE_COST = 50;
const WORD_CHARACTER = /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\d]/u;

/** Takes every submitted value, secret or not, out of the messages of one report. */
export class Unquoter {
  /** The data as it was submitted and as it was converted. */
  readonly #forms: readonly unknown[];
  readonly #byMessage = new Map<string, string | undefined>();
  readonly #byValue = new Map<unknown, ReadonlySet<string>>();
  #distinctive: ReadonlySet<string> | undefined;
  #firm: ReadonlySet<string> | undefined;
  #budget = BUDGET;

  /** A report of another installed copy has no `visit`. `variables` are the values that variables gave. */
  constructor(
    private readonly visit: Visit | undefined,
    value: unknown,
    private readonly variables: unknown[],
    private readonly mask: string,
  ) {
    this.#forms = [...new Set([visit?.input, value])];
  }

  /** The message without values, or `undefined` if it could not be checked. */
  messageOf(issue: Issue): string | undefined {
    const { visit, mask } = this;
    const message = withoutReceived(issue).replaceAll(MASK, mask);
    if (!isFreeText(issue)) {
      // Our own sentences show only a rule's arguments, but one may be another field's value.
      const shown = Object.values(issue.params).filter((param) => typeof param === 'string');
      return maskTexts(
        message,
        shown.filter((param) => param.length >= DISTINCTIVE_LENGTH && this.#others().has(param)),
        mask,
        isPartOfWord,
      );
    }
    if (this.#budget < 0) return undefined;
    const sparesWords = issue.rule === 'custom' && !issue.source && (!visit || isSubmitted(visit));
    const isWord: Sparing = (text, at, within) =>
      sparesWords && readsAsWord(text, at, within) && !this.#isFirm(text);
    const own = this.#without(
      message,
      this.#spellingsAt(issue),
      (text, at, within) => isWord(text, at, within) && !this.#cluesOf(issue).names(text),
    );
    if (own === undefined) return undefined;
    return remembered(this.#byMessage, `${sparesWords}${own}`, () =>
      this.#without(own, [this.#others()], isWord),
    );
  }

  #spellingsAt({ segments }: Issue): ReadonlySet<string>[] {
    const values = this.#forms.map((data) => segments.reduce(partAt, data));
    return [...new Set(values)].map((value) => remembered(this.#byValue, value, () => spellings(value)));
  }

  #cluesOf({ segments }: Issue): Clues {
    const { visit } = this;
    return visit ? Findings.of(visit).cluesAt(visit, segments) : new Clues().along(segments, ...this.#forms);
  }

  /** Declared secrets and the values of variables never count as words of a sentence. */
  #isFirm(text: string): boolean {
    const { visit, variables } = this;
    this.#firm ??= spellings([
      variables,
      visit?.run.secrets,
      visit && Findings.of(visit).inInput.declared.texts,
    ]);
    return this.#firm.has(text);
  }

  #others(): ReadonlySet<string> {
    this.#distinctive ??= spellings(this.#forms, DISTINCTIVE_LENGTH);
    return this.#distinctive;
  }

  #without(message: string, sought: ReadonlySet<string>[], isWord: Sparing): string | undefined {
    const quoted: string[] = [];
    for (const texts of sought) {
      for (const text of texts) {
        this.#budget -= message.length + text.length + VALUE_COST;
        if (this.#budget < 0) return undefined;
        if (message.includes(text)) quoted.push(text);
      }
    }
    return maskTexts(message, quoted, this.mask, (...place) => isPartOfWord(...place) || isWord(...place));
  }
}

/** Each scalar in a value, in the ways that a message is likely to write it. */
function spellings(value: unknown, shortest = 1): Set<string> {
  const texts = new Set<string>();
  for (const given of textsIn(value)) {
    const text = given.trim();
    const forms = [text, text.toLowerCase(), text.toUpperCase(), /\W/.test(text) ? escaped(text) : text];
    for (const form of forms) {
      if (form.length < shortest) continue;
      // Bare, a value such as `a` or `to` cannot be told from the sentence around it.
      if (form.length <= 2 && /^[a-z]+$/i.test(form)) texts.add(`"${form}"`).add(`'${form}'`);
      else texts.add(form);
    }
  }
  return texts;
}

/** Whether a short text is here just a part of a longer word or number. */
function isPartOfWord(text: string, at: number, message: string): boolean {
  const joins = (left = '', right = ''): boolean => WORD_CHARACTER.test(left) && WORD_CHARACTER.test(right);
  return (
    text.length < DISTINCTIVE_LENGTH &&
    (joins(message[at - 1], text[0]) || joins(text.at(-1), message[at + text.length]))
  );
}
