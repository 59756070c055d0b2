import { describe, expect, test, vi } from 'vitest';

import { capturePath, hasCaptures, NO_CAPTURES } from '../../test/captures.ts';
import { testStack } from '../../test/harness.ts';
import { all, heldFeature, one, onEdge, print, textAt, textsAt } from '../../test/held.ts';

const [NAT, ROUTING, DNS, DHCP] = ['nat', 'routing', 'dns', 'dhcp'].map((name) => `/edges/edge-1/${name}`);

const dnat = { action: 'dnat', vnic: 0, originalAddress: '198.51.100.6', translatedAddress: '10.10.4.20' };
const snat = { action: 'snat', vnic: 0, originalAddress: '10.10.4.0/25', translatedAddress: '198.51.100.6' };
const route = { vnic: 1, network: '172.16.0.0/16', nextHop: '10.10.4.254' };
const binding = { vmId: 'vm-90012', vnicId: 1, ipAddress: '10.10.4.20' };

const small = (switches) => testStack({ simulator: { edges: 4, switches } });
const warningsOf = async (stack, path, change) =>
  (await stack.as('admin').edit(path, change, '?dryRun=true')).body.steps[0].warnings.join(' ');

/** Adds each item in turn to a list, and expects a refusal at its field before the manager is called. */
async function expectRefusals(path, list, cases) {
  const stack = await small();
  for (const [item, field, words] of cases) {
    let place;
    const { status, body } = await stack.as('admin').edit(path, (data) => (place = data[list].push(item) - 1));
    expect(status, words).toBe(422);
    expect(body.errors).toContainEqual({ path: `${list}.${place}.${field}`, message: expect.stringContaining(words) });
  }
  expect(stack.writes()).toEqual([]);
}

describe('NAT', () => {
  test('rules are added in one call that keeps the others, and SNAT goes out without ports', async () => {
    const stack = await small();
    const held = () => all(heldFeature(stack, 'edge-1', 'nat'), 'natRules/natRule');
    const ids = held().map((rule) => textAt(rule, 'ruleId'));

    const ping = { ...dnat, protocol: 'icmp', icmpType: 'echo-request', ruleTag: 70_000 };
    const { data, body } = await stack.as('security').edit(NAT, ({ natRules }) => natRules.unshift(ping, snat));
    expect(body.change).toMatchObject({ outcome: 'applied', notes: [] });
    expect(data.natRules.slice(0, 2)).toMatchObject([ping, { ...snat, protocol: 'any', ruleId: '196616' }]);
    expect(
      held()
        .map((rule) => textAt(rule, 'ruleId'))
        .slice(2),
    ).toEqual(ids);
    expect(stack.writes()).toEqual(['PUT /api/3.0/edges/edge-1/nat/config']);
  });

  test('a bad rule is refused at its field', () =>
    expectRefusals(NAT, 'natRules', [
      [{ ...snat, originalPort: '80' }, 'originalPort', 'SNAT takes no ports'],
      [{ ...snat, protocol: 'tcp' }, 'protocol', 'SNAT takes no protocol'],
      [{ ...dnat, translatedPort: '80' }, 'translatedPort', 'Ports need a protocol'],
      [{ ...dnat, protocol: 'tcp', originalPort: '65536' }, 'originalPort', 'up to 65535'],
      [{ ...dnat, protocol: 'icmp' }, 'icmpType', 'Choose an ICMP type'],
      [{ ...dnat, icmpType: 'redirect' }, 'icmpType', 'only with DNAT of ICMP'],
      [{ ...dnat, vnic: 7 }, 'vnic', 'not in use'],
      [{ ...dnat, vnic: undefined }, 'vnic', 'required'],
      [{ ...dnat, originalAddress: '10.0.0.9-10.0.0.1' }, 'originalAddress', 'is not'],
      [{ ...dnat, ruleTag: 65_536 }, 'ruleTag', '65537 to 131072'],
    ]));

  test('the review says when NAT stops, and when an address is not the edge’s', async () => {
    const stack = await small();
    const off = (data) => (data.enabled = false);
    expect(await warningsOf(stack, '/edges/edge-1/firewall', off)).toContain('NAT rules (6) stop working');
    expect(await warningsOf(stack, NAT, off)).toContain('With NAT off');
    expect(await warningsOf(stack, NAT, (data) => data.natRules.push(dnat))).toBe('');
    expect(
      await warningsOf(stack, NAT, (data) => data.natRules.push({ ...dnat, originalAddress: '192.0.2.9' })),
    ).toContain('192.0.2.9 is not an address of uplink.');
  });

  test('a DHCP change sent during a slow NAT write waits its turn', async () => {
    const stack = await small({ busyMs: 2000, only: 'nat/config', times: 1 });
    const nat = stack.as('security').edit(NAT, (data) => data.natRules.push(dnat));
    await vi.waitUntil(() => onEdge(stack, 'edge-1').edge.busy, { timeout: 10_000 });
    const dhcp = stack.as('operator').edit(DHCP, (data) => data.staticBindings.push(binding));

    expect((await Promise.all([nat, dhcp])).map(({ body }) => body.change.outcome)).toEqual(['applied', 'applied']);
    expect(stack.writes()).toHaveLength(2);
  });

  test('NAT is the security admin’s, and routing, DNS and DHCP are the operator’s', async () => {
    const stack = await small();
    const turnOff = async (user, path) => (await stack.as(user).edit(path, (data) => (data.enabled = false))).status;
    expect(await turnOff('operator', NAT)).toBe(403);
    for (const path of [ROUTING, DNS, DHCP]) expect(await turnOff('security', path)).toBe(403);
    expect(stack.writes()).toEqual([]);
  });
});

describe('routing', () => {
  test('a new route keeps the default route and an unknown element, and takes the MTU of its interface', async () => {
    const stack = await small({ unknownElements: true });
    const { data } = await stack.as('operator').edit(ROUTING, ({ staticRoutes }) => staticRoutes.push(route));
    expect(data.staticRoutes.at(-1)).toEqual({ ...route, mtu: 1500, type: 'user' });

    const held = heldFeature(stack, 'edge-1', 'staticRouting');
    expect(print(held)).toContain('<futureKnob>7</futureKnob>');
    expect(textAt(held, 'defaultRoute/gatewayAddress')).toBe('198.51.100.1');
  });

  test('the default route is removed with a warning, and the static routes stay', async () => {
    const stack = await small();
    const remove = (data) => delete data.defaultRoute;
    expect(await warningsOf(stack, ROUTING, remove)).toContain('Without a default route');
    await stack.as('operator').edit(ROUTING, remove);

    const held = heldFeature(stack, 'edge-1', 'staticRouting');
    expect([one(held, 'defaultRoute'), all(held, 'staticRoutes/route').length]).toEqual([undefined, 2]);
  });

  test('a bad route is refused at its field', () =>
    expectRefusals(ROUTING, 'staticRoutes', [
      [{ ...route, mtu: 1501 }, 'mtu', 'at most 1500, the MTU of web-servers'],
      [{ ...route, network: '172.16.0.1/16' }, 'network', 'Use 172.16.0.0/16'],
      [{ ...route, network: '172.16.0.0' }, 'network', 'is not a network'],
      [{ ...route, vnic: 9 }, 'vnic', 'not in use'],
      [{ vnic: 0, network: '10.0.0.0/15', nextHop: '198.51.100.2' }, 'network', 'already'],
    ]));

  test('a route that no longer fits its interface does not block another', async () => {
    const stack = await small();
    one(onEdge(stack, 'edge-1').edge.config, 'vnics/vnic/mtu').value = '1400';
    const { body } = await stack.as('operator').edit(ROUTING, ({ staticRoutes }) => staticRoutes.push(route));
    expect(body.change.outcome).toBe('applied');
  });
});

describe('DNS and DHCP', () => {
  test.for([
    ['dns', (data) => (data.cacheSize = 32), 'cacheSize', '32'],
    ['dhcp', (data) => data.ipPools.push({ ipRange: '10.10.12.50-10.10.12.60' }), 'ipPools/ipPool/poolId', 'pool-1'],
  ])('%s stays off through an edit', async ([tag, change, path, value]) => {
    const stack = await small();
    expect(await warningsOf(stack, `/edges/edge-3/${tag}`, change)).toContain('stays off');
    await stack.as('operator').edit(`/edges/edge-3/${tag}`, (data) => (change(data), delete data.enabled));

    const held = heldFeature(stack, 'edge-3', tag);
    expect([textAt(held, 'enabled'), textAt(held, path)]).toEqual(['false', value]);
  });

  test('DNS takes two servers, a cache of up to 8192 MB, and listeners on internal interfaces', async () => {
    const stack = await small();
    const save = (values) => stack.as('operator').edit(DNS, (data) => Object.assign(data, values));

    const bad = { dnsServers: ['10.0.0.1', '10.0.0.2', '10.0.0.3'], cacheSize: 8193, listeners: ['198.51.100.4'] };
    const paths = (await save(bad)).body.errors.map(({ path }) => path);
    expect(paths.toSorted()).toEqual(['cacheSize', 'dnsServers', 'listeners.0']);
    expect(stack.writes()).toEqual([]);

    await save({ dnsServers: ['10.0.0.2', '10.0.0.1'], cacheSize: 8192, listeners: ['10.10.4.1'] });
    expect(textsAt(heldFeature(stack, 'edge-1', 'dns'), 'dnsServers/ipAddress')).toEqual(['10.0.0.2', '10.0.0.1']);
  });

  test('a bad pool is refused at its field', () =>
    expectRefusals(DHCP, 'ipPools', [
      [{ ipRange: '10.10.4.200-10.10.5.20' }, 'ipRange', 'Stay inside'],
      [{ ipRange: '198.51.100.50-198.51.100.60' }, 'ipRange', 'Stay inside'],
      [{ ipRange: '10.10.4.1-10.10.4.9' }, 'ipRange', "10.10.4.1 is the edge's own address"],
      [{ ipRange: '10.10.4.200-10.10.4.255' }, 'ipRange', 'broadcast'],
      [{ ipRange: '10.10.4.139-10.10.4.150' }, 'ipRange', 'overlaps the pool'],
      [{ ipRange: '10.10.4.5-10.10.4.11' }, 'ipRange', 'has a static binding'],
      [{ ipRange: '10.10.4.50-10.10.4.60', leaseTime: '1d' }, 'leaseTime', 'seconds'],
    ]));

  test('a bad binding is refused at its field', () =>
    expectRefusals(DHCP, 'staticBindings', [
      [{ ...binding, vnicId: 0 }, 'vnicId', 'only on internal'],
      [{ ...binding, vnicId: 2 }, 'ipAddress', '10.10.5.1/24'],
      [{ ...binding, ipAddress: '10.10.4.100' }, 'ipAddress', 'in the pool'],
      [{ ...binding, ipAddress: '10.10.4.11' }, 'ipAddress', 'Another binding'],
      [{ ...binding, vmId: 'vm-90010' }, 'vmId', 'already'],
      [{ ...binding, vmId: 'web-01' }, 'vmId', 'vm-123'],
    ]));

  test('statistics and leases are read from the appliance', async () => {
    const auditor = (await small()).as('auditor');
    const { total, ...answers } = (await auditor.get(`${DNS}/statistics`)).data.responses;
    expect(total).toBeGreaterThan(0);
    expect(Object.values(answers).reduce((sum, count) => sum + count)).toBe(total);
    expect((await auditor.get(`${DHCP}/leases`)).data[0]).toMatchObject({ ipAddress: '10.10.4.100' });
  });
});

test('the captured edge shows its NAT rules, pool and default route, and takes edits', async ({ skip }) => {
  skip(!hasCaptures, NO_CAPTURES);
  const stack = await testStack({ simulator: { load: capturePath('nsxv-edge-config-1.xml') } });
  const [edge] = stack.simulator.estate.edges.values();
  const admin = stack.as('admin');
  const read = async (name) => (await admin.get(`/edges/${edge.id}/${name}`)).data;

  expect((await read('nat')).natRules.map(({ action }) => action)).toEqual(['dnat', 'snat']);
  expect((await read('dhcp')).ipPools).toMatchObject([{ ipRange: '192.172.0.11-192.172.0.21', leaseTime: 'infinite' }]);
  expect((await read('routing')).defaultRoute).toEqual({ vnic: 0, gatewayAddress: '192.168.0.10', mtu: 1500 });

  const edits = {
    nat: (data) => (data.natRules[1].loggingEnabled = false),
    routing: (data) => data.staticRoutes.push({ ...route, nextHop: '192.172.0.9' }),
    dns: (data) => (data.cacheSize = 32),
    dhcp: (data) => (data.ipPools[0].leaseTime = '600'),
  };
  for (const [name, change] of Object.entries(edits)) {
    expect((await admin.edit(`/edges/${edge.id}/${name}`, change)).body).toMatchObject({
      change: { outcome: 'applied' },
    });
  }
  const routing = one(edge.config, 'features/routing');
  expect(textAt(routing, 'staticRouting/staticRoutes/route/network')).toBe(route.network);
  expect(textAt(routing, 'routingGlobalConfig/routerId')).toBe('192.168.0.1');
  expect(textAt(edge.config, 'features/dns/dnsViews/dnsView/viewId')).toBe('view-0');
});
