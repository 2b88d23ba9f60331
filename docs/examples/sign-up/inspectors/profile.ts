import { Inspector, type Unchecked, Validator } from 'checkpoint-inspectors';
import type { People } from '../people.js';
import { MAX_CONTACTS, MAX_TOPICS, type Person, type Profile, TOPICS } from '../profile.js';
import { CompanyInspector } from './company.js';
import { ContactInspector } from './contact.js';
import { PersonInspector } from './person.js';

const messages = {
  'contacts.*.email': 'Please enter a valid contact email',
  // For a request that lacks a whole part of the form.
  person: 'Please tell us about yourself',
  company: 'Please tell us about your company',
};

export class ProfileInspector extends Inspector<Profile> {
  readonly #people: People;

  constructor(people: People) {
    super();
    this.#people = people;
    this.add('person', new PersonInspector())
      .add('company', new CompanyInspector())
      .add('contacts', new ContactInspector())
      // The report's value holds only what these inspectors check, so it can be saved as it is.
      .setValidator(new Validator({ messages, checkedOnly: true }));
  }

  protected async validate(data: Unchecked<Profile>): Promise<void> {
    const person = this.fetch('person').run(data.person);

    // Only a well-formed address is worth a lookup, and only when the run asks about it.
    const { email } = (person.value ?? {}) as Partial<Person>;
    const needsLookup = email && this.isAsked('person.email') && !this.hasMessages('person.email');
    if (needsLookup && (await this.#people.hasEmail(email))) {
      this.log('person.email', 'This email address already has an account');
    }

    this.fetch('company').run(data.company);

    // A row that was left empty is no contact, and no mistake.
    const contacts = this.fetch('contacts').runEach(data.contacts ?? [], { skipBlank: true });
    if (Array.isArray(contacts.value) && contacts.value.length > MAX_CONTACTS) {
      this.log('contacts', `Please list at most ${MAX_CONTACTS} contacts`);
    }

    this.define('topics', `Please choose at most ${MAX_TOPICS} of these topics`)
      .subset(Object.keys(TOPICS))
      .unique()
      .length(null, MAX_TOPICS);
    this.check('topics', data.topics, ['topics'], { optional: true });
  }
}
