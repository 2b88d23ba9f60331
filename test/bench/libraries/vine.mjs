import vine from '@vinejs/vine';
import { NOT_BLANK, peer } from './peer.mjs';

const text = () => vine.string().regex(NOT_BLANK);

function using(fields) {
  const validator = vine.compile(vine.object(fields));
  return peer(
    async (data) => (await validator.tryValidate(data))[0]?.messages,
    (issue) => issue.field,
  );
}

export const profile = using({
  person: vine.object({ firstName: text(), lastName: text(), email: vine.string().email() }),
  company: vine.object({
    name: text(),
    address: text(),
    city: text(),
    state: text(),
    zipCode: vine.string().postalCode({ countryCode: ['US'] }),
  }),
});
export const order = using({
  items: vine.array(
    vine.object({
      sku: text(),
      quantity: vine.number().withoutDecimals().min(1),
      price: vine.number().positive(),
    }),
  ),
});
