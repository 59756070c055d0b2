import { setTimeout as sleep } from 'node:timers/promises';

import { overviewSchema } from '@parapet/model/monitoring';
import { startSimulator } from '@parapet/simulator/simulator';
import { expect, onTestFinished, test, vi } from 'vitest';

import {
  collectingStack,
  dataWhen,
  firstPass,
  inCollectorState,
  QUICK_COLLECTOR,
  WAIT,
} from '../../test/collecting.ts';
import { testStack } from '../../test/harness.ts';

vi.setConfig({ testTimeout: 60_000 });

const small = { simulator: { edges: 4 } };
const edgeOf = ({ edges }, wanted) => edges.find(({ id }) => id === wanted);
const failing = (figure) => figure?.rows.filter(({ state }) => state === 'down').map(({ name }) => name);

test('every kind of figure is collected, and each account sees its own part', async () => {
  const stack = await collectingStack();
  const all = overviewSchema.parse(await firstPass(stack.as('auditor')));

  expect(all.collector).toMatchObject({ healthFrom: 'list' });
  expect(all.edges.map(({ health }) => health.status.toUpperCase())).toEqual(
    [...stack.simulator.estate.edges.values()].map(({ health }) => health),
  );
  expect(edgeOf(all, 'edge-1').traffic.inKbps).toBeGreaterThan(0);
  expect(edgeOf(all, 'edge-1').connections.count).toBeGreaterThan(0);
  expect(failing(edgeOf(all, 'edge-6').sites)).toEqual(['branch-north']);
  expect(failing(edgeOf(all, 'edge-12').virtualServers)).toEqual(['order-feed']);
  expect(all.edges.some(({ sslVpn }) => sslVpn?.sessions > 0)).toBe(true);
  expect(all.edges.some(({ certificates }) => certificates?.rows[0].expiresAt > 0)).toBe(true);
  expect(edgeOf(all, 'edge-24').idle).toBe('needs-upgrade');
  expect(all.blockedFlows.datacenters.map(({ id }) => id)).toEqual(['datacenter-2']);
  expect([all.scan.state.length > 0, all.systemEvents.rows.length > 0]).toEqual([true, true]);
  expect(JSON.stringify(all)).not.toContain('Seeded-key');
  expect(stack.writes()).toEqual([]);

  const red = all.edges.find(({ health }) => health.status === 'red');
  expect(stack.simulator.calls.filter((line) => line.includes(`/${red.id}/`) && line.includes('statistics'))).toEqual(
    [],
  );

  const operator = (await stack.as('operator').get('/overview')).data;
  expect([operator.edges.length, operator.scan]).toEqual([24, undefined]);

  await dataWhen(stack.as('auditor'), '/alerts', ({ open }) =>
    expect(open.map(({ edgeId }) => edgeId)).toEqual(expect.arrayContaining(['edge-6', 'edge-7', 'edge-12', red.id])),
  );
  const london = stack.as('london');
  const own = (await london.get('/edges')).data.map(({ id }) => id);
  const limited = (await london.get('/overview')).data;
  expect(own.length).toBeLessThan(24);
  expect(limited.edges.map(({ id }) => id)).toEqual(own);
  expect(Object.keys(limited).toSorted()).toEqual(['alerts', 'collector', 'edges', 'managerId']);
  for (const alerts of [limited.alerts, (await london.get('/alerts')).data.open])
    expect(alerts.filter(({ edgeId }) => !own.includes(edgeId))).toEqual([]);
  expect(Object.keys((await london.get('/fleet/health')).data)).toEqual(own);
  expect((await london.get('/trends')).status).toBe(403);
});

test('the fleet pages ask the manager nothing about edges that have been collected', async () => {
  const stack = await collectingStack({ simulator: { edges: 8 }, manager: { pollSeconds: 60 } });
  await firstPass(stack.as('auditor'));
  const calls = stack.simulator.calls.length;

  const { data } = await stack.as('auditor').get('/fleet/tunnels');
  expect([data.read, failing(edgeOf(data, 'edge-6'))]).toEqual([8, ['branch-north']]);
  expect(stack.simulator.calls.slice(calls).filter((line) => line.includes('/ipsec/'))).toEqual([]);
});

test('an edge that Parapet writes to is read again at once', async () => {
  const stack = await collectingStack({ simulator: { edges: 6 }, manager: { pollSeconds: 3600 } });
  const admin = stack.as('admin');
  await firstPass(admin);
  expect((await admin.edit('/edges/edge-6/ipsec', (ipsec) => (ipsec.enabled = false))).status).toBe(200);
  await dataWhen(admin, '/overview', (data) => expect(edgeOf(data, 'edge-6').sites.rows[0].state).toBe('off'));
});

test.each([
  ['list', false],
  ['each-edge', true],
])('an edge that turns red or goes away is noticed, with health from %s', async (healthFrom, noStatusInList) => {
  const stack = await collectingStack({ simulator: { edges: 4, switches: { noStatusInList } } });
  const api = stack.as('auditor');
  await dataWhen(api, '/fleet/health', (health) => expect(health['edge-2']).toBe('green'));

  stack.simulator.estate.edges.get('edge-2').health = 'RED';
  stack.simulator.estate.edges.delete('edge-3');
  await dataWhen(api, '/fleet/health', (health) =>
    expect([health['edge-2'], health['edge-3']]).toEqual(['red', undefined]),
  );
  expect((await api.get('/overview')).data.collector.healthFrom).toBe(healthFrom);
  expect(stack.simulator.calls.some((line) => line.includes('/status?'))).toBe(noStatusInList);
});

test.each(['401', '403-html'])(
  'a password that is refused with %s stops all use of the account',
  async (wrongPassword) => {
    const stack = await collectingStack({ simulator: { edges: 60, switches: { wrongPassword, latencyMs: 10 } } });
    const { calls, estate } = stack.simulator;
    const api = stack.as('auditor');
    await inCollectorState(api, 'collecting');
    const manager = stack.console.services.managers.get('default');
    const account = await manager.serviceAccount();
    const others = Array.from({ length: 100 }, (_, index) =>
      manager.client
        .send({ method: 'GET', path: '/api/3.0/edges' }, {}, account, { query: { startIndex: `${index}` } })
        .catch(() => {}),
    );

    estate.accounts.get('parapet').password = 'changed';
    const before = calls.length;
    await Promise.all(others);
    await inCollectorState(api, 'password-refused');
    await dataWhen(api, '/alerts', ({ open }) => expect(open.map(({ kind }) => kind)).toContain('password-refused'));
    await expect(manager.serviceAccount()).rejects.toMatchObject({ status: 401, sent: false });
    await sleep(1000);
    // Those that were under way, and one that tells a wrong password from a forbidden call.
    expect(calls.length - before).toBeLessThanOrEqual(5);
  },
);

test('a password that is wrong from the start is tried once', async () => {
  const stack = await collectingStack({
    ...small,
    manager: { serviceAccount: { user: 'parapet', password: 'wrong' } },
  });
  await vi.waitFor(() => expect(stack.logLines.join('')).toContain('polling has stopped'), WAIT);
  await sleep(1000);
  expect(stack.simulator.calls).toEqual(['GET /api/2.0/global/heartbeat']);
});

test('a call that is forbidden to the account is no refused password', async () => {
  const stack = await collectingStack({ simulator: { edges: 4, switches: { failWith: 403, only: 'truststore' } } });
  const { collector, edges } = await firstPass(stack.as('auditor'));
  expect([collector.state, typeof edges[0].unread.certificates]).toEqual(['collecting', 'string']);
});

test('the collector backs off from a manager that fails, and comes back', async () => {
  const stack = await collectingStack({ simulator: { edges: 100, switches: { failWith: 500, only: 'edge-\\d' } } });
  const api = stack.as('auditor');
  await inCollectorState(api, 'backing-off');
  await sleep(2000);
  expect(stack.simulator.calls.filter((line) => /edge-\d/.test(line)).length).toBeLessThan(150);

  stack.simulator.switches.failWith = undefined;
  await inCollectorState(api, 'collecting');
});

test('metrics have the fleet of one manager, and lose its figures when it is gone', async () => {
  const other = await startSimulator({ edges: 1 });
  const own = await startSimulator({ edges: 2 });
  for (const { stop } of [own, other]) onTestFinished(stop);
  const managers = Object.entries({ default: own, other }).map(([id, { url, fingerprint }]) => ({
    id,
    url,
    fingerprint,
    ...QUICK_COLLECTOR,
  }));
  const api = (await testStack({ simulator: { edges: 0 }, settings: { managers } })).as('auditor');
  await firstPass(api);

  const { text } = await api.get('/metrics');
  expect(text).toContain('parapet_edge_health{manager="default",edge="edge-1",status="green"} 1');
  expect(text).toMatch(/^parapet_edge_receive_bits_per_second\{manager="default",edge="edge-1"\} [1-9]/m);
  expect(text).toContain('parapet_manager_up{manager="default"} 1');
  expect(text).not.toContain('manager="other"');
  expect((await api.get('/metrics?manager=other')).text).not.toContain('manager="default"');

  await own.stop();
  await inCollectorState(api, 'unreachable');
  expect((await api.get('/overview')).body.stale).toBe(true);
  expect((await api.get('/metrics')).text).toContain('parapet_manager_up{manager="default"} 0');
  await vi.waitFor(async () => expect((await api.get('/metrics')).text).not.toContain('parapet_edge_health{'), WAIT);
});

test('without a service account nothing is polled, and bad queries are refused', async () => {
  const stack = await testStack(small);
  await sleep(300);
  expect(stack.simulator.calls).toEqual([]);

  const api = stack.as('auditor');
  expect((await api.get('/overview')).data).toMatchObject({ collector: { state: 'no-service-account' }, edges: [] });
  for (const path of ['/trends?range=year', '/trends?tenant=%00', '/alerts?limit=-1', '/alerts?cursor=x'])
    expect((await api.get(path)).body.code).toBe('bad-request');
});
