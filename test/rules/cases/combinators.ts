import { email, even, intVal, length, min, phone, positive, stringType } from '../../../rules/index.js';
import type { Tables } from './table.js';

class Person {
  get mail() {
    return 'a@example.com';
  }
}

export const combinators: Tables = {
  allOf: [
    { args: [intVal, min(3)], pass: ['3'], fail: [2, 3.5] },
    { refuses: [[], [null], [[intVal]], [() => true], [{}]] },
  ],
  anyOf: [{ args: [email, phone], pass: ['a@example.com', '202-555-0123'], fail: ['a'] }, { refuses: [[]] }],
  oneOf: [{ args: [even, positive], pass: [-2, 1], fail: [2, -1] }, { refuses: [[]] }],
  noneOf: [{ args: [even, positive], pass: [-1], fail: [-2, 1] }, { refuses: [[1]] }],
  not: [{ args: [intVal], pass: ['a'], fail: [1] }, { refuses: [[], [intVal, email]] }],
  when: [
    { args: [intVal, positive, email], pass: [1, 'a@example.com'], fail: [-1, 'a'] },
    { args: [intVal, positive], pass: [1], fail: [-1, 'a'] },
    { refuses: [[intVal]] },
  ],
  each: [
    { args: [intVal], pass: [[], [1, '2']], fail: [[1, 'a'], [[1]], '1', { 0: 1 }, new Array(1)] },
    { refuses: [[], [intVal, even]] },
  ],
  key: [
    {
      args: ['mail', email],
      pass: [{ mail: 'a@example.com' }, new Person()],
      fail: [{}, { mail: 'a' }, null],
      says: 'must have a valid mail',
    },
    { args: ['a', stringType, 'false'], pass: [{}, { a: undefined }], fail: [{ a: null }, 'a'] },
    { args: ['constructor'], pass: [{ constructor: null }], fail: [{}] },
    { args: ['length'], fail: [[], 'abc'] },
    { args: [1, length(1)], pass: [[0, 'a']], fail: [['a']] },
    { refuses: [[], ['a', 1], ['a', null, 'maybe']] },
  ],
  nullable: [{ args: [email], pass: [null, 'a@example.com'], fail: [undefined, ''] }, { refuses: [[]] }],
  optional: [
    { args: [email], pass: [null, undefined, '', 'a@example.com'], fail: [0, false, ' '] },
    { refuses: [[email, phone]] },
  ],
  callback: [
    { args: [(value) => value.match(/a/)], pass: ['a'], fail: ['b'] },
    { refuses: [[], ['email'], [email]] },
  ],
};
