/** A configuration-management client reads what is there and writes only what differs, so its second run is silent. */
import { expect, test } from 'vitest';

import { scriptAt } from '../../../../packages/simulator/test/script.ts';
import { testStack } from '../../test/harness.ts';
import { all, node, one, print, textAt } from '../../test/held.ts';

const SERVICES = '//api/2.0/services';

/** Whether `held` says all that `wanted` does. The order of a comma-joined list is the manager's own. */
function satisfies(held, wanted) {
  const entries = ({ value }) => value.toLowerCase().split(',').toSorted().join();
  if (wanted.nodes.length === 0) return entries(held) === entries(wanted);
  return wanted.nodes.every((part) => isBlank(part) || all(held, part.tag).some((other) => satisfies(other, part)));
}

const isBlank = ({ nodes, value }) => nodes.length === 0 && value === '';

/** What was read, less its empty elements, with what is wanted laid over it. */
function merged(held, wanted) {
  return {
    ...held,
    nodes: [...held.nodes.filter((part) => !isBlank(part) && !one(wanted, part.tag)), ...wanted.nodes],
  };
}

async function converge(send, { address, port, action }) {
  const call = async (method, path, body) => {
    const reply = await send(method, path, body);
    expect(reply.status, `${method} ${path}: ${reply.text}`).toBeLessThan(300);
    return reply;
  };
  const read = async (path) => (await call('GET', path)).xml;

  const setting = async (path, content) => {
    const held = await read(path);
    const wanted = node(held.tag, content);
    if (!satisfies(held, wanted)) await call('PUT', path, merged(held, wanted));
  };
  /** An item is known by its first field. Gives its id. */
  const item = async ({ list, place, add, wrapper, change = add, id = 'id' }, content) => {
    const wanted = node(place.split('/').at(-1), content);
    const [key] = wanted.nodes;
    const held = all(await read(list), place).find((other) => textAt(other, key.tag) === key.value);
    if (!held) {
      const made = await call('POST', add, wrapper ? node(wrapper, { wanted }) : wanted);
      return made.headers.location.split('/').at(-1);
    }
    if (!satisfies(held, wanted)) {
      const revision = one(held, 'revision');
      if (revision) revision.value = String(Number(revision.value) + 1);
      await call('PUT', `${change}/${textAt(held, id)}`, merged(held, wanted));
    }
    return textAt(held, id);
  };

  const listed = async () =>
    all(await read('//api/3.0/edges'), 'edgePage/edgeSummary').find((summary) => textAt(summary, 'name') === 'managed');
  if (!(await listed()))
    await call('POST', '/api/3.0/edges', node('edge', { name: 'managed', datacenterMoid: 'datacenter-2' }));
  const edgeId = textAt(await listed(), 'id');
  const edge = `//api/3.0/edges/${edgeId}`;
  const object = (kind, content) =>
    item(
      {
        list: `${SERVICES}/${kind}/scope/${edgeId}`,
        place: kind,
        add: `${SERVICES}/${kind}/${edgeId}`,
        change: `${SERVICES}/${kind}`,
        id: 'objectId',
      },
      content,
    );
  const rule = (feature, id, content) =>
    item(
      {
        list: `${edge}/${feature}/config`,
        place: `${feature}Rules/${feature}Rule`,
        add: `${edge}/${feature}/config/rules`,
        wrapper: `${feature}Rules`,
        id,
      },
      content,
    );
  const balanced = (place, content) => {
    const list = `${edge}/loadbalancer/config/${place.toLowerCase()}s`;
    return item({ list, place, add: list }, content);
  };

  for (const [index, type, primaryAddress] of [
    [0, 'Uplink', '192.0.2.10'],
    [1, 'Internal', '10.77.0.1'],
  ]) {
    const addressGroups = { addressGroup: { primaryAddress, subnetMask: '255.255.255.0' } };
    await setting(`${edge}/vnics/${index}`, {
      type,
      isConnected: true,
      portgroupId: `dvportgroup-${index + 1}`,
      addressGroups,
    });
  }

  const groupingObjectId = await object('ipset', { name: 'managed-hosts', value: `${address},10.77.0.2` });
  const applicationId = await object('application', {
    name: 'managed-web',
    element: { applicationProtocol: 'TCP', value: port },
  });
  await rule('firewall', 'id', {
    name: 'web',
    source: '',
    destination: { groupingObjectId },
    application: { applicationId },
    action,
  });
  await setting(`${edge}/firewall/config/defaultpolicy`, { action, loggingEnabled: true });

  await rule('nat', 'ruleId', {
    description: 'out',
    action: 'snat',
    vnic: 0,
    originalAddress: address,
    translatedAddress: '192.0.2.10',
  });
  await rule('nat', 'ruleId', {
    description: 'in',
    action: 'dnat',
    vnic: 0,
    originalAddress: '192.0.2.10',
    translatedAddress: address,
    protocol: 'tcp',
    originalPort: 22,
    translatedPort: 22,
  });

  const id = await balanced('pool', {
    name: 'web',
    servicePort: { protocol: 'HTTP', port },
    member: { ipAddress: address },
  });
  await balanced('virtualServer', {
    name: 'web',
    ipAddress: '192.0.2.10',
    applicationProfile: { protocol: 'HTTP', port },
    pool: { id },
  });
  await setting(`${edge}/loadbalancer/config`, { enabled: true });

  await setting(`${edge}/routing/config`, {
    staticRoutes: { route: { vnic: 1, network: '172.16.0.0/16', nextHop: address } },
  });
  await setting(`${edge}/dns/config`, { enabled: true, dnsServers: { ipAddress: address } });
  await setting(`${edge}/dhcp/config`, {
    enabled: true,
    ipPools: { ipPool: { ipRange: '10.77.0.100-10.77.0.120', primaryNameServer: address } },
  });
  await setting(`${edge}/syslog/config`, { enabled: true, serverAddresses: { ipAddress: address } });
  return edgeId;
}

const FIRST = { address: '10.77.0.11', port: 80, action: 'accept' };
const LATER = { address: '10.77.0.12', port: 8080, action: 'deny' };

test.each([
  ['the simulator', (stack) => stack.simulator.url],
  ['Parapet', (stack) => stack.url],
])('a client that is pointed at %s builds an edge, changes it, and then finds nothing to do', async (_, urlOf) => {
  const stack = await testStack({ simulator: { edges: 2 }, settings: { rawXml: true } });
  const send = scriptAt(urlOf(stack));

  for (const [wanted, writes] of [
    [FIRST, 16],
    [LATER, 12],
  ]) {
    stack.simulator.calls.length = 0;
    const edgeId = await converge(send, wanted);
    expect(stack.writes()).toHaveLength(writes);
    const location = `/api/3.0/edges/${edgeId}`;
    const before = print((await send('GET', location)).xml);

    await converge(send, wanted);
    expect(stack.writes()).toHaveLength(writes);
    expect(print((await send('GET', location)).xml)).toBe(before);

    const shown = async (name) => (await stack.as('auditor').fresh(`/edges/${edgeId}/${name}`)).data;
    const { firewallRules, defaultPolicy } = await shown('firewall');
    expect(firewallRules.filter(({ ruleType }) => ruleType === 'user')).toMatchObject([
      { name: 'web', action: wanted.action },
    ]);
    expect(defaultPolicy.action).toBe(wanted.action);
    expect((await shown('nat')).natRules).toMatchObject([
      { originalAddress: wanted.address },
      { translatedAddress: wanted.address },
    ]);
  }
});
