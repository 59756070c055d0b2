import { describe, expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { all, heldFeature, onEdge, one, textAt } from '../../test/held.ts';

const REMOTE = '/edges/edge-9/ssl-vpn';
const UNTOUCHED = '/edges/edge-1/ssl-vpn';
const CONFIG = '/api/3.0/edges/edge-9/sslvpn/config';

const held = (stack, edgeId = 'edge-9') => heldFeature(stack, edgeId, 'sslvpnConfig');
const heldServers = (stack) => one(held(stack), 'authenticationConfiguration/passwordAuthentication');
const passwords = (stack) => all(held(stack), 'users/user').map((user) => textAt(user, 'password'));
const errorsOf = ({ body }) => Object.fromEntries(body.errors.map(({ path, message }) => [path, message]));
const typed = (value) => ({ isSet: true, value });

async function start(switches = {}) {
  const stack = await testStack({ simulator: { switches } });
  return { stack, api: stack.as('security') };
}

describe('the whole configuration', () => {
  test('says of each secret only that it is set, and saving it unchanged sends nothing', async () => {
    const { stack, api } = await start();
    const { data, text, etag } = await api.get(REMOTE);

    expect(text).not.toContain('Seeded-');
    expect(data.users.map(({ password }) => password)).toEqual(Array.from({ length: 4 }, () => ({ isSet: true })));
    expect(data.authenticationConfiguration.passwordAuthentication).toMatchObject({
      primaryAuthServers: [{ type: 'ad', bindPassword: { isSet: true } }, { type: 'local' }],
      secondaryAuthServer: [{ type: 'radius', secret: { isSet: true } }],
    });
    expect((await api.put(REMOTE, data, etag)).body.change.outcome).toBe('unchanged');
    expect(stack.writes()).toEqual([]);
  });

  test('keeps secrets and unknown elements through a write, and leaves a stopped service stopped', async () => {
    const { stack, api } = await start({ unknownElements: true });
    const before = passwords(stack);
    expect((await api.edit(REMOTE, (data) => (data.logging.logLevel = 'debug'))).status).toBe(200);
    expect(passwords(stack)).toEqual(before);
    expect(textAt(held(stack), 'futureKnob')).toBe('7');

    expect((await api.edit(UNTOUCHED, (data) => (data.logging.enable = true))).status).toBe(200);
    expect(textAt(held(stack, 'edge-1'), 'enabled')).toBe('false');
  });

  test('asks for all six hidden secrets, where a narrow write asks for none', async () => {
    const { stack, api } = await start({ secrets: 'masked-stored' });
    const before = passwords(stack);
    const whole = await api.edit(REMOTE, (data) => (data.advancedConfig.enableCompression = true));
    expect([whole.body.code, whole.body.errors.length]).toEqual(['secrets-needed', 6]);

    expect((await api.edit(`${REMOTE}/advanced`, (data) => (data.enableCompression = true))).status).toBe(200);
    expect(stack.writes()).toEqual([`PUT ${CONFIG}/advancedconfig`]);
    expect(passwords(stack)).toEqual(before);
  });
});

describe('the service', () => {
  test('needs a server on an uplink address, and says what else is missing', async () => {
    const { stack, api } = await start();
    const turn = (enabled, query = '') => api.post(`${UNTOUCHED}/service${query}`, { enabled });
    expect(errorsOf(await turn(true)).enabled).toContain('Choose the server’s address');

    const inside = await api.edit(`${UNTOUCHED}/server`, (data) => (data.ip = '10.10.4.1'));
    expect(errorsOf(inside).ip).toContain('not an address of this edge’s uplinks');
    await api.edit(`${UNTOUCHED}/server`, (data) => (data.ip = '198.51.100.5'));

    expect((await turn(true, '?dryRun=true')).body.steps[0].warnings[0]).toContain('Add an IP pool.');
    expect((await turn(true)).body.change.outcome).toBe('applied');
    expect(textAt(held(stack, 'edge-1'), 'enabled')).toBe('true');
  });

  test('is not stopped by an empty body, and not started in FIPS mode', async () => {
    const { stack, api } = await start();
    expect((await api.post(`${REMOTE}/service`, {})).status).toBe(422);
    one(onEdge(stack, 'edge-1').edge.config, 'enableFips').value = 'true';
    expect(errorsOf(await api.post(`${UNTOUCHED}/service`, { enabled: true })).enabled).toContain('FIPS');
    expect(stack.writes()).toEqual([]);
  });
});

describe('lists', () => {
  const POOL = { ipRange: '172.30.0.10-172.30.0.20', netmask: '255.255.255.0', gateway: '172.30.0.1' };

  test.each([
    ['private-networks', { network: '10.99.0.0/16', sendOverTunnel: { ports: '20-40' } }],
    ['ip-pools', POOL],
    ['web-resources', { name: '007', url: 'https://a.example.com/?a=1&b=2', method: { name: 'POST', data: 'a=<1>' } }],
    ['install-packages', { profileName: 'Labs', gatewayList: [{ hostName: 'vpn.example.com', port: 8443 }] }],
  ])('%s are added, edited and removed one at a time', async (list, item) => {
    const { stack, api } = await start();
    const before = (await api.get(`${REMOTE}/${list}`)).data;

    const added = await api.post(`${REMOTE}/${list}`, item);
    expect(added.data).toMatchObject(item);
    const path = `${REMOTE}/${list}/${added.data.objectId}`;
    const edited = await api.edit(path, (data) => Object.assign(data, { description: 'R&D <1>', enabled: false }));
    expect(edited.data).toMatchObject({ ...item, description: 'R&D <1>', enabled: false });

    expect((await api.delete(path)).status).toBe(200);
    expect((await api.fresh(`${REMOTE}/${list}`)).data).toEqual(before);
    expect(
      stack
        .writes()
        .slice(1)
        .every((line) => line.endsWith(added.data.objectId)),
    ).toBe(true);
  });

  test.each([
    ['private-networks', { network: '10.99.0.7/16' }, 'network', 'The network is 10.99.0.0/16.'],
    ['private-networks', { network: '10.8.0.0/22' }, 'network', 'listed already'],
    ['ip-pools', { ...POOL, gateway: '172.31.0.1' }, 'gateway', 'in 172.30.0.0/24'],
    ['ip-pools', { ...POOL, ipRange: '172.30.0.10-172.30.1.20' }, 'ipRange', 'end within'],
    ['ip-pools', { ...POOL, ipRange: '172.20.9.200-172.20.9.210' }, 'ipRange', 'overlaps'],
    ['web-resources', { name: 'x', url: 'ftp://files.example.com' }, 'url', 'https://'],
    ['install-packages', { profileName: 'x' }, 'gatewayList', 'required'],
    ['users', { userId: 'x' }, 'password', 'required'],
    ['users', { userId: 'x', password: typed('abc') }, 'password', 'at least 12 characters, 1 or more digits'],
    ['users', { userId: 'vendor-hvac', password: typed('a long password 1') }, 'userId', 'Another user'],
  ])('%s refuse %j', async (list, item, path, message) => {
    const { stack, api } = await start();
    expect(errorsOf(await api.post(`${REMOTE}/${list}`, item))[path]).toContain(message);
    expect(stack.writes()).toEqual([]);
  });

  test('editing a user asks for the password, and leaves the others with theirs', async () => {
    const { stack, api } = await start();
    const before = passwords(stack);
    const path = `${REMOTE}/users/${(await api.get(`${REMOTE}/users`)).data[1].objectId}`;
    expect((await api.edit(path, (user) => (user.disableUserAccount = true))).body.code).toBe('secrets-needed');

    const password = typed('another password 2');
    expect((await api.edit(path, (user) => Object.assign(user, { password }))).status).toBe(200);
    expect(passwords(stack)).toEqual(before.with(1, password.value));
  });
});

describe('authentication', () => {
  const AUTHENTICATION = `${REMOTE}/authentication`;
  const editServers = (api, change) => api.edit(AUTHENTICATION, (data) => change(data.passwordAuthentication));
  const radius = { type: 'radius', ip: '10.0.0.9', secret: typed('second secret') };

  test('servers of mixed kinds keep their own secrets through a move and a removal', async () => {
    const { stack, api } = await start();
    const primary = () =>
      one(heldServers(stack), 'primaryAuthServers').nodes.map((server) => [
        server.tag,
        textAt(server, 'secret') ?? textAt(server, 'bindPassword'),
      ]);

    await editServers(api, (servers) => servers.primaryAuthServers.push(radius));
    await editServers(api, (servers) => (servers.primaryAuthServers = servers.primaryAuthServers.toReversed()));
    await editServers(api, (servers) => servers.primaryAuthServers.splice(1, 1));
    expect(primary()).toEqual([
      ['radiusAuthServer', 'second secret'],
      ['adAuthServer', 'Seeded-bind-9!'],
    ]);
    expect(textAt(heldServers(stack), 'secondaryAuthServer/radiusAuthServer/secret')).toBe('Seeded-radius-9!');
  });

  test.each(['masked-kept', 'masked-stored'])('a %s manager has hidden secrets asked for', async (secrets) => {
    const { stack, api } = await start({ secrets });
    const refused = await editServers(api, (servers) => (servers.authenticationTimeout = 5));
    expect(Object.keys(errorsOf(refused))).toEqual([
      'passwordAuthentication.primaryAuthServers.0.bindPassword',
      'passwordAuthentication.secondaryAuthServer.0.secret',
    ]);
    expect(stack.writes()).toEqual([]);
  });

  test.each([
    ['a fifth server', [radius, radius], 'primaryAuthServers', 'at most 4'],
    ['a second local one', [{ type: 'local' }], 'primaryAuthServers.2.type', 'only once'],
    ['a field of another kind', [{ ...radius, searchBase: 'DC=x' }], 'primaryAuthServers.2.searchBase', 'not apply'],
    ['RADIUS without a secret', [{ type: 'radius', ip: '10.0.0.9' }], 'primaryAuthServers.2.secret', 'required'],
  ])('%s is refused', async (_, added, path, message) => {
    const { api } = await start();
    const refused = await editServers(api, (servers) => servers.primaryAuthServers.push(...added));
    expect(errorsOf(refused)[`passwordAuthentication.${path}`]).toContain(message);
  });

  test('an RSA server is refused until its file is there', async () => {
    const { api } = await start();
    const add = () => editServers(api, (s) => s.primaryAuthServers.push({ type: 'rsa', sourceIp: '10.10.36.1' }));
    expect((await add()).body.detail).toContain('Upload the RSA configuration file');
    await api.post(`${AUTHENTICATION}/rsa-file`, 'record', { 'content-type': 'application/octet-stream' });
    expect((await add()).status).toBe(200);
  });
});

test('colours stay text, and a full tunnel is switched by its presence', async () => {
  const { stack, api } = await start();
  await api.edit(`${REMOTE}/portal`, (layout) => Object.assign(layout, { titleColor: '000000', rowColor: '1E3000' }));
  expect((await api.fresh(`${REMOTE}/portal`)).data).toMatchObject({ titleColor: '000000', rowColor: '1E3000' });
  expect((await api.edit(`${REMOTE}/portal`, (layout) => (layout.rowColor = 'red'))).status).toBe(422);

  await api.edit(`${REMOTE}/client`, (client) => (client.fullTunnel = {}));
  expect(one(held(stack), 'clientConfiguration/fullTunnel')).toBeDefined();
  await api.edit(`${REMOTE}/client`, (client) => delete client.fullTunnel);
  expect(one(held(stack), 'clientConfiguration/fullTunnel')).toBeUndefined();
});

test('a disconnected session is gone and the journal names its user', async () => {
  const { stack, api } = await start();
  const [first, ...rest] = (await api.get(`${REMOTE}/sessions`)).data;
  const path = `${REMOTE}/sessions/${first.sessionId}`;
  expect((await stack.as('auditor').delete(path)).status).toBe(403);

  const { changeId } = (await api.delete(path)).body.change;
  expect((await api.get(`${REMOTE}/sessions`)).data.map(({ userId }) => userId)).toEqual(
    rest.map(({ userId }) => userId),
  );
  expect((await api.get(`/changes/${changeId}`)).data.title).toContain(first.userId);
});

test('statistics have five series over the range asked for', async () => {
  const { api } = await start();
  const { sslvpn } = (await api.get(`${REMOTE}/statistics?interval=oneDay`)).data.data;
  expect(Object.values(sslvpn).map((series) => series.length >= 288)).toEqual([true, true, true, true, true]);
  expect(Math.max(...sslvpn.activeClients.map(({ value }) => value))).toBeGreaterThan(0);
});
