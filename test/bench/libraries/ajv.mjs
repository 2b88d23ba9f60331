import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { NOT_BLANK, peer, ZIP } from './peer.mjs';

const ajv = addFormats(new Ajv({ allErrors: true }));
const text = { type: 'string', pattern: NOT_BLANK.source };
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });

function using(schema) {
  const validate = ajv.compile(schema);
  return peer(
    (data) => (validate(data) ? undefined : validate.errors),
    ({ instancePath, params }) =>
      instancePath.slice(1).replaceAll('/', '.') +
      (params.missingProperty ? `.${params.missingProperty}` : ''),
  );
}

export const profile = using(
  object({
    person: object({ firstName: text, lastName: text, email: { type: 'string', format: 'email' } }),
    company: object({
      name: text,
      address: text,
      city: text,
      state: text,
      zipCode: { type: 'string', pattern: ZIP.source },
    }),
  }),
);
export const order = using(
  object({
    items: {
      type: 'array',
      items: object({
        sku: text,
        quantity: { type: 'integer', minimum: 1 },
        price: { type: 'number', exclusiveMinimum: 0 },
      }),
    },
  }),
);
