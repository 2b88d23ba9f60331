import { type BuiltRule, type Message, NO_PARAMS, type Params } from './rule.js';

/** A language for the built-in messages, as `checkpoint-inspectors/locales/*` export them. */
export interface Locale {
  /** A BCP 47 tag, such as `pt-BR`. */
  readonly code: string;
  /** What stands for `{field}`, given the check's label if it has one. */
  readonly field: (label?: string) => string;
  /** By rule name, or `name.variant`. A missing entry falls back to English. */
  readonly messages: Readonly<Record<string, Message>>;
}

/** What a failure needs in order to be worded. Every built rule is one. */
export type Fault = Pick<BuiltRule, 'name' | 'message' | 'messageKey' | 'params'>;

export function fault(name: string, message: Message, params = NO_PARAMS, messageKey = name): Fault {
  return { name, message, messageKey, params };
}

export const INVALID: Fault = /* @__PURE__ */ fault('invalid', '{field} is not valid');
export const NOT_A_LIST: Fault = /* @__PURE__ */ fault('arrayType', '{field} must be a list');

export function tooDeep(limit: number): Fault {
  return fault('depthLimit', '{field} is nested deeper than the limit of {limit} levels', { limit });
}

export function checkLocale(locale: Locale | undefined): Locale | undefined {
  if (locale && !locale.messages) {
    throw new TypeError('A locale is an object: import it from checkpoint-inspectors/locales/…');
  }
  return locale;
}

export function render(message: Message, params: Params, field: string): string {
  const sentence = typeof message === 'string' ? message : message(params);
  // A scan by hand: `replace` with a callback was the largest cost of an invalid run.
  let text = '';
  let done = 0;
  for (let open = sentence.indexOf('{'); open >= 0; open = sentence.indexOf('{', open + 1)) {
    const close = sentence.indexOf('}', open);
    if (close < 0) break;
    const name = sentence.slice(open + 1, close);
    if (name !== 'field' && !Object.hasOwn(params, name)) continue;
    const param = name === 'field' ? field : params[name];
    text += sentence.slice(done, open) + (Array.isArray(param) ? param.join(', ') : param);
    done = close + 1;
  }
  return text + sentence.slice(done);
}
