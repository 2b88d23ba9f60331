import { refuse } from '../../support/misuse.js';
import { type BuiltRule, type Message, NO_PARAMS, type Params } from '../rule.js';

/** A language for the built-in messages, as `checkpoint-inspectors/locales/*` export them. */
export interface Locale {
  /** A BCP 47 tag, such as `pt-BR`. */
  readonly code: string;
  /** What stands for `{field}`, given the check's label if it has one. */
  readonly field: (label?: string) => string;
  /** By rule name, `name.variant`, or `custom.name` for your own rules. A missing entry falls back to English. */
  readonly messages: Readonly<Record<string, Message>>;
}

/** What a failure needs in order to be worded. Every built rule is one. */
export type Fault = Omit<BuiltRule, 'test' | 'link'>;

export function fault(name: string, message: Message, params = NO_PARAMS, messageKey = name): Fault {
  return { name, message, messageKey, params };
}

/** The same fault under a message that stands for all the rules of a field, if there is one. No locale has the empty key. */
export function reworded(cause: Fault, message: Message | undefined): Fault {
  return message ? { ...cause, message, messageKey: '' } : cause;
}

/** Its message, if the application chose that. No locale then replaces it. */
export function ownMessage(cause: Fault): Message | undefined {
  const { message, messageKey, stockMessage = message } = cause;
  return messageKey && message === stockMessage ? undefined : message;
}

export const INVALID: Fault = /* @__PURE__ */ fault('invalid', '{field} is not valid');
export const NOT_SINGLE: Fault = /* @__PURE__ */ fault('singleValue', '{field} must be a single value');
export const NOT_AN_OBJECT: Fault = /* @__PURE__ */ fault('objectType', '{field} must be a group of fields');
export const NOT_A_LIST: Fault = /* @__PURE__ */ fault('arrayType', '{field} must be a list');

export function tooDeep(limit: number): Fault {
  return fault('depthLimit', '{field} is nested deeper than the limit of {limit} levels', { limit });
}

/** The sentence for a fault. */
export function word(fault: Fault, override?: Message, locale?: Locale, label?: string): string {
  const { message, params } = fault;
  if (!override && !locale && !label && typeof message === 'string') {
    fault.plainText ??= render(message, params);
    return fault.plainText;
  }
  if (locale && !locale.messages) refuse('Import the locale from /locales');
  return render(
    override ?? locale?.messages[fault.messageKey] ?? message,
    params,
    locale?.field(label) ?? label,
  );
}

export function render(message: Message, params: Params, field = 'This field'): string {
  const sentence = typeof message === 'string' ? message : message(params);
  if (!sentence.includes('{')) return sentence;
  return sentence.replace(/\{(\w+)\}/g, (whole, name: string) =>
    name === 'field' ? field : Object.hasOwn(params, name) ? [params[name]].flat().join(', ') : whole,
  );
}
