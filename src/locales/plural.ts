/** A noun's forms by plural category. A category that is left out takes `other`. */
export type PluralForms = Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

const rulesByLanguage: Record<string, Intl.PluralRules> = {};

/** The form of a noun that follows `count` in a language. */
export function plural(language: string, count: unknown, forms: PluralForms): string {
  rulesByLanguage[language] ??= new Intl.PluralRules(language);
  return forms[rulesByLanguage[language].select(Number(count))] ?? forms.other;
}
