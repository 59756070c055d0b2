import { once } from 'node:events';
import { request } from 'node:http';

import { expect, test, vi } from 'vitest';

import { scriptAt } from '../../../../packages/simulator/test/script.ts';
import { testStack } from '../../test/harness.ts';
import { M } from '../../test/stack.ts';
import { rawCall } from './raw-call.ts';

const on = { simulator: { edges: 7 }, settings: { rawXml: true } };
const XML = { 'content-type': 'application/xml' };
const SYSLOG = '/api/2.0/services/syslog/config';
const trail = async (stack) =>
  (await stack.as('admin').get('/api/v1/audit')).data.filter(({ title }) => title.startsWith('Raw XML'));

test('it is closed unless turned on, under --read-only, to other roles and to the cookie', async () => {
  const [off, readOnly, open] = await Promise.all(
    [{}, { rawXml: true, readOnly: true }, { rawXml: true }].map((settings) => testStack({ ...on, settings })),
  );
  expect((await off.as('admin').get(`/raw${SYSLOG}`)).body.detail).toContain('--raw-xml');
  expect((await off.as('admin').get(SYSLOG)).status).toBe(404);
  expect((await off.as('admin').get(SYSLOG)).body.detail).toContain('--raw-xml');
  expect((await off.as('admin').get('/api/v1/nothing')).body.detail).not.toContain('--raw-xml');
  expect((await readOnly.as('admin').get(`/raw${SYSLOG}`)).body.detail).toContain('--read-only');
  for (const user of ['security', 'operator', 'auditor']) expect((await open.as(user).get(SYSLOG)).status).toBe(403);

  const signedIn = await open.anonymous().post('/session', { user: 'admin', password: 'demo' });
  const cookie = signedIn.headers.get('set-cookie').split(';')[0];
  expect((await open.anonymous({ cookie }).get(SYSLOG)).body.detail).toContain('HTTP Basic');
  for (const { simulator } of [off, readOnly, open]) expect(simulator.calls.join('\n')).not.toContain('syslog');
});

test('reads and writes pass unchanged, outdate the cache, and are journalled without their secrets', async () => {
  const stack = await testStack(on);
  const admin = stack.as('admin');
  const { text } = await admin.get('/raw/api/3.0/edges/edge-7/ipsec/config?token=MARKER');
  const [, key] = /<psk>([^<*]+)</.exec(text);

  await admin.get('/manager/syslog');
  const put = (value) =>
    admin.send('PUT', SYSLOG, `<syslogServerConfig><serverInfo>${value}</serverInfo></syslogServerConfig>`, XML);
  expect((await put('logs:514')).status).toBe(200);
  expect((await admin.get('/manager/syslog')).data.serverInfo).toBe('logs:514');
  expect(await put('MARKER')).toMatchObject({ status: 400, text: expect.stringContaining("Invalid value 'MARKER'") });

  const entries = await trail(stack);
  expect(entries).toMatchObject([
    { kind: 'change', outcome: 'refused', detail: 'The manager answered 400, code 15001.' },
    { kind: 'change', outcome: 'applied', title: `Raw XML: PUT ${SYSLOG}`, user: 'admin' },
    { kind: 'raw-read', outcome: 'applied', title: 'Raw XML: GET /api/3.0/edges/edge-7/ipsec/config?token' },
  ]);
  for (const secret of ['MARKER', key]) expect(JSON.stringify(entries) + stack.logLines.join('')).not.toContain(secret);
});

test("a new object's address points back through Parapet, and a disabled account is signed out", async () => {
  const stack = await testStack(on);
  const wire = '<virtualWireCreateSpec><name>a</name><tenantId>b</tenantId></virtualWireCreateSpec>';
  const made = await stack.as('admin').post('/raw/api/2.0/vdn/scopes/vdnscope-1/virtualwires', wire, XML);
  expect(made.headers.get('location')).toBe(`${M}/raw/api/2.0/vdn/virtualwires/virtualwire-46`);

  await stack.as('auditor').get('/session');
  await stack.as('admin').send('PUT', '/api/2.0/services/usermgmt/user/auditor/enablestate/0');
  expect((await stack.as('auditor').get('/session')).status).toBe(401);
});

test("a raw write and Parapet's own take turns on an edge", async () => {
  const stack = await testStack(on);
  const admin = stack.as('admin');
  Object.assign(stack.simulator.switches, { busyMs: 400, times: 1 });

  const own = admin.edit(
    '/edges/edge-1/firewall',
    (data) => (data.defaultPolicy.loggingEnabled = !data.defaultPolicy.loggingEnabled),
  );
  await vi.waitFor(() => expect(stack.simulator.estate.edges.get('edge-1').busy).toBe(true), {
    timeout: 5000,
    interval: 5,
  });
  const raw = await admin.send(
    'PUT',
    '/api/3.0/edges/edge-1/firewall/config',
    '<firewall><enabled>true</enabled></firewall>',
    XML,
  );
  expect((await own).status).toBe(200);
  expect(raw.status).toBe(204);
  expect(stack.writes()).toHaveLength(2);
});

test.each(['/', '//', `${M}/raw//`])(
  'one rule sent to %sapi is checked, waits its turn, is journalled and shows at once',
  async (start) => {
    const stack = await testStack(on);
    const admin = stack.as('admin');
    const path = '/api/3.0/edges/edge-1/firewall/config/rules';
    const rule = '<firewallRules><firewallRule><name>raw</name><action>deny</action></firewallRule></firewallRules>';
    const add = (headers) => scriptAt(stack.url)('POST', start + path.slice(1), rule, headers);

    for (const headers of [{ user: 'security' }, { 'sec-fetch-site': 'cross-site' }])
      expect((await add(headers)).status).toBe(403);
    expect(stack.writes()).toEqual([]);

    Object.assign(stack.simulator.switches, { busyMs: 400, times: 1 });
    const own = admin.edit('/edges/edge-1/nat', (nat) => (nat.enabled = false));
    await vi.waitFor(() => expect(stack.simulator.estate.edges.get('edge-1').busy).toBe(true), {
      timeout: 5000,
      interval: 5,
    });
    const made = await add();
    expect([(await own).status, made.status]).toEqual([200, 201]);
    expect((await trail(stack))[0]).toMatchObject({
      title: `Raw XML: POST ${path}`,
      edgeId: 'edge-1',
      outcome: 'applied',
    });

    const names = async () => (await admin.get('/edges/edge-1/firewall')).data.firewallRules.map(({ name }) => name);
    expect(await names()).toContain('raw');
    expect((await admin.delete(made.headers.location)).status).toBe(204);
    expect(await names()).not.toContain('raw');
  },
);

test('a GET that does something is a write, and a write takes the locks of its declaration', () => {
  const planned = (method, url) => rawCall(method, url.split('?')[0].split('/').slice(1), url);
  expect(planned('GET', '/api/3.0/edges/edge-3?action=forcesync')).toMatchObject({
    write: true,
    scopes: expect.arrayContaining(['edge-3']),
  });
  expect(planned('GET', '/api/2.0/global/techSupportLogs').write).toBe(true);
  expect(planned('GET', '/api/2.0/global/config').write).toBe(false);
  expect(planned('PUT', '/api/2.0/services/ipset/ipset-1').scopes).toEqual(['objects']);
});

test("no address leaves the manager's /api", async () => {
  const stack = await testStack(on);
  await stack.as('admin').get('/session');
  stack.simulator.calls.length = 0;

  // `fetch` would tidy these up before Parapet saw them.
  for (const rest of [
    'login',
    'api',
    'apix/1',
    '/login',
    '//',
    '/api//x',
    'api/../x',
    'api/%2e%2e/x',
    'api/..%2fx',
    'api/..;/x',
    'api/%252e%252e/x',
    'api/..%5cx',
    'api//x',
    'api/%00',
    'api/%zz',
  ]) {
    const [reply] = await once(request(stack.url, { path: `${M}/raw/${rest}`, auth: 'admin:demo' }).end(), 'response');
    expect([rest, reply.resume().statusCode]).toEqual([rest, 400]);
  }
  expect(stack.simulator.calls).toEqual([]);
});
