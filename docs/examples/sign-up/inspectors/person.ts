import { Inspector, type Unchecked } from 'checkpoint-inspectors';
import type { Person } from '../profile.js';
import { TEXT } from './text.js';

export class PersonInspector extends Inspector<Person> {
  protected validate(data: Unchecked<Person>): void {
    this.check('firstName', data.firstName, [{ length: [null, 80] }], { ...TEXT, label: 'First name' })
      .check('lastName', data.lastName, [{ length: [null, 80] }], { ...TEXT, label: 'Last name' })
      .check('email', data.email, ['email'], { ...TEXT, label: 'Email', case: 'lower' })
      .check('phone', data.phone, ['phone'], { ...TEXT, label: 'Phone', optional: true });
  }
}
