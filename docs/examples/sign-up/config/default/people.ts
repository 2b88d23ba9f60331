import { type Infer, type Schema, SchemaInspector } from 'checkpoint-inspectors';
import { defineConfig } from 'checkpoint-inspectors/bootstrap';

const PEOPLE = {
  takenEmails: { type: 'list', items: { type: 'string', rules: ['email'] } },
} as const satisfies Schema;

export type PeopleSettings = Infer<typeof PEOPLE>;

export const inspector = new SchemaInspector(PEOPLE);

// Sign up with one of these to see the duplicate lookup.
export default defineConfig({ takenEmails: ['taken@example.com'] });
