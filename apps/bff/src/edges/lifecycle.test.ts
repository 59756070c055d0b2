import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { all, heldFeature, onEdge, textAt, textsAt } from '../../test/held.ts';
import { newEdge } from '../../test/new-edge.ts';

const config = (stack, id = 'edge-1') => onEdge(stack, id).edge.config;
const errorsOf = ({ body }) => Object.fromEntries((body.errors ?? []).map(({ path, message }) => [path, message]));
const warningsOf = ({ body }) => body.steps[0].warnings.join(' ');

test('an install deploys the pair with its route and account, and a delete removes the edge', async () => {
  const stack = await testStack();
  const operator = stack.as('operator');

  const installed = await operator.post('/edges', newEdge());
  expect(installed.body).toMatchObject({ change: { outcome: 'applied', notes: [] } });
  const { id } = installed.body.change.steps[0];
  expect(textsAt(config(stack, id), 'appliances/appliance/vmName')).toEqual(['lon-lab-01-0', 'lon-lab-01-1']);
  expect(textAt(config(stack, id), 'cliSettings/password')).toBe('Lab-pass-1');
  expect(textAt(heldFeature(stack, id, 'staticRouting'), 'defaultRoute/gatewayAddress')).toBe('192.0.2.1');
  expect((await operator.get(`/edges/${id}/interfaces`)).data).toHaveLength(10);
  expect((await operator.get('/api/v1/audit')).text + stack.logLines.join('')).not.toContain('Lab-pass-1');

  expect((await operator.delete(`/edges/${id}`)).body.change.outcome).toBe('applied');
  expect((await operator.get('/edges')).data.map(({ name }) => name)).not.toContain('lon-lab-01');
});

test('a bad install is refused at its field before the manager is called', async () => {
  const stack = await testStack();
  const cases = {
    name: (edge) => (edge.name = 'lon-shop-01'),
    'cliSettings.password.value': (edge) => (edge.cliSettings.password.value = 'testpass'),
    'appliances.appliance.0.datastoreId': (edge) => (edge.appliances.appliance[0].datastoreId = 'my disk'),
    vnics: (edge) => (edge.vnics[1].type = 'uplink'),
    'vnics.1.portgroupId': (edge) => delete edge.vnics[1].portgroupId,
    'vnics.1.index': (edge) => (edge.vnics[1].index = 0),
    'vnics.1.addressGroups.0.primaryAddress': (edge) => (edge.vnics[1].addressGroups[0].primaryAddress = '192.0.2.99'),
    'features.staticRouting.defaultRoute.mtu': (edge) => (edge.features.staticRouting.defaultRoute.mtu = 1600),
    'features.highAvailability.ipAddresses': (edge) => edge.features.highAvailability.ipAddresses.pop(),
  };

  for (const [path, spoil] of Object.entries(cases)) {
    const edge = newEdge();
    spoil(edge);
    expect(Object.keys(errorsOf(await stack.as('admin').post('/edges', edge)))).toEqual([path]);
  }
  const open = { ...newEdge(), features: { firewall: { defaultPolicy: { action: 'accept' } } } };
  expect((await stack.as('operator').post('/edges', open)).status).toBe(403);
  expect(stack.writes()).toEqual([]);
});

test('an install that is answered too late is found by a read, and not sent again', async () => {
  const stack = await testStack({ manager: { slowSeconds: 1 }, simulator: { switches: { lateMs: 5000 } } });
  expect((await stack.as('admin').post('/edges', newEdge())).body.change.outcome).toBe('applied');
  expect(stack.writes()).toEqual(['POST /api/3.0/edges']);
});

test('a tracked redeploy is pending in the journal until it ends, and a second write waits its turn', async () => {
  const stack = await testStack({ simulator: { switches: { busyMs: 800, only: 'redeploy' } } });
  const admin = stack.as('admin');
  const before = textAt(config(stack), 'appliances/appliance/vmId');

  const started = await admin.post('/edges/edge-1/redeploy', {}, { prefer: 'respond-async' });
  expect(started.status).toBe(202);
  expect((await admin.get('/api/v1/audit?outcome=pending')).data).toMatchObject([{ title: 'Redeploy edge' }]);
  expect((await admin.post('/edges/edge-1/tcp-loose', { enable: true })).body.change.outcome).toBe('applied');

  expect((await admin.get(started.headers.get('location'))).data.outcome).toBe('applied');
  expect(textAt(config(stack), 'appliances/appliance/vmId')).not.toBe(before);
});

test('force sync and the support log are writes: never cached, retried or open to an auditor', async () => {
  const stack = await testStack();
  const admin = stack.as('admin');
  const syncs = () => stack.simulator.calls.filter((line) => line.includes('forcesync')).length;

  for (const path of ['force-sync', 'support-log']) {
    expect((await stack.as('auditor').post(`/edges/edge-1/${path}`, {})).status).toBe(403);
    expect((await admin.get(`/edges/edge-1/${path}`)).status).toBeGreaterThanOrEqual(404);
  }
  await admin.post('/edges/edge-1/force-sync?dryRun=true', {});
  expect(syncs()).toBe(0);
  await admin.post('/edges/edge-1/force-sync', {});
  await admin.post('/edges/edge-1/force-sync', {});
  expect(syncs()).toBe(2);
  expect((await admin.post('/edges/edge-1/support-log', {})).body.change.steps[0].result).toMatch(/edge-1_\d+\.gz$/);

  Object.assign(stack.simulator.switches, { dropCalls: true, only: 'forcesync' });
  expect((await admin.post('/edges/edge-1/force-sync', {})).body.code).toBe('outcome-unknown');
  expect(syncs()).toBe(3);
});

test('only an edge that is too old is upgraded, with a word on the evidence', async () => {
  const admin = (await testStack()).as('admin');
  expect(errorsOf(await admin.post('/edges/edge-1/upgrade', {}))['']).toContain('does not need upgrading');
  expect(warningsOf(await admin.post('/edges/edge-24/upgrade?dryRun=true', {}))).toContain('poorly evidenced');
  await admin.post('/edges/edge-24/upgrade', {});
  expect((await admin.get('/edges/edge-24')).status).toBe(200);
});

test('appliances are resized, moved, deleted and deployed', async () => {
  const stack = await testStack();
  const admin = stack.as('admin');
  const held = (tag) => textsAt(config(stack), `appliances/appliance/${tag}`);

  await admin.post('/edges/edge-1/resize', { size: 'XLarge' });
  expect(stack.writes()).toEqual(['POST /api/3.0/edges/edge-1/appliances?size=xlarge']);
  expect((await admin.post('/edges/edge-1/resize', { size: 'XLarge' })).body.change.outcome).toBe('unchanged');

  const moved = await admin.edit('/edges/edge-1/appliances/0', (vm) => (vm.datastoreId = 'datastore-11'));
  expect(moved.body.change).toMatchObject({ outcome: 'applied', notes: [] });
  expect(held('datastoreName')).toEqual(['lon-ssd-02', 'lon-ssd-02']);

  await admin.edit('/edges/edge-1/appliances', ({ appliance }) => appliance.shift());
  expect(held('highAvailabilityIndex')).toEqual(['1']);
  const placement = { resourcePoolId: 'resgroup-77', datastoreId: 'datastore-10' };
  await admin.edit('/edges/edge-1/appliances', ({ appliance }) => appliance.push(placement));
  expect(held('resourcePoolId')).toEqual(['resgroup-77', 'domain-c10']);
  const third = await admin.edit('/edges/edge-1/appliances', ({ appliance }) => appliance.push(placement));
  expect(errorsOf(third)).toEqual({ appliance: 'An edge has at most two appliances.' });
});

test('a slot is set up with secondary addresses, MAC and shaping, and cleared', async () => {
  const stack = await testStack();
  const admin = stack.as('admin');
  const slot = () => all(config(stack), 'vnics/vnic')[9];
  const group = { primaryAddress: '172.16.0.1', subnetMask: '255.255.255.0', secondaryAddresses: ['172.16.0.2'] };
  const good = {
    isConnected: true,
    portgroupId: 'dvportgroup-999',
    addressGroups: [group],
    mtu: 9000,
    macAddress: [{ edgeVmHaIndex: 0, value: '00:50:56:01:02:03' }],
    inShapingPolicy: { averageBandwidth: 2000 },
  };
  const save = (more) => admin.edit('/edges/edge-1/interfaces/9', (vnic) => Object.assign(vnic, good, more));

  const bad = {
    index: { index: 8 },
    mtu: { mtu: 9001 },
    'inShapingPolicy.averageBandwidth': { portgroupId: 'network-5' },
    'outShapingPolicy.peakBandwidth': { outShapingPolicy: { averageBandwidth: 9, peakBandwidth: 8 } },
    'macAddress.0.value': { macAddress: [{ edgeVmHaIndex: 0, value: '01:00:5e:00:00:01' }] },
    'addressGroups.0.secondaryAddresses.0': { addressGroups: [{ ...group, secondaryAddresses: ['172.16.1.2'] }] },
    'addressGroups.0.primaryAddress': { addressGroups: [{ ...group, primaryAddress: '172.16.0.255' }] },
  };
  for (const [path, more] of Object.entries(bad)) expect(Object.keys(errorsOf(await save(more)))).toEqual([path]);
  expect(stack.writes()).toEqual([]);

  expect((await save()).body.change).toMatchObject({ outcome: 'applied', notes: [] });
  const paths = [
    'addressGroups/addressGroup/secondaryAddresses/ipAddress',
    'macAddress/value',
    'inShapingPolicy/peakBandwidth',
  ];
  expect(paths.map((path) => textAt(slot(), path))).toEqual(['172.16.0.2', '00:50:56:01:02:03', '2000']);

  expect(warningsOf(await admin.delete('/edges/edge-1/interfaces/9?dryRun=true'))).toContain('172.16.0.1, 172.16.0.2');
  await admin.delete('/edges/edge-1/interfaces/9');
  expect(textAt(slot(), 'portgroupId')).toBeUndefined();
});

test('statistics come for uplinks and internal interfaces apart, and the inventory has names', async () => {
  const auditor = (await testStack()).as('auditor');
  const slots = async (kind) => {
    const { data } = await auditor.get(`/edges/edge-1/statistics/interfaces/${kind}`);
    return [...new Set(data.data.map(({ vnic }) => vnic))];
  };
  expect([await slots('uplink'), await slots('internal')]).toEqual([[0], [1, 2, 3]]);

  const { data } = await auditor.get('/edge-inventory');
  expect(data).toContainEqual({
    kind: 'datastore',
    id: 'datastore-21',
    name: 'fra-ssd-02',
    datacenterId: 'datacenter-21',
  });
  expect(data.map(({ id }) => id)).toEqual(expect.arrayContaining(['dvportgroup-10', 'virtualwire-1']));
});

test('turning off high availability says first that it destroys the standby, and the pair must be a clear /30', async () => {
  const stack = await testStack();
  const edit = (values, query) =>
    stack.as('operator').edit('/edges/edge-1/high-availability', (ha) => Object.assign(ha, values), query);
  const vms = () => all(config(stack), 'appliances/appliance').length;

  for (const [ipAddresses, words] of [
    [['192.168.9.1/24', '192.168.9.2/24'], 'not an address in a /30'],
    [['192.168.9.1/30', '192.168.9.5/30'], 'the same /30'],
    [['10.10.4.9/30', '10.10.4.10/30'], 'overlaps a subnet on web-servers'],
  ])
    expect(Object.values(errorsOf(await edit({ ipAddresses })))[0]).toContain(words);
  expect(errorsOf(await edit({ vnic: '0' }))).toHaveProperty('vnic');

  expect(warningsOf(await edit({ enabled: false }, '?dryRun=true'))).toContain('destroys the standby');
  expect((await edit({ enabled: false })).body.change).toMatchObject({ outcome: 'applied', notes: [] });
  expect(vms()).toBe(1);
  expect(errorsOf(await edit({ declareDeadTime: 9 }))).toHaveProperty('declareDeadTime');
  await edit({ enabled: true, declareDeadTime: 9 });
  expect(vms()).toBe(2);
});

test('syslog that is off stays off through an edit, and takes two servers at most', async () => {
  const stack = await testStack();
  const edit = (serverAddresses) =>
    stack.as('admin').edit('/edges/edge-13/syslog', (syslog) => Object.assign(syslog, { serverAddresses }));

  expect(errorsOf(await edit(['10.0.0.1', '10.0.0.2', '10.0.0.3']))).toHaveProperty('serverAddresses');
  await edit(['10.0.0.1']);
  const held = heldFeature(stack, 'edge-13', 'syslog');
  expect([textAt(held, 'enabled'), textAt(held, 'serverAddresses/ipAddress')]).toEqual(['false', '10.0.0.1']);
});

test('each switch reaches the edge, and none of them costs the command line password', async () => {
  const stack = await testStack();
  const admin = stack.as('admin');

  expect(errorsOf(await admin.post('/edges/edge-1/aesni', {}))).toEqual({ enable: 'This is required.' });
  expect(errorsOf(await admin.post('/edges/edge-1/log-level', {}))).toEqual({ level: 'This is required.' });
  await admin.post('/edges/edge-1/aesni', { enable: false });
  await admin.post('/edges/edge-1/ssh', { enable: true });
  await admin.post('/edges/edge-1/log-level', { level: 'debug' });
  await admin.edit('/edges/edge-1/auto-configuration', (rules) => (rules.rulePriority = 'low'));
  const paths = [
    'enableAesni',
    'cliSettings/remoteAccess',
    'vseLogLevel',
    'autoConfiguration/rulePriority',
    'cliSettings/password',
  ];
  expect(paths.map((path) => textAt(config(stack), path))).toEqual(['false', 'true', 'debug', 'low', 'Seeded-cli-1!']);

  const cli = (values) => admin.edit('/edges/edge-1/cli-settings', (held) => Object.assign(held, values));
  expect((await cli({ userName: 'ops' })).body.code).toBe('secrets-needed');
  expect((await cli({ password: { value: 'Newer-1' } })).body.change.outcome).toBe('applied');
  expect(textAt(config(stack), 'cliSettings/password')).toBe('Newer-1');
});

test('FIPS mode names the sites that stand in its way, and says first that it turns off SSL VPN', async () => {
  const stack = await testStack();
  const fips = (id, query = '') => stack.as('admin').post(`/edges/${id}/fips${query}`, { enable: true });

  expect(errorsOf(await fips('edge-7')).enable).toMatch(/Move “.+” to certificates first/);
  expect(warningsOf(await fips('edge-9', '?dryRun=true'))).toContain('turns off SSL VPN, which is on now');
  await fips('edge-9');
  expect(textAt(heldFeature(stack, 'edge-9', 'sslvpnConfig'), 'enabled')).toBe('false');
});
