import { z } from 'zod';
import { NOT_BLANK, peer, ZIP } from './peer.mjs';

const text = z.string().regex(NOT_BLANK);
const using = (schema) =>
  peer(
    (data) => schema.safeParse(data).error?.issues,
    (issue) => issue.path.join('.'),
  );

export const profile = using(
  z.object({
    person: z.object({ firstName: text, lastName: text, email: z.email() }),
    company: z.object({ name: text, address: text, city: text, state: text, zipCode: z.string().regex(ZIP) }),
  }),
);
export const order = using(
  z.object({
    items: z.array(z.object({ sku: text, quantity: z.int().min(1), price: z.number().positive() })),
  }),
);
