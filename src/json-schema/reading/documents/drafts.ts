import type { Ajv, ValidateFunction } from 'ajv';
import { render } from '../../../inspector/internal.js';
import { segmentsAt } from '../../pointer.js';
import { forEachSchema } from '../../walk.js';
import { type Draft, errorsOf, newAjv } from '../ajv/ajv.js';
import { FaultChooser } from '../findings/closest.js';
import { wordingOf } from '../findings/wording.js';
import { Outlines } from '../outline.js';
import { DocumentError, draftOf, type SchemaDocument, toDocument } from './documents.js';

const NEWEST_FIRST: readonly Draft[] = ['2020-12', '2019-09', '07'];

/** A mistake in these changes no verdict, and published schemas have many. */
const ANNOTATION = /\/(title|description|\$comment|examples|deprecated|readOnly)$/;

/** They hold only the drafts' own schemas, which are slow to compile. */
const shared: Partial<Record<Draft, Ajv>> = {};

function ajvOf(draft: Draft): Ajv {
  shared[draft] ??= newAjv(draft).ajv;
  return shared[draft];
}

/**
 * The first draft in which a schema is right: its own, then that of the main schema, and if it names
 * none the newest. Throws a `DocumentError` if there is none.
 */
export function settleDraft(document: SchemaDocument, main?: Draft): Draft {
  const drafts = document.draft ? [document.draft, main] : [main, ...NEWEST_FIRST];
  let first: DocumentError | undefined;
  for (const draft of new Set(drafts)) {
    const error = draft && faultIn(document, ajvOf(draft));
    if (draft && !error) return draft;
    first ??= error;
  }
  throw first;
}

/** The schema of a draft or of one of its vocabularies, which Ajv brings along. */
export function draftSchemaAt(address: string, main: Draft): SchemaDocument | undefined {
  if (!address.startsWith('json-schema.org/', address.indexOf('//') + 2)) return undefined;
  const schema = ajvOf(draftOf(address.replace(/meta\/.*/, 'schema')) ?? main).getSchema(address)?.schema;
  if (!schema) return undefined;
  const document = toDocument(schema, address);
  // Formats are only annotations there.
  forEachSchema(document.root, (part) => delete part.format);
  return document;
}

/** Checks a schema against the schema of its draft. */
function faultIn({ root, uri }: SchemaDocument, ajv: Ajv): DocumentError | undefined {
  const errors = errorsOf(ajv.getSchema(`${ajv.defaultMeta()}`) as ValidateFunction, root);
  const outlines = new Outlines(new Map());
  const finding = new FaultChooser(outlines)
    .of(errors)
    .find(({ keyword, instancePath }) => keyword !== 'uniqueItems' && !isAnnotation(instancePath));
  if (!finding) return undefined;
  const { fault, key } = wordingOf(finding, outlines, false, { suggestionSteps: Infinity });
  const place = [...segmentsAt(finding.instancePath, root), ...(key === undefined ? [] : [key])];
  return new DocumentError(uri, place, render(fault.message, fault.params, 'it'));
}

function isAnnotation(pointer: string): boolean {
  return ANNOTATION.test(pointer) && !/\/properties\/[^/]*$/.test(pointer);
}
