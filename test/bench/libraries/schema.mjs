import { SchemaInspector } from 'checkpoint-inspectors';
import { inspecting } from './peer.mjs';

const text = { type: 'string', rules: ['notBlank'] };

export const profile = inspecting(
  new SchemaInspector({
    person: { firstName: text, lastName: text, email: { type: 'string', rules: ['email'] } },
    company: {
      name: text,
      address: text,
      city: text,
      state: text,
      zipCode: { type: 'string', rules: [{ postalCode: ['US'] }] },
    },
  }),
);

export const order = inspecting(
  new SchemaInspector({
    items: {
      type: 'list',
      items: {
        sku: text,
        quantity: { type: 'integer', rules: [{ min: [1] }] },
        price: { type: 'number', rules: ['positive'] },
      },
    },
  }),
);
