import { hostsOf } from '@parapet/simulator/hosts/host-store';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const TRACKED = { prefer: 'respond-async' };
const APPLIANCE = {
  DatastoreId: 'datastore-10',
  ManagementPortSwitchId: 'dvportgroup-60',
  MgmtInterface: { IpAddress: '10.0.0.61', NetworkMask: '255.255.255.0', DefaultGw: '10.0.0.1' },
};

async function start(workMs, slowSeconds = 20) {
  const stack = await testStack({ manager: { slowSeconds } });
  const hosts = Object.assign(hostsOf(stack.simulator.estate), { workMs });
  const api = stack.as('operator');
  const outcome = async (started) => (await api.get(`/changes/${started.body.change.changeId}`)).data.outcome;
  return { stack, hosts, api, outcome, installed: (id) => [...hosts.byId.get(id).installed] };
}

test('hosts are suggested from edges and from activations', async () => {
  const { stack, api } = await start(0);
  for (const [id, edge] of stack.simulator.estate.edges)
    if (edge.blueprint.number > 2) stack.simulator.estate.edges.delete(id);

  const { data } = await api.get('/hosts');
  expect(data.find(({ id }) => id === 'host-10')).toMatchObject({
    edges: ['lon-shop-01'],
    datastores: [{ name: 'lon-ssd-01' }],
  });
  expect(data.find(({ id }) => id === 'host-11')).toMatchObject({
    name: 'lon-esx-02.example.com',
    edges: [],
    securityVms: ['antivirus-lon-esx-02'],
  });
  expect(data.map(({ id }) => id)).not.toContain('host-13');
  expect((await api.get('/hosts/host-13')).data.InstalledServices.VszInstalled).toBe(false);
  expect((await api.get('/hosts/host-999')).status).toBe(404);
});

test('an install stays pending until the host shows that it has ended, and is sent once', async () => {
  const { stack, hosts, api, outcome, installed } = await start(60_000);
  const started = await api.post('/hosts/host-13/app-and-endpoint', APPLIANCE, TRACKED);
  expect(started.status).toBe(202);

  await expect
    .poll(async () => (await api.fresh('/hosts/host-13')).data.ProgressState, { timeout: 10_000 })
    .toBe('INSTALLING');
  expect(await outcome(started)).toBe('pending');
  expect((await api.post('/hosts/host-13/endpoint?dryRun=true')).body.detail).toContain('The host is busy');

  hosts.workMs = 0;
  await expect.poll(() => outcome(started), { timeout: 10_000 }).toBe('applied');
  expect(installed('host-13')).toEqual(['vsz', 'epsec']);
  expect(stack.writes()).toEqual(['POST /api/1.0/vshield/host-13']);
});

test('each service is installed, upgraded and uninstalled', async () => {
  const { api, installed } = await start(0);
  const services = [['app', APPLIANCE], ['endpoint'], ['data-security']];

  for (const [service, body] of services) {
    expect((await api.post(`/hosts/host-13/${service}`, body)).body.change.outcome).toBe('applied');
    expect((await api.post(`/hosts/host-13/${service}/upgrade`, body)).body.change.outcome).toBe('applied');
  }
  expect(installed('host-13')).toEqual(['vsz', 'epsec', 'vsds']);

  for (const [service] of services.toReversed()) await api.delete(`/hosts/host-13/${service}`);
  await api.delete('/hosts/host-12/services');
  expect([...installed('host-13'), ...installed('host-12')]).toEqual([]);
});

test('an uninstall warns of the reboot, and is refused while security VMs need Endpoint', async () => {
  const { stack, api } = await start(0);
  const { body } = await api.delete('/hosts/host-10/app?dryRun=true');
  expect(body.slow).toBe(true);
  expect(body.steps[0].warnings[0]).toMatch(/maintenance mode and reboots/);

  expect((await api.delete('/hosts/host-10/services')).body.detail).toContain('first: antivirus-lon-esx-01');
  expect((await api.delete('/hosts/host-12/endpoint')).body.detail).toContain('Data Security runs on Endpoint');
  expect((await api.post('/hosts/host-10/endpoint')).body.detail).toContain('already installed');
  expect((await stack.as('security').delete('/hosts/host-10/app')).status).toBe(403);
  expect(stack.writes()).toEqual([]);
});

test('work that fails, or that never begins, is no success', async () => {
  const { stack, hosts, api } = await start(100);
  hosts.byId.get('host-12').nextFailure = 'The datastore is full';
  expect((await api.post('/hosts/host-12/endpoint/upgrade')).body).toMatchObject({
    code: 'not-applied',
    detail: expect.stringContaining('The datastore is full'),
  });

  stack.simulator.switches.ignoreWrites = true;
  expect((await api.post('/hosts/host-13/endpoint')).body.code).toBe('not-applied');
});

test('work that outlasts the deadline is unknown until a later read settles it', async () => {
  const { hosts, api } = await start(60_000, 2);
  const { body } = await api.post('/hosts/host-13/endpoint');
  expect(body).toMatchObject({ code: 'outcome-unknown', detail: expect.stringContaining('still working') });

  hosts.workMs = 0;
  expect((await api.get(`/changes/${body.changeId}`)).data.outcome).toBe('applied');
});
