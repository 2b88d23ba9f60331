import {
  type CheckOptions,
  Inspector,
  type KnownRules,
  type Query,
  type RuleSpec,
  type Unchecked,
} from '../../src/index.js';

interface Member {
  age?: number;
  plan: 'free' | 'team';
  news: boolean;
  born: Date | null;
  photo: File;
  id: string | number;
  extra: unknown;
  rows: { count: number }[];
}

declare const options: CheckOptions;
declare const anyKey: Query<Member>;
declare const row: number;

export class MemberInspector extends Inspector<Member> {
  protected validate(data: Unchecked<Member>) {
    this.check('age', data.age, [{ min: [16] }], { type: 'integer', optional: true })
      .check('plan', data.plan, [], { type: 'string', case: 'lower' })
      .check('news', data.news, [], { type: 'boolean', default: false })
      .check('born', data.born, [], { type: 'date', nullable: true })
      .check('photo', data.photo, [], { type: 'file' })
      .check('id', data.id, [], { type: 'integer' })
      .check('extra', data.extra, [], { type: 'date' })
      .check(`rows.${row}.count`, 1, [], { type: 'number' })
      .check('elsewhere', 1, [], { type: 'date' })
      .check(['age'], 1, [], { type: 'integer' })
      .check(anyKey, 1, [], { type: 'date' })
      .check('rows', data.rows, [], options);
    // @ts-expect-error an age is no string
    this.check('age', data.age, [], { type: 'string' });
    // @ts-expect-error a plan is no number
    this.check('plan', data.plan, [], { type: 'integer' });
    // @ts-expect-error a date is no file
    this.check('born', data.born, [], { type: 'file' });
    // @ts-expect-error a list is no single value
    this.check('rows', data.rows, [], { type: 'string' });
    // @ts-expect-error at any depth
    this.check('rows.0.count', 1, [], { type: 'boolean' });
    // @ts-expect-error no such type
    this.check('elsewhere', 1, [], { type: 'text' });
    // @ts-expect-error no such option
    this.check('age', 1, [], { type: 'integer', optinal: true });
  }
}

export class Paged<T extends { page: number }> extends Inspector<T> {
  protected validate() {
    this.check('page', 1, [], { type: 'integer' }).check('page', 1, [], options);
  }
}

export abstract class Overriding<T> extends Inspector<T> {
  protected override check(
    key: Query<T>,
    value: unknown,
    rules: readonly RuleSpec<KnownRules>[] = [],
    optional?: boolean | CheckOptions,
  ): this {
    return super.check(key, value, rules, optional);
  }
}

export abstract class Forwarding<T> extends Inspector<T> {
  protected override check(...args: Parameters<Inspector<T>['check']>): this {
    return super.check(...args);
  }

  protected validate() {
    this.check('a', 1).check('a', 1, [], true).check('a', 1, [], options);
  }
}

export class Wrapping extends Inspector<Member> {
  protected validate() {
    this.check.bind(this)('age', 1, [], options);
    this.check.call(this, 'age', 1);
    this.check('age', 1, [], { ...options, label: 'Age' });
  }

  need<At extends keyof Member>(key: At, given?: CheckOptions) {
    return this.check(key, 1, [], given);
  }
}
