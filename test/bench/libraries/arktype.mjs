import { type } from 'arktype';
import { NOT_BLANK, peer, ZIP } from './peer.mjs';

const using = (schema) =>
  peer(
    (data) => {
      const result = schema(data);
      return result instanceof type.errors ? result : undefined;
    },
    (issue) => issue.path.join('.'),
  );

export const profile = using(
  type({
    person: { firstName: NOT_BLANK, lastName: NOT_BLANK, email: 'string.email' },
    company: { name: NOT_BLANK, address: NOT_BLANK, city: NOT_BLANK, state: NOT_BLANK, zipCode: ZIP },
  }),
);
export const order = using(
  type({ items: type({ sku: NOT_BLANK, quantity: 'number.integer >= 1', price: 'number > 0' }).array() }),
);
