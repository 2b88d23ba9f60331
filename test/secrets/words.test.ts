import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Config } from '../../src/config/index.js';
import { problem } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { Inspector as LeanInspector } from '../../src/lean.js';
import { inspectorOf } from '../inspector/inspector-of.js';

const ASK = 'Ask an admin to unlock this account';
const MASKED = 'Ask an ******** to unlock this account';
const both = (report) => [report.issues[0].message, problem(report).errors[0].detail];
const logged = (data, path, message) => both(inspectorOf((self) => self.log(path, message)).run(data));

function loggedBy(schema, data, message, options) {
  class Logging extends SchemaInspector {
    validate() {
      this.log('', message);
    }
  }
  return both(new Logging(schema, options).run(data));
}

describe('a submitted word is a word of the sentence', () => {
  test.each([
    [{ kind: 'business' }, 'vat', 'A business account needs a number'],
    [{ kind: 'business' }, 'kind', 'A business account needs a number'],
    [{ kind: 'Geschäftskunde' }, '', 'Als Geschäftskunde brauchen Sie eine Nummer'],
    [{ password: 'admin' }, 'user', ASK],
    [{ password: 'admin' }, '', ASK],
    [{ user: { password: 'admin' } }, 'user', ASK],
    [{ password: 'password' }, 'password', 'Wrong password'],
  ])('%j on %j', (data, path, message) => {
    expect(logged(data, path, message)).toEqual([message, message]);
  });

  test.each(['"admin"', "'admin'", '“admin”', '„admin“', '« admin »', '`admin`'])(
    'but not as %s',
    (quoted) => {
      for (const said of logged({ password: 'admin' }, '', `Ask an admin about ${quoted}`))
        expect(said).toMatch(/^Ask an admin about [^a-z]+$/);
    },
  );
});

describe('it is still masked', () => {
  const gone = [MASKED, 'Ask an … to unlock this account'];

  test('as an evident secret on its own path', () => {
    expect(logged({ password: 'admin' }, 'password', ASK)).toEqual(gone);
    expect(logged({ passwords: ['admin'] }, 'passwords', ASK)).toEqual(gone);
    expect(logged({ password: 'abc' }, 'password', 'ABC is weak')[1]).toBe('… is weak');
    class Lean extends LeanInspector {
      validate() {
        this.log('password', ASK);
      }
    }
    expect(both(new Lean().run({ password: 'admin' }))[1]).toBe(gone[1]);
  });

  test('between quotes on its own path, also if its key spells it', () => {
    expect(logged({ password: 'password' }, 'password', 'The password "password" is common')).toEqual([
      'The password "********" is common',
      'The password "…" is common',
    ]);
  });

  test('if it is more than a word', () => {
    expect(logged({ password: 'an admin' }, 'user', ASK)[0]).toBe('Ask ******** to unlock this account');
    expect(logged({ password: 'admin1' }, 'user', 'Not admin1')[0]).toBe('Not ********');
    expect(logged({ url: 'pg://me:admin@db' }, 'user', ASK)[0]).toBe(MASKED);
  });

  test('as a declared secret', () => {
    const schema = { code: { type: 'string', secret: true } };
    expect(loggedBy(schema, { code: 'admin' }, ASK)).toEqual(gone);
    expect(loggedBy(schema, { code: 'admin' }, 'Not ADMIN')[1]).toBe('Not …');
  });

  test('from a Config or a variable', () => {
    expect(logged(Config.parse('password: admin', 'yaml'), 'user', ASK)[0]).toBe(MASKED);
    expect(logged(Config.parse('kind: business', 'yaml'), 'vat', 'A business')[1]).toBe('A …');
    const schema = { kind: { type: 'string', env: 'KIND' } };
    expect(loggedBy(schema, {}, 'A business', { env: { KIND: 'business' } })[1]).toBe('A …');
  });

  test("in another library's message", () => {
    const user = z.string().refine(() => false, ASK);
    const inspector = inspectorOf((self) => self.fetch('user').run('ann'), { user });
    expect(both(inspector.run({ password: 'admin' }))).toEqual(gone);
  });
});
