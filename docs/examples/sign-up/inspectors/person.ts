import { Inspector, type Unchecked } from 'checkpoint-inspectors';
import type { Person } from '../profile.js';
import { SHORT_TEXT } from './short-text.js';

export class PersonInspector extends Inspector<Person> {
  protected validate(data: Unchecked<Person>): void {
    this.check('firstName', data.firstName, SHORT_TEXT, { label: 'First name', bail: true })
      .check('lastName', data.lastName, SHORT_TEXT, { label: 'Last name', bail: true })
      .check('email', data.email, ['email'], { label: 'Email' })
      .check('phone', data.phone, ['phone'], { label: 'Phone', optional: true });
  }
}
