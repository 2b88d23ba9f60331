import { Inspector, type Unchecked } from 'checkpoint-inspectors';
import type { Company } from '../profile.js';
import { SHORT_TEXT } from './short-text.js';

export class CompanyInspector extends Inspector<Company> {
  protected validate(data: Unchecked<Company>): void {
    this.define('zipCode', 'Please enter a valid US zip code').postalCode('US');

    this.check('name', data.name, SHORT_TEXT, { label: 'Company name', bail: true })
      .check('website', data.website, ['url'], { label: 'Website', optional: true })
      .check('address', data.address, SHORT_TEXT, { label: 'Street address', bail: true })
      .check('city', data.city, SHORT_TEXT, { label: 'City', bail: true })
      .check('state', data.state, SHORT_TEXT, { label: 'State', bail: true })
      .check('zipCode', data.zipCode, ['zipCode'], { label: 'Zip code' });
  }
}
