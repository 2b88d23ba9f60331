import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as rules from '../../rules/all.js';
import { HTTP_MESSAGES } from '../../src/http/messages.js';
import * as engine from '../../src/inspector/reports/messages.js';
import { JSON_SCHEMA_MESSAGES } from '../../src/json-schema/reading/messages.js';
import { SCHEMA_MESSAGES } from '../../src/schema/faults.js';
import { MODULES } from './locales.js';

const SOURCES = [
  ...Object.values(rules).flatMap(({ name, message, variants }) => [
    [name, message],
    ...Object.entries(variants).map(([variant, text]) => [`${name}.${variant}`, text]),
  ]),
  ...[...Object.values(engine), engine.tooDeep(1)].flatMap((value) =>
    'messageKey' in value ? [[value.messageKey, value.message]] : [],
  ),
  ...[SCHEMA_MESSAGES, HTTP_MESSAGES, JSON_SCHEMA_MESSAGES].flatMap(Object.entries),
];
const ENGLISH = Object.fromEntries(SOURCES);

const PLACEHOLDER = /\{\w+\}/g;
const ENGLISH_WORD = /(?<!\p{L})(must|be|is|the|this|of|or|and|not|with|valid|field|request)(?!\p{L})/iu;
const SCRIPTS = { ja: /\p{sc=Hiragana}/u, 'zh-CN': /^(?!.*[\p{sc=Hiragana}\p{sc=Katakana}]).*\p{sc=Han}/u };

const placeholders = (text) => (text.match(PLACEHOLDER) ?? []).sort();

/** A message in each of its plural forms. */
function sentences(message, english) {
  if (typeof message === 'string') return [message];
  const names = placeholders(english).map((placeholder) => placeholder.slice(1, -1));
  return [0, 1, 2, 1e6].map((count) => message(Object.fromEntries(names.map((name) => [name, count]))));
}

it('gives each key one English sentence', () => {
  expect(SOURCES.filter(([key, text]) => ENGLISH[key] !== text)).toEqual([]);
});

it('has an entry in the package for each language, and no other', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.keys(exports).filter((entry) => entry.startsWith('./locales/'));
  expect(entries.sort()).toEqual(MODULES.map(([code]) => `./locales/${code}`).sort());
});

describe.each(MODULES)('%s', (code, module) => {
  const { messages } = module.default;
  const keysWhere = (isWrong) =>
    Object.keys(ENGLISH).filter(
      (key) =>
        key in messages && sentences(messages[key], ENGLISH[key]).some((text) => isWrong(text, ENGLISH[key])),
    );

  it('is exported as the default and by name', () => {
    expect({ ...module }).toEqual({ default: module.default, [code.replace('-', '')]: module.default });
    expect(module.default.code).toBe(code);
  });

  it('misses no key', () => {
    expect(Object.keys(ENGLISH).filter((key) => !messages[key])).toEqual([]);
  });

  it('has no stale key', () => {
    expect(Object.keys(messages).filter((key) => !ENGLISH[key])).toEqual([]);
  });

  it('uses the placeholders of the English', () => {
    expect(keysWhere((text, english) => `${placeholders(text)}` !== `${placeholders(english)}`)).toEqual([]);
  });

  it('keeps the figures and examples of the English', () => {
    const literals = (text) => text.match(/#\w+|\d[\w.]*|\w+\/[\w/-]+|https?:/g) ?? [];
    expect(keysWhere((text, english) => literals(english).some((part) => !text.includes(part)))).toEqual([]);
  });

  it('leaves nothing in English', () => {
    const isEnglish = (text, english) =>
      text === english ||
      ENGLISH_WORD.test(text.replace(PLACEHOLDER, '')) ||
      SCRIPTS[code]?.test(text) === false;
    expect(keysWhere(isEnglish)).toEqual([]);
  });

  it('has no markup, ASCII quote, stray space or final full stop', () => {
    const untidy = /[<>&"'`]|^\s|\s\s|[\s.。]$/;
    expect(keysWhere((text) => untidy.test(text))).toEqual([]);
    expect(module.default.field()).not.toMatch(untidy);
    expect(module.default.field('E-Mail')).not.toMatch(untidy);
  });
});
