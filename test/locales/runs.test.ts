import { describe, expect, it } from 'vitest';
import { Inspector, SchemaInspector, Validator } from '../../src/index.js';
import { Inspector as LeanInspector } from '../../src/lean.js';
import { LOCALES } from './locales.js';

function checking(rules, label?, Base: typeof Inspector = Inspector) {
  return new (class extends Base {
    validate(data) {
      this.check('value', data.value, rules, { label });
    }
  })();
}

const said = (inspector, value, options?) => inspector.run({ value }, options).getMessages('value');

describe.each([
  ['de', 'Dieses Feld ist erforderlich', 'E-Mail', 'Das Feld „E-Mail“ muss eine Länge von 2 bis 80 haben'],
  ['es', 'Este campo es obligatorio', 'Señas', 'El campo «Señas» debe tener una longitud de entre 2 y 80'],
  [
    'fr',
    'Ce champ est obligatoire',
    'Ville',
    'Le champ «\u00a0Ville\u00a0» doit avoir une longueur comprise entre 2 et 80',
  ],
  ['pt-BR', 'Este campo é obrigatório', 'Senha', 'O campo “Senha” deve ter um tamanho entre 2 e 80'],
  ['ja', 'この項目は必須です', '氏名', '「氏名」の長さは2以上80以下にしてください'],
  ['zh-CN', '此字段为必填项', '姓名', '“姓名”的长度必须在 2 到 80 之间'],
])('%s', (code, required, label, tooShort) => {
  const locale = LOCALES[code];
  const validator = new Validator({ locale });

  it.each([
    ['without a label', ['notOptional'], undefined, '', required],
    ['with an empty label', ['notOptional'], '', '', required],
    ['with a label', [{ length: [2, 80] }], label, 'x', tooShort],
  ])('speaks through a Validator and through one run, %s', (_, rules, label, value, message) => {
    expect(said(checking(rules, label).setValidator(validator), value)).toEqual([message]);
    expect(said(checking(rules, label), value, { locale })).toEqual([message]);
  });

  it('works with the lean Inspector', () => {
    expect(said(checking(['notOptional'], undefined, LeanInspector as never), '', { locale })).toEqual([
      required,
    ]);
  });

  it.each([
    [{ alpha: ['-'] }, '-'],
    [{ in: [['red', 'green']] }, 'red, green'],
    [{ decimal: [3] }, '3'],
    [{ minAge: ['18'] }, '18'],
    [{ before: ['2030-12-31'] }, '2030-12-31'],
    [{ fileSize: [null, '2MB'] }, '2 MB'],
    [{ creditCard: ['visa'] }, 'Visa'],
    [{ ip: ['*', 6] }, 'IPv6'],
    [{ optional: [{ min: [5] }] }, '5'],
  ])('fills in %j', (rule, shown) => {
    const [message] = said(checking([rule]), '?', { locale });
    expect(message).toContain(locale.field());
    expect(message).toContain(shown);
    expect(message).not.toMatch(/[{}]|must/);
  });
});

const { de, fr } = LOCALES;

it('lets one run choose another language, for that run only', () => {
  const inspector = checking(['notOptional']);
  expect(said(inspector, '', { locale: fr })).toEqual(['Ce champ est obligatoire']);
  expect(said(inspector, '')).toEqual(['This field is required']);
  inspector.setValidator(new Validator({ locale: de }));
  expect(said(inspector, '', { locale: fr })).toEqual(['Ce champ est obligatoire']);
  expect(said(inspector, '')).toEqual(['Dieses Feld ist erforderlich']);
});

it('prints a label as it is, braces included', () => {
  expect(said(checking([{ min: [5] }], '{min} $&'), 1, { locale: de })).toEqual([
    'Das Feld „{min} $&“ muss einen Wert von mindestens 5 haben',
  ]);
});

it('translates what a schema logs', () => {
  const inspector = new SchemaInspector({ server: { port: { type: 'integer' }, host: { type: 'string' } } });
  expect(
    inspector.run({ server: { port: 'x', host: 'a', hots: 'b' } }, { locale: de }).getMessages(),
  ).toEqual({
    'server.port': ['Dieses Feld muss eine ganze Zahl enthalten'],
    'server.hots': ['Dieser Schlüssel ist unbekannt. Meinten Sie „host“?'],
  });
});
