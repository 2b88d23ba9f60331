export interface Person {
  firstName: string;
  lastName: string;
  email: string;
  phone?: string;
}

export interface Company {
  name: string;
  website?: string;
  address: string;
  city: string;
  state: string;
  zipCode: string;
}

export interface Contact {
  name: string;
  email: string;
}

export interface Profile {
  person: Person;
  company: Company;
  contacts: Contact[];
  topics?: string[];
}

export const MAX_CONTACTS = 5;

export const TOPICS = { releases: 'Releases', security: 'Security', events: 'Events' };
export const MAX_TOPICS = 2;
