import { it } from 'vitest';
import * as rules from '../../rules/all.js';

it('types the arguments of rules', () => {
  rules.length(null, '80');
  rules.min(1n);
  rules.postalCode({} as unknown);
  rules.creditCard('Visa', 'amex');
  rules.anyOf(rules.email, rules.phone('GB'), 'short', { length: [2] });
  rules.key('a', null, false);
  // @ts-expect-error a bound is needed
  rules.length();
  // @ts-expect-error dates go to before and after
  rules.min(new Date());
  // @ts-expect-error the choices are one list
  rules.in('a', 'b');
  // @ts-expect-error no such brand
  rules.creditCard('Vista');
  // @ts-expect-error min needs its bound
  rules.not(rules.min);
  // @ts-expect-error a function goes in callback
  rules.each(() => true);
});
