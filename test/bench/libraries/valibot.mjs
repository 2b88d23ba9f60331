import * as v from 'valibot';
import { NOT_BLANK, peer, ZIP } from './peer.mjs';

const text = v.pipe(v.string(), v.regex(NOT_BLANK));
const using = (schema) => peer((data) => v.safeParse(schema, data).issues, v.getDotPath);

export const profile = using(
  v.object({
    person: v.object({ firstName: text, lastName: text, email: v.pipe(v.string(), v.email()) }),
    company: v.object({
      name: text,
      address: text,
      city: text,
      state: text,
      zipCode: v.pipe(v.string(), v.regex(ZIP)),
    }),
  }),
);
export const order = using(
  v.object({
    items: v.array(
      v.object({
        sku: text,
        quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
        price: v.pipe(v.number(), v.gtValue(0)),
      }),
    ),
  }),
);
