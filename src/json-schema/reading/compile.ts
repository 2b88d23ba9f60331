import type { ValidateFunction } from 'ajv';
import { type Allowance, errorsOf, limitErrors, newAjv } from './ajv/ajv.js';
import { Unevaluated } from './ajv/unevaluated.js';
import { DocumentError, toDocument } from './documents/documents.js';
import { draftSchemaAt, settleDraft } from './documents/drafts.js';
import { link } from './documents/link.js';
import { References } from './documents/references.js';
import type { Finding } from './findings/finding.js';
import { type Outline, Outlines } from './outline.js';

/** A JSON Schema, ready to run. */
export interface Compiled {
  readonly outline: Outline;
  errorsOf(data: unknown, allowance?: Allowance): readonly Finding[];
}

/** Throws a `DocumentError` for a schema that cannot be used. `others` are by their addresses. */
export function compile(schema: unknown, others: readonly (readonly [string, unknown])[]): Compiled {
  const main = toDocument(schema, '');
  const rest = others.map(([uri, other]) => toDocument(other, uri.replace(/#$/, '')));
  const { ajv, library } = newAjv('2020-12');
  const draft = settleDraft(main);
  try {
    const references = new References(ajv.opts.uriResolver.resolve);
    for (const document of rest) references.add(document, settleDraft(document, draft));
    const { root, targets } = link(references.add(main, draft), references, (address) => {
      const document = draftSchemaAt(address, draft);
      if (document) references.add(document, document.draft ?? draft);
    });
    const unevaluated = new Unevaluated(ajv, targets);
    unevaluated.install(library);
    let current: Allowance;
    limitErrors(ajv, library, () => current);
    for (const [key, target] of targets) ajv.addSchema(target, `${key}`);
    const validate = ajv.getSchema(root) as ValidateFunction;
    return {
      outline: new Outlines(targets).of(targets.get(root)),
      errorsOf(data, allowance = { most: Infinity, isSpent: false }) {
        current = allowance;
        try {
          return errorsOf(validate, data);
        } finally {
          unevaluated.forget();
        }
      },
    };
  } catch (error) {
    throw error instanceof DocumentError ? error : new DocumentError('', [], (error as Error).message);
  }
}
