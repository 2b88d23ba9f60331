import { Inspector, type Unchecked } from 'checkpoint-inspectors';
import { type Contact, isUnused } from '../profile.js';
import { SHORT_TEXT } from './short-text.js';

export class ContactInspector extends Inspector<Contact> {
  protected validate(data: Unchecked<Contact>): void {
    if (isUnused(data)) return;

    this.check('name', data.name, SHORT_TEXT, { label: 'Contact name', bail: true });
    this.check('email', data.email, ['email']);
  }
}
