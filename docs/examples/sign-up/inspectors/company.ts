import { Inspector, type Unchecked } from 'checkpoint-inspectors';
import type { Company } from '../profile.js';
import { TEXT } from './text.js';

export class CompanyInspector extends Inspector<Company> {
  protected validate(data: Unchecked<Company>): void {
    this.define('zipCode', 'Please enter a valid US zip code').postalCode('US');

    this.check('name', data.name, [{ length: [null, 80] }], { ...TEXT, label: 'Company name' })
      .check('website', data.website, ['url'], { ...TEXT, label: 'Website', optional: true })
      .check('address', data.address, [{ length: [null, 80] }], { ...TEXT, label: 'Street address' })
      .check('city', data.city, [{ length: [null, 80] }], { ...TEXT, label: 'City' })
      .check('state', data.state, [{ length: [null, 80] }], { ...TEXT, label: 'State' })
      .check('zipCode', data.zipCode, ['zipCode'], { ...TEXT, label: 'Zip code' });
  }
}
