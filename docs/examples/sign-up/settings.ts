import type { Infer, Schema } from 'checkpoint-inspectors';

export const SERVER = {
  port: { type: 'integer', rules: [{ between: [0, 65535] }], env: 'PORT' },
  grace: { type: 'duration' },
} as const satisfies Schema;

export const PEOPLE = {
  takenEmails: { type: 'list', items: { type: 'string', rules: ['email'] } },
} as const satisfies Schema;

export type ServerSettings = Infer<typeof SERVER>;
export type PeopleSettings = Infer<typeof PEOPLE>;
