import type { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createApp } from '../../docs/examples/sign-up/app.js';
import { listen } from '../../docs/examples/sign-up/listen.js';
import { InMemoryPeople } from '../../docs/examples/sign-up/people.js';

const VALID = {
  'person[firstName]': 'Sample',
  'person[lastName]': 'User',
  'person[email]': 'new@example.com',
  'company[name]': 'Example & Co.',
  'company[address]': '1 Main Street',
  'company[city]': 'Santa Cruz',
  'company[state]': 'CA',
  'company[zipCode]': '95060',
};
const encode = (changes = {}) => `${new URLSearchParams({ ...VALID, ...changes })}`;

let people: InMemoryPeople;
let server: Server;
let url: string;

beforeEach(async () => {
  people = new InMemoryPeople(['taken@example.com']);
  ({ server, url } = await listen(createApp(people), 0));
});
afterEach(() => {
  vi.restoreAllMocks();
  server.close();
});

async function post(body, type = 'application/x-www-form-urlencoded') {
  const response = await fetch(url, {
    method: 'POST',
    body,
    headers: { 'content-type': type },
    redirect: 'manual',
  });
  const html = await response.text();
  const all = (pattern) => [...html.matchAll(pattern)].map((match) => match[1]);
  return {
    status: response.status,
    html,
    faults: all(/id="([\w-]+)-errors"/g),
    links: all(/href="#([\w-]*)"/g),
    contacts: all(/name="contacts\[\d+\]\[name\]" value="(.*?)"/g),
  };
}

function slowLookups(delay) {
  const hasEmail = people.hasEmail.bind(people);
  vi.spyOn(people, 'hasEmail').mockImplementation(async (email) => {
    const answer = await hasEmail(email);
    return sleep(delay(), answer);
  });
}

test('a valid profile is saved, without empty rows or keys that the form lacks', async () => {
  const { status } = await post(
    encode({
      'person[admin]': 'yes',
      'person[phone]': '',
      'company[zipCode]': ' 95060 ',
      admin: 'yes',
      'contacts[0][name]': ' ',
      'contacts[0][email]': '',
      'contacts[1][name]': 'Billing',
      'contacts[1][email]': 'billing@example.com',
    }),
  );
  expect(status).toBe(303);
  expect(people.profiles).toStrictEqual([
    {
      person: { firstName: 'Sample', lastName: 'User', email: 'new@example.com' },
      company: {
        name: 'Example & Co.',
        address: '1 Main Street',
        city: 'Santa Cruz',
        state: 'CA',
        zipCode: '95060',
      },
      contacts: [{ name: 'Billing', email: 'billing@example.com' }],
    },
  ]);
});

const SIX_ROWS = [0, 1, 2, 3, 4, 5]
  .map((at) => `contacts[${at}][name]=a&contacts[${at}][email]=a@example.com`)
  .join('&');

test.each([
  ['company[zipCode]=9506', ['company-zipCode']],
  ['person[email]=+Taken@Example.com+', ['person-email']],
  ['person[firstName]=+++&person[phone]=12', ['person-firstName', 'person-phone']],
  ['person[email][]=a@example.com', ['person-email']],
  ['company[city][toString]=x', ['company-city']],
  ['contacts[0][name]=Billing&contacts[0][email]=', ['contacts-0-email']],
  ['contacts[0][name]=&contacts[1][name]=Billing&contacts[1][email]=a@', ['contacts-1-email']],
  ['contacts=x', ['contacts-0-name', 'contacts-0-email']],
  ['contacts[length]=9', ['contacts']],
  ['contacts[0]=x', ['contacts-0-name', 'contacts-0-email']],
  ['topics[]=gossip', ['topics']],
  ['topics[a]=events', ['topics']],
  [SIX_ROWS, ['contacts']],
])('%s is refused at %j', async (changes, faults) => {
  const body = encode(Object.fromEntries(new URLSearchParams(changes)));
  expect(await post(body)).toMatchObject({ status: 422, faults, links: faults });
  expect(people.profiles).toEqual([]);
});

test.each(['', '__proto__[person]=x&%=%ff'])('the body "%s" lacks both groups', async (body) => {
  expect(await post(body)).toMatchObject({ status: 422, faults: ['person', 'company'] });
});

test.each([
  ['text for a group', 'person=x&company[]=y', undefined, 422],
  ['JSON', '{"person":', 'application/json', 422],
  ['odd buttons', 'remove[a]=1&contacts[][][]=x', undefined, 200],
  ['deep nesting', `a${'[a]'.repeat(100)}=1`, undefined, 400],
  ['too much', `a=${'x'.repeat(200_000)}`, undefined, 413],
  ['an unknown charset', 'a=1', 'application/x-www-form-urlencoded; charset="<b>"', 415],
])('%s gets a page of ours', async (_name, body, type, status) => {
  const response = await post(body, type);
  expect(response.status).toBe(status);
  expect(response.html).toContain('· Checkpoint</title>');
  expect(response.html).not.toMatch(/\[object|node_modules|<b>/i);
});

test('typed values are kept and escaped', async () => {
  const { html } = await post(encode({ 'company[zipCode]': '"><b>&', 'company[state]': '0' }));
  expect(html).toContain('value="&quot;&gt;&lt;b&gt;&amp;"');
  expect(html).toContain('value="0"');
  expect(html).not.toContain('<b>');
});

test('rows are added up to the limit and removed, and nothing is saved meanwhile', async () => {
  const rows = (names) => encode() + names.map((name, at) => `&contacts[${at}][name]=${name}`).join('');
  expect((await post(`${rows(['a'])}&add=1`)).contacts).toEqual(['a', '']);
  expect((await post(`${rows([...'abcde'])}&add=1`)).contacts).toEqual([...'abcde']);
  expect((await post(`${rows([...'abc'])}&remove=1`)).contacts).toEqual(['a', 'c']);
  expect((await post(`${rows(['a'])}&remove=0`)).contacts).toEqual([]);
  expect(people.profiles).toEqual([]);
});

test('ticked boxes are ticked again, and saved as a list', async () => {
  const ticked = async (body) =>
    [...(await post(body)).html.matchAll(/value="(\w+)" checked/g)].map(([, is]) => is);
  expect(await ticked('topics[]=releases&topics[]=events')).toEqual(['releases', 'events']);
  expect(await ticked('topics[]=security&add=1')).toEqual(['security']);
  await post(encode({ 'topics[]': 'events' }));
  expect(people.profiles[0].topics).toEqual(['events']);
});

test('blank rows do not count toward the limit', async () => {
  const body = `${encode()}&${SIX_ROWS.replace('name]=a&contacts[0][email]=a@example.com', 'name]=')}`;
  expect((await post(body)).status).toBe(303);
  expect(people.profiles[0].contacts).toHaveLength(5);
});

test('a live request saves nothing, and drawing the form looks nothing up', async () => {
  const lookup = vi.spyOn(people, 'hasEmail');
  expect((await post(`${encode()}&add=1`)).faults).toEqual([]);
  expect(lookup).not.toHaveBeenCalled();
  const body = new URLSearchParams(VALID);
  const response = await fetch(`${url}check`, { method: 'POST', body, headers: { Precognition: 'true' } });
  expect([response.status, people.profiles]).toEqual([204, []]);
});

test('a malformed address is not looked up', async () => {
  const lookup = vi.spyOn(people, 'hasEmail');
  expect((await post(encode({ 'person[email]': 'a@' }))).faults).toEqual(['person-email']);
  expect(lookup).not.toHaveBeenCalled();
});

test('overlapping requests each get their own messages', async () => {
  let delay = 100;
  slowLookups(() => (delay -= 4));
  const keys = Array.from({ length: 20 }, (_, at) => ['name', 'address', 'city', 'state', 'zipCode'][at % 5]);
  const responses = await Promise.all(keys.map((key) => post(encode({ [`company[${key}]`]: '' }))));
  expect(responses.map(({ faults }) => faults)).toEqual(keys.map((key) => [`company-${key}`]));
});

test('of two requests for one address, one wins and the other is told', async () => {
  slowLookups(() => 50);
  const responses = await Promise.all([post(encode()), post(encode())]);
  expect(responses.flatMap(({ faults }) => faults)).toEqual(['person-email']);
  expect(people.profiles).toHaveLength(1);
});

test('a failing repository is logged, and not shown', async () => {
  vi.spyOn(people, 'hasEmail').mockRejectedValue(new Error('database is down'));
  const log = vi.spyOn(console, 'error').mockReturnValue();
  const { status, html } = await post(encode());
  expect(status).toBe(500);
  expect(html).not.toContain('database');
  expect(log).toHaveBeenCalledOnce();
});
