import { expect, test } from 'vitest';

import { manager } from '../../test/script.ts';
import { all, node, one, print, put, textAt, textsAt } from '../xml.ts';

const E = '/api/3.0/edges/edge-1';
const small = () => manager({ edges: 2 });
const idOf = ({ headers }) => headers.location.split('/').at(-1);

const snat = { action: 'snat', vnic: 0, originalAddress: '10.10.4.0/25', translatedAddress: '198.51.100.6' };
const pool = { name: 'extra', servicePort: { protocol: 'TCP' } };
const server = {
  name: 'extra',
  ipAddress: '198.51.100.6',
  applicationProfile: { protocol: 'HTTP', port: 8099 },
  pool: { id: 1 },
};

/** The document, the list's path below it, its items' place in it, their id, a good item, and what spoils one. */
const LISTS = [
  ['firewall', 'rules', 'firewallRules/firewallRule', 'id', { action: 'deny' }, { source: { ipAddress: '10.0.0.1' } }],
  ['nat', 'rules', 'natRules/natRule', 'ruleId', snat, { originalPort: 80 }],
  ['loadbalancer', 'pools', 'pool', 'id', pool, { name: '1st' }],
  ['loadbalancer', 'virtualservers', 'virtualServer', 'id', server, { ipAddress: '192.0.2.1' }],
  [
    'dhcp',
    'ippools',
    'ipPools/ipPool',
    'poolId',
    { ipRange: '10.10.4.200-10.10.4.210' },
    { ipRange: '1.1.1.1-1.1.1.2' },
  ],
  [
    'dhcp',
    'bindings',
    'staticBindings/staticBinding',
    'bindingId',
    { vmId: 'vm-90012', vnicId: 1, ipAddress: '10.10.4.20' },
    { vnicId: 0 },
  ],
];

test.each(LISTS)(
  '%s %s change one by one, checked, versioned and logged',
  async (feature, list, place, idTag, good, bad) => {
    const send = await small();
    const [config, path] = [`${E}/${feature}/config`, `${E}/${feature}/config/${list}`];
    const tag = place.split('/').at(-1);
    const add = (item, options) =>
      send('POST', path, list === 'rules' ? node(`${tag}s`, { [tag]: item }) : node(tag, item), options);
    const state = async () => {
      const [document, edge] = [(await send('GET', config)).xml, (await send('GET', E)).xml];
      const items = all(document, place).filter((item) => (textAt(item, 'ruleType') ?? 'user') === 'user');
      return { items, versions: [document, edge].map((from) => Number(textAt(from, 'version'))) };
    };
    const before = await state();

    expect((await add({ ...good, ...bad })).status).toBe(400);
    expect((await add({ ...good, colour: 'red' })).status).toBe(400);
    expect((await add(good, { user: 'auditor' })).status).toBe(403);
    expect((await send('DELETE', `${path}/77`)).status).toBe(404);
    expect(await state()).toEqual(before);

    const made = await add(good);
    const added = await state();
    expect(made).toMatchObject({ status: 201, headers: { location: `${path}/${textAt(added.items.at(-1), idTag)}` } });
    expect(added.items.slice(0, -1)).toEqual(before.items);
    expect(added.versions).toEqual(before.versions.map((version) => version + 1));

    const asRead = added.items.at(-1);
    put(asRead, 'description', 'changed');
    const changed = await send('PUT', made.headers.location, asRead);
    if (feature === 'dhcp') expect(changed.status).toBe(405);
    else {
      expect((await state()).items).toEqual([...before.items, asRead]);
      expect((await send('PUT', made.headers.location, node(tag, { ...good, ...bad }))).status).toBe(400);
      expect((await send('PUT', made.headers.location, before.items[0])).text).toContain('not the one in the address');
    }

    expect((await send('DELETE', made.headers.location)).status).toBe(204);
    expect((await state()).items).toEqual(before.items);
    const logged = all((await send('GET', '/api/2.0/logging/auditlog?pageSize=1024')).xml, 'dataPage/auditLog').at(-1);
    expect(['operation', 'resourceId', 'status'].map((name) => textAt(logged, name))).toEqual([
      'DELETE',
      'edge-1',
      'SUCCESS',
    ]);
  },
);

test.each(LISTS.slice(0, 2))(
  'a %s rule goes above another, or above 0 where there is none',
  async (feature, _, place, idTag, good) => {
    const send = await small();
    const config = `${E}/${feature}/config`;
    const above = (id) => send('POST', `${config}/rules?aboveRuleId=${id}`, node(`${feature}Rule`, good));

    expect((await above(0)).status).toBe(404);
    await send('DELETE', config);
    const last = idOf(await above(0));
    const first = idOf(await above(last));
    const middle = idOf(await above(last));
    expect(textsAt((await send('GET', config)).xml, `${place}/${idTag}`).join(' ')).toContain(
      `${first} ${middle} ${last}`,
    );

    expect((await send('POST', `${config}/rules`, node(`${feature}Rule`, good))).text).toContain('root element');
    expect((await send('POST', `${config}/rules`, node(`${feature}Rules`))).status).toBe(400);
  },
);

test('a generated firewall rule can be read and not changed, and the last follows the default policy', async () => {
  const send = await small();
  const config = `${E}/firewall/config`;
  const rules = async () => all((await send('GET', config)).xml, 'firewallRules/firewallRule');
  const before = await rules();
  const address = `${config}/rules/${textAt(before[0], 'id')}`;

  expect((await send('GET', address)).xml).toEqual(before[0]);
  expect((await send('PUT', address, before[0])).text).toContain('is generated');
  expect((await send('DELETE', address)).status).toBe(400);

  const policy = (action) => node('firewallDefaultPolicy', { action, loggingEnabled: true });
  expect((await send('PUT', `${config}/defaultpolicy`, policy('reject'))).status).toBe(400);
  expect((await send('PUT', `${config}/defaultpolicy`, policy('accept'))).status).toBe(204);
  expect((await send('GET', `${config}/defaultpolicy`)).xml).toEqual(policy('accept'));
  expect(await rules()).toHaveLength(before.length);
  expect(textAt((await rules()).at(-1), 'action')).toBe('accept');
});

test('a pool in use stays, and a virtual server takes its generated rule with it', async () => {
  const send = await small();
  const config = `${E}/loadbalancer/config`;
  const ruleNames = async () =>
    textsAt((await send('GET', `${E}/firewall/config`)).xml, 'firewallRules/firewallRule/name');

  expect((await send('DELETE', `${config}/pools/1`)).text).toContain('is in use by');
  expect(textAt((await send('GET', `${config}/pools/1`)).xml, 'id')).toBe('1');
  expect(await ruleNames()).toContain('loadBalancer');

  for (const list of ['virtualservers', 'pools']) {
    expect((await send('DELETE', `${config}/${list}`)).status).toBe(204);
    expect((await send('GET', `${config}/${list}`)).xml).toEqual(node('loadBalancer'));
  }
  expect(await ruleNames()).not.toContain('loadBalancer');
});

test('a call for one rule leaves a service that is off as it is', async () => {
  const send = await small();
  await send('PUT', `${E}/nat/config`, node('nat', { enabled: false }));
  expect((await send('POST', `${E}/nat/config/rules`, node('natRules', { natRule: snat }))).status).toBe(201);
  expect(textAt((await send('GET', `${E}/nat/config`)).xml, 'enabled')).toBe('false');
});

test('the static routes and the default route each change without the other', async () => {
  const send = await small();
  const config = `${E}/routing/config`;
  const routes = (network) => node('staticRoutes', { route: { vnic: 1, network, nextHop: '10.10.4.254' } });
  const after = async (method, half, body) => {
    expect((await send(method, `${config}/${half}`, body)).status).toBe(204);
    const { xml } = await send('GET', config);
    return [...textsAt(xml, 'staticRoutes/route/network'), ...textsAt(xml, 'defaultRoute/gatewayAddress')].join(' ');
  };
  const gateway = node('defaultRoute', { vnic: 0, gatewayAddress: '198.51.100.3' });

  await after('PUT', 'defaultroute', gateway);
  expect(await after('PUT', 'staticroutes', routes('172.16.0.0/16'))).toBe('172.16.0.0/16 198.51.100.3');
  expect((await send('POST', `${config}/staticroutes`, routes('nowhere'))).status).toBe(400);
  expect(await after('POST', 'staticroutes', routes('172.17.0.0/16'))).toBe('172.16.0.0/16 172.17.0.0/16 198.51.100.3');
  expect(await after('DELETE', 'defaultroute')).toBe('172.16.0.0/16 172.17.0.0/16');
  expect(await after('DELETE', 'staticroutes')).toBe('');
});

test('a NAT document goes back as it was read: with SNAT rules, with a generated rule, or empty', async () => {
  const send = await small();
  const config = `${E}/nat/config`;
  const roundTrip = async () => {
    const { xml } = await send('GET', config);
    expect((await send('PUT', config, xml)).status).toBe(204);
    expect(one((await send('GET', config)).xml, 'natRules')).toEqual(one(xml, 'natRules'));
    return print((await send('GET', config)).xml);
  };
  expect(await roundTrip()).toMatch(/<action>snat<.*<originalPort>any</);

  const held = one(send.simulator.estate.edges.get('edge-1').config, 'features/nat/natRules');
  held.nodes.unshift(node('natRule', { ruleId: 200_000, ruleType: 'internal_high', ...snat }));
  const tampered = (await roundTrip()).replace('10.10.4.0/25', '10.10.4.0/26');
  expect((await send('PUT', config, tampered)).text).toContain("Invalid value 'internal_high'");

  await send('DELETE', config);
  expect(await roundTrip()).toContain('<natRules/>');
});
