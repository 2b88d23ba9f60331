import { type Infer, SchemaInspector, type TypedSchema } from 'checkpoint-inspectors';
import { defineConfig } from 'checkpoint-inspectors/bootstrap';

const PEOPLE = {
  takenEmails: { type: 'list', items: { type: 'string', rules: ['email'] } },
} as const satisfies TypedSchema;

export type PeopleSettings = Infer<typeof PEOPLE>;

export const inspector = new SchemaInspector(PEOPLE);

// Sign up with one of these to see the duplicate lookup.
export default defineConfig({ takenEmails: ['taken@example.com'] });
