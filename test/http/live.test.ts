import { describe, expect, test, vi } from 'vitest';
import { expressLive, fastifyLive, liveResponse } from '../../src/http/index.js';
import { SchemaInspector } from '../../src/index.js';
import { inspectorOf, REQUIRED } from '../inspector/inspector-of.js';
import { anyFields, FORM, german, JSON_TYPE, post } from './requests.js';

const TEXT = { type: 'string' };
const EMAIL = { type: 'string', rules: ['email'] };
const NO_EMAIL = 'This field must be a valid email address';
const INVALID = 'The request is not valid';
const people = new SchemaInspector({
  name: TEXT,
  email: EMAIL,
  company: { type: 'object', fields: { zip: TEXT, email: EMAIL } },
  tags: { type: 'list', optional: true, items: EMAIL },
  rows: { type: 'list', optional: true, items: { type: 'object', fields: { email: EMAIL, sku: TEXT } } },
});
const emails = new SchemaInspector({ type: 'map', items: EMAIL });

/** Text is sent as a form, and anything else as JSON. */
function live(names, data, headers = {}) {
  const asked = {
    Precognition: 'true',
    ...(names !== undefined && { 'Precognition-Validate-Only': names }),
    ...headers,
  };
  return typeof data === 'string' ? post(data, FORM, asked) : post(JSON.stringify(data), JSON_TYPE, asked);
}

/** The `errors` of a 422 answer, and otherwise the status. */
async function ask(names, data, options?, inspector = people) {
  const response = await liveResponse(inspector, live(names, data), options);
  return response.status === 422 ? (await response.json()).errors : response.status;
}

describe('the answer', () => {
  test('is 204 when no issue concerns the names', async () => {
    const response = await liveResponse(people, live('name', 'name=Ann&email=x'));
    expect([response.status, await response.text()]).toEqual([204, '']);
    expect(Object.fromEntries(response.headers)).toEqual({
      precognition: 'true',
      'precognition-success': 'true',
      vary: 'Precognition',
      'cache-control': 'no-store',
    });
  });

  test('is 422 in plain JSON otherwise', async () => {
    const response = await liveResponse(people, live('name, email', 'name=Ann&email=x'));
    expect([response.status, await response.json()]).toEqual([
      422,
      { message: INVALID, errors: { email: [NO_EMAIL] } },
    ]);
    expect(Object.fromEntries(response.headers)).toEqual({
      precognition: 'true',
      'content-type': JSON_TYPE,
      vary: 'Precognition',
      'cache-control': 'no-store',
    });
  });

  test('is in the language that the request prefers', async () => {
    const request = live('name', '', { 'Accept-Language': 'de' });
    const response = await liveResponse(people, request, { locales: [german] });
    expect(await response.json()).toEqual({ message: 'Ungültig', errors: { name: ['Pflichtfeld'] } });
    expect(response.headers.get('Content-Language')).toBe('de');
    expect(response.headers.get('Vary')).toBe('Precognition, Accept-Language');
  });

  test('echoes no submitted value', async () => {
    const quoting = inspectorOf((self, data) => self.log('email', `${data.email} is taken`));
    expect(await ask('email', 'email=ann@example.com', {}, quoting)).toEqual({ email: ['… is taken'] });
  });

  test.each([{}, { Precognition: 'false' }, { 'Precognition-Validate-Only': 'name' }])(
    'is undefined for the headers %j, and nothing is read',
    async (headers) => {
      const request = post('name=Ann', FORM, headers);
      const options = vi.fn();
      expect(await liveResponse(people, request, options)).toBeUndefined();
      expect(request.bodyUsed).toBe(false);
      expect(options).not.toHaveBeenCalled();
    },
  );

  test.each(['TRUE', 'true, true'])('is given for Precognition: %s', async (Precognition) => {
    expect((await liveResponse(people, live('name', 'name=Ann', { Precognition }))).status).toBe(204);
  });
});

describe('the names', () => {
  test("a list's rule is not listed under a row that a schema has checked", async () => {
    const rules = [{ length: [2], message: 'Add a row' }];
    const schema = new SchemaInspector({ rows: { type: 'list', items: { sku: TEXT }, rules } });
    expect(await ask('rows[0][sku]', 'rows[0][sku]=a', {}, schema)).toEqual({ rows: ['Add a row'] });

    const logic = inspectorOf((self, { rows }) => self.check('rows', rows, rules));
    expect(await ask('rows[0][sku]', 'rows[0][sku]=a', {}, logic)).toEqual({
      rows: ['Add a row'],
      'rows[0][sku]': ['Add a row'],
    });
  });

  test.each([
    [undefined, 'name=a&email=x&company[zip]=1', { email: [NO_EMAIL], 'company.email': [REQUIRED] }],
    ['', '', 204],
    ['unheard.of', '', 204],
    ['company.email', 'company[email]=x', { 'company.email': [NO_EMAIL] }],
    ['company[email]', 'company[email]=x', { 'company[email]': [NO_EMAIL] }],
    ['company%5Bemail%5D', 'company[email]=x', { 'company[email]': [NO_EMAIL] }],
    [
      'company[email],company.email',
      'company[email]=x',
      { 'company[email]': [NO_EMAIL], 'company.email': [NO_EMAIL] },
    ],
    ['company', 'company[email]=x&company[zip]=1', { 'company.email': [NO_EMAIL], company: [NO_EMAIL] }],
    ['company[zip],name', { name: 'a' }, { company: [REQUIRED], 'company[zip]': [REQUIRED] }],
    ['tags[]', 'tags[]=x&tags[]=y', { 'tags.0': [NO_EMAIL], 'tags.1': [NO_EMAIL], 'tags[]': [NO_EMAIL] }],
    ['rows.*.email', 'rows[0][email]=x', { 'rows.0.email': [NO_EMAIL], 'rows.*.email': [NO_EMAIL] }],
    ['rows[][email]', 'rows[][email]=x', { 'rows.0.email': [NO_EMAIL], 'rows[][email]': [NO_EMAIL] }],
    ['rows[1][email]', 'rows[0][email]=x&rows[1][email]=a@example.com', 204],
  ])('%j of %j gives %j', async (names, data, expected) => {
    expect(await ask(names, data)).toEqual(expected);
  });

  test.each([
    ['名前', encodeURIComponent('名前')],
    ['a,b', 'a%2Cb'],
    ['größe', 'größe'],
    ['größe', Buffer.from('größe').toString('latin1')],
    ['100%', '100%'],
    ['a+b c', 'a+b c'],
    ['__proto__', '__proto__'],
    ['constructor', 'constructor'],
  ])('%s may be sent as %s', async (name, sent) => {
    const refusing = inspectorOf((self) => self.log(name, 'No'));
    expect(Object.entries(await ask(sent, '', {}, refusing))).toEqual([[name, ['No']]]);
  });

  test('a row keeps its submitted index when blank rows are left out', async () => {
    const row = { type: 'object', fields: { email: EMAIL } };
    const rows = new SchemaInspector({ rows: { type: 'list', skipBlank: true, items: row } });
    const form = 'rows[0][email]=&rows[1][email]=x';
    expect(await ask('rows[1][email]', form, {}, rows)).toEqual({ 'rows[1][email]': [NO_EMAIL] });
    expect(await ask('rows[0][email]', form, {}, rows)).toBe(204);
  });

  test('a lookup is made only when its field is asked about', async () => {
    const lookUp = vi.fn();
    const signUp = inspectorOf(async (self, data) => {
      if (self.isAsked('email') && (await lookUp(data.email))) self.log('email', 'Taken');
    });
    for (const name of 'a b email c d e f g'.split(' ')) await ask(name, 'email=a@example.com', {}, signUp);
    expect(lookUp.mock.calls).toEqual([['a@example.com']]);
  });

  test.each([
    ['an empty name', 'a,,b'],
    ['a comma alone', ','],
    ['an empty segment', 'a..b'],
    ['an open bracket', 'a[b'],
    ['an encoded open bracket', 'a%5Bb'],
    ['too many names', 'a,'.repeat(1000).concat('a')],
    ['too many broken escapes', '%,'.repeat(100_000)],
    ['too long a name', 'a'.repeat(65_537)],
  ])('a list with %s is refused before anything is read', async (_, names) => {
    const request = live(names, 'name=Ann');
    const response = await liveResponse(people, request);
    expect([response.status, response.headers.get('Precognition'), request.bodyUsed]).toEqual([
      400,
      'true',
      false,
    ]);
    expect(response.headers.has('Precognition-Success')).toBe(false);
    expect(await response.json()).toEqual({
      message: expect.stringMatching(/^The header Precognition-Validate-Only .{20,200}$/),
    });
  });
});

describe('the option only', () => {
  const PATHS = ['a.x', 'a.y', 'b.x', 'b.y'];

  test.each([
    [['a'], undefined, 'a.x a.y'],
    [['a'], '', ''],
    [['a'], 'b', ''],
    [['a'], 'a.x,b.x', 'a.x'],
    [['a[x]'], 'a', 'a.x'],
    [['a.x'], '*', 'a.x'],
    [['*.x'], 'b', 'b.x'],
    [['*.x'], 'a.*', 'a.x'],
    [['*.x'], '*.*', 'a.x b.x'],
    [['*.x'], '*.y', ''],
    [[], '*', ''],
  ])('%j and the header %j leave %j', async (only, names, expected) => {
    const refusing = inspectorOf((self) => {
      for (const path of PATHS) self.log(path, path);
    });
    const errors = await ask(names, '', { only }, refusing);
    expect([...new Set(Object.values(errors).flat())].join(' ')).toBe(expected);
  });

  test('wildcards that multiply past the limit are refused', async () => {
    const numbers = [...Array(500).keys()];
    const only = numbers.map((number) => `*.${number}`);
    expect(await ask(numbers.join(), '', { only })).toBe(400);
  });
});

describe('a name that could not be checked has a message', () => {
  test('when the body is over the limit', async () => {
    const tooLarge = ['The request body is larger than the limit of 5 bytes'];
    expect(await ask('name,company[zip]', 'name=Annabel', { limits: { bytes: 5 } })).toEqual({
      '': tooLarge,
      name: tooLarge,
      'company[zip]': tooLarge,
    });
    expect(await ask('', 'name=Annabel', { limits: { bytes: 5 } })).toEqual({ '': tooLarge });
  });

  test.each(['email', 'email,a'])(
    'when another field makes the form unreadable, and %s is asked',
    async (names) => {
      expect((await ask(names, 'a=1&a[b]=2&email=x')).email).toEqual([
        expect.stringContaining('both as a single'),
      ]);
    },
  );

  test('when the run stops at the depth limit elsewhere', async () => {
    const leaf = inspectorOf((self) => self.log('email', 'No'));
    const middle = inspectorOf((self) => self.fetch('leaf').run({}), { leaf });
    const deep = inspectorOf((self) => self.fetch('middle').run({}), { middle });
    const root = inspectorOf((self) => [self.fetch('deep').run({}), self.fetch('leaf').run({})], {
      deep,
      leaf,
    });
    expect(await ask('leaf.email', '', { limits: { depth: 2 } }, root)).toHaveProperty(['leaf.email']);
  });

  test('when the report is truncated', async () => {
    expect(await ask('a,b,c', 'a=x&b=x&c=x', { limits: { issues: 2 } }, emails)).toEqual({
      a: [NO_EMAIL],
      b: [NO_EMAIL],
      c: [INVALID],
    });
  });

  test('when the answer would be too large', async () => {
    const names = [...Array(999).keys()].map((number) => `a.${number}`).concat('z');
    const wordy = inspectorOf((self) => {
      for (let count = 0; count < 5000; count++) self.log('a', `Fault ${count} of this group`);
      self.log('z', 'No');
    });
    const errors = await ask(names.join(), '', {}, wordy);
    expect(names.filter((name) => !errors[name]?.length)).toEqual([]);
    expect(JSON.stringify(errors).length).toBeLessThan(1_500_000);
  });
});

describe('a mistake in the set-up', () => {
  test.each([expressLive, fastifyLive])('throws at once in %o', (helper) => {
    expect(() => helper(anyFields, { throw: true })).toThrow('the option throw does not apply');
    expect(() => helper(anyFields, { only: 'a' })).toThrow('must be a list');
    expect(() => helper(SchemaInspector)).toThrow('must be an inspector');
  });

  test("is not blamed on the request's header", async () => {
    await expect(ask('a', '', () => ({ only: ['a..b'] }))).rejects.toThrow(TypeError);
    await expect(ask('a', '', () => ({ throw: true }))).rejects.toThrow('throw does not apply');
    await expect(ask('a', '', () => {})).rejects.toThrow('must return an object');
    await expect(liveResponse(people, {})).rejects.toThrow('liveResponse takes a web Request');
  });
});

describe('a union whose tag is wrong', () => {
  const payment = { type: 'union', by: 'kind', of: { card: { email: EMAIL }, cash: {} } };
  const orders = new SchemaInspector({
    name: TEXT,
    pay: payment,
    parts: { type: 'list', skipBlank: true, items: payment },
  });

  test.each([
    ['pay[email]', 'pay[email]=x', { 'pay.kind': [REQUIRED], 'pay[email]': [REQUIRED] }],
    ['pay[kind],pay[email]', 'pay[email]=x', { 'pay[kind]': [REQUIRED], 'pay[email]': [REQUIRED] }],
    ['pay[kind]', 'pay[email]=x', { 'pay[kind]': [REQUIRED] }],
    ['pay[email]', 'pay[kind]=card&pay[email]=x', { 'pay[email]': [NO_EMAIL] }],
    ['parts[4][email]', 'parts[4][email]=x', { 'parts.4.kind': [REQUIRED], 'parts[4][email]': [REQUIRED] }],
    ['parts[4][email]', 'parts[1][email]=x&parts[4][kind]=card&parts[4][email]=a@example.com', 204],
    ['name', 'name=Ann&pay[email]=x', 204],
  ])('has that listed under each name within it: %s of %s', async (names, data, answer) => {
    expect(await ask(names, data, undefined, orders)).toEqual(answer);
  });

  test('may be the whole data', async () => {
    const answer = await ask('email', 'email=x', undefined, new SchemaInspector(payment));
    expect(answer).toEqual({ kind: [REQUIRED], email: [REQUIRED] });
  });
});
