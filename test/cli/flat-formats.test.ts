import { expect, test } from 'vitest';
import { checkpoint, project } from './project.js';

const schema = {
  port: { type: 'integer', default: 1 },
  buffer: { type: 'size', optional: true },
  ids: { type: 'list', items: { type: 'integer' }, optional: true },
  nodes: { type: 'list', items: { url: { type: 'string' } }, optional: true },
  dbs: {
    type: 'map',
    items: { pin: { type: 'integer', secret: true }, pool: { type: 'integer' } },
    optional: true,
  },
};

test('check reads lists and sizes, and warns of a repeated option', async () => {
  project({ 's.json': schema, 'my.cnf': 'ids=1\nids=x\nport=1\nport=2\nbuffer=16M' });
  const { code, out, err } = await checkpoint('check my.cnf --schema s.json');
  expect(code).toBe(1);
  expect(out + err).toMatch(/my\.cnf:2:5 +ids\.1/);
  expect(out + err).toMatch(/my\.cnf:4:1 .*more than once, first on line 3/);
  expect(out + err).not.toContain('buffer');
});

test('--env-prefix APP reaches fields, lists and maps', async () => {
  project({
    's.json': schema,
    'app.yaml': 'nodes: [{ url: a }]\ndbs: { Main: { pin: 1234, pool: 1 } }',
    vars: 'APP_PORT=80\nAPP_NODES__1__URL=b\nAPP_DBS__MAIN__POOL=5\nAPP_DBS__MAIN__PIN=9876\nAPPDATA=x',
  });
  const call = 'app.yaml --schema s.json --env-file vars --env-prefix APP';
  expect(await checkpoint(`check ${call}`)).toMatchObject({ code: 0, out: 'The configuration is valid.\n' });
  expect(JSON.parse((await checkpoint(`print ${call}`)).out)).toMatchObject({
    port: 80,
    nodes: [{ url: 'a' }, { url: 'b' }],
    dbs: { Main: { pool: 5 } },
  });
  expect((await checkpoint(`explain nodes.1.url ${call}`)).out).toMatch(
    /set by +\$APP_NODES__1__URL at vars:2/,
  );
  const { out } = await checkpoint(`explain dbs ${call}`);
  expect(out).toMatch(/set by +\$APP_DBS__MAIN__POOL at vars:3:21 +"5"\n +overrides +app\.yaml:2/);
  expect(out).not.toMatch(/1234|9876/);
});

test.each([
  ['ids=1\nids=2', '', /ids\.0 = 1\n +set by +my\.cnf:1:5/],
  ['ids=1,2', 'APP_IDS__1=3', /ids\.1 = 3\n +set by +\$APP_IDS__1/],
])('explain takes the list %j item by item', async (text, vars, expected) => {
  project({ 's.json': schema, 'my.cnf': text, vars });
  const { out } = await checkpoint('explain ids my.cnf --schema s.json --env-file vars --env-prefix APP');
  expect(out).toMatch(expected);
});
