import type { Profile } from './profile.js';

/** What was typed into the form's boxes, whatever the shape of the body. Other keys are left behind. */
export function readForm(body: Record<string, unknown>): Profile {
  const contacts: unknown[] = Array.isArray(body.contacts) ? body.contacts : [];
  return {
    person: texts(body.person, ['firstName', 'lastName', 'email', 'phone']),
    company: texts(body.company, ['name', 'website', 'address', 'city', 'state', 'zipCode']),
    contacts: contacts.map((contact) => texts(contact, ['name', 'email'])),
  };
}

function texts<Key extends string>(group: unknown, keys: Key[]): Record<Key, string> {
  const entries = keys.map((key) => {
    const value: unknown = Object(group)[key];
    return [key, typeof value === 'string' ? value : ''];
  });
  return Object.fromEntries(entries);
}
