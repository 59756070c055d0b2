import { restored } from '@parapet/model/resources/app-firewall/app-history';
import { currentOf } from '@parapet/simulator/app-firewall/config-store';
import { stateOf } from '@parapet/simulator/app-firewall/contexts';
import { currentHost } from '@parapet/simulator/hosts/host-store';
import { node, one, print } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const LONDON = '/app-firewall/datacenter-2';

async function start(switches = {}) {
  const stack = await testStack({ simulator: { edges: 2, switches } });
  const held = () => currentOf(stack.simulator.estate, { id: 'datacenter-2', datacenterId: 'datacenter-2' }).rules;
  return { stack, api: stack.as('security'), held, xml: () => held().map((rule) => print(rule)) };
}

test.each([false, true])('a new rule leaves all else as it was (unquoted ETag: %s)', async (unquotedEtag) => {
  const { api, xml } = await start({ unquotedEtag, unknownElements: true });
  const before = xml();

  const reply = await api.edit(LONDON, (data) => data.layer3FirewallRule.unshift({ name: 'R&D <1>', action: 'deny' }));

  expect(reply.body.change).toMatchObject({ outcome: 'applied', notes: [] });
  expect(before.at(-1)).toBe('<futureKnob>7</futureKnob>');
  expect(xml()).toEqual([
    '<layer3FirewallRule id="1101" precedence="none" disabled="false"><name>R&amp;D &lt;1&gt;</name><action>deny</action><logged>false</logged><source/><destination/></layer3FirewallRule>',
    ...before,
  ]);
});

test('the review describes a new rule in names', async () => {
  const { api } = await start();
  const rule = {
    action: 'deny',
    source: { address: [{ exclude: true, containerId: ['securitygroup-1', 'vm-90000'] }] },
  };
  const { body } = await api.edit(LONDON, (data) => data.layer3FirewallRule.unshift(rule), '?dryRun=true');

  expect(body.differences[0].fields.map(({ label, after }) => `${label}: ${after}`)).toEqual([
    'Action: Block',
    'Source: not web-tier, lon-jump-01',
    'Destination: any',
    'Service: any',
  ]);
});

test('repeated addresses, and exclude as an element, are read and written back as they came', async () => {
  const { api, held, xml } = await start();
  const addresses = ['10.1.0.0/16', '10.2.0.0/16'].map((ipAddress) => node('address', { ipAddress, exclude: true }));
  one(held()[0], 'source').nodes = addresses;
  const before = xml()[0];

  const { data } = await api.edit(LONDON, (firewall) => (firewall.layer3FirewallRule[0].name = 'Renamed'));

  expect(data.layer3FirewallRule[0].source.address[1]).toMatchObject({
    excludeElement: true,
    ipAddress: ['10.2.0.0/16'],
  });
  expect(xml()[0]).toBe(before.replace('Block known threats', 'Renamed'));
});

test('the default rule can be edited, but not deleted, moved, disabled or narrowed', async () => {
  const { stack, api } = await start();
  const refusals = [
    [(rules) => rules.pop(), 'cannot be deleted'],
    [(rules) => rules.unshift(rules.pop()), 'must stay last'],
    [(rules) => (rules.at(-1).disabled = true), 'cannot be disabled'],
    [(rules) => (rules.at(-1).source = rules[0].source), 'matches everything'],
    [(rules) => (rules[0].source.address[0].containerId = ['macset-1']), 'belongs in a layer 2 rule'],
    [(rules) => (rules[0].source.address[0].containerId = ['ipset-9999']), 'was deleted'],
    [(rules) => (rules[0].source.address = [{ exclude: true, containerId: [] }]), 'matches nothing'],
  ];
  for (const [change, words] of refusals) {
    const { status, body } = await api.edit(LONDON, (data) => change(data.layer3FirewallRule));
    expect([status, body.detail]).toEqual([422, expect.stringContaining(words)]);
  }
  expect(stack.writes()).toEqual([]);

  const block = (data) => (data.layer2FirewallRule.at(-1).action = 'deny');
  expect((await api.edit(LONDON, block, '?dryRun=true')).body.steps[0].warnings[0]).toContain('loses its network');
  expect((await api.edit(LONDON, block)).data.layer2FirewallRule.at(-1)).toMatchObject({ id: '1002', action: 'deny' });
});

test('a stale save is a conflict, and a reset can be undone from the history', async () => {
  const { api } = await start();
  const first = await api.get(LONDON);
  const versions = (await api.get(`${LONDON}/history`)).data;

  expect((await api.post(`${LONDON}/reset`, {})).body.change.outcome).toBe('applied');
  expect((await api.put(LONDON, first.data, first.etag)).status).toBe(412);
  const empty = await api.get(LONDON);
  expect(empty.data.layer3FirewallRule).toMatchObject([{ precedence: 'default', action: 'allow' }]);

  const old = (await api.get(`${LONDON}/history/${versions.at(-1).configId}`)).data;
  const { data } = await api.put(LONDON, restored(old, empty.data), empty.etag);
  const withoutIds = (firewall) =>
    [...firewall.layer3FirewallRule, ...firewall.layer2FirewallRule].map((rule) => ({ ...rule, id: '' }));
  expect(withoutIds(data)).toEqual(withoutIds(first.data));
  expect((await api.get(`${LONDON}/history`)).data).toHaveLength(versions.length + 2);
  expect(withoutIds((await api.get(`${LONDON}/consolidated`)).data[0])).toEqual(withoutIds(data));
});

test('contexts are datacenters, namespaces and wires, and a list that fails is named', async () => {
  const { stack, api } = await start();
  const contexts = async () => (await api.fresh('/app-firewall-contexts')).data;
  const namesOf = ({ contexts: all }, wanted) => all.filter(({ kind }) => kind === wanted).map(({ name }) => name);

  await api.post('/datacenters/datacenter-2/namespaces', { portGroupId: 'dvportgroup-65' });
  expect(namesOf(await contexts(), 'portGroup')).toEqual(['lon-lab', 'lon-kiosks']);
  expect(namesOf(await contexts(), 'virtualWire')).toHaveLength(45);
  for (const id of ['dvportgroup-65', 'virtualwire-1']) {
    const rule = { action: 'deny', source: { address: [{ containerId: ['securitygroup-1'] }] } };
    const { data } = await api.edit(`/app-firewall/${id}`, (firewall) => firewall.layer3FirewallRule.unshift(rule));
    expect(data.layer3FirewallRule).toHaveLength(2);
  }
  await api.delete('/datacenters/datacenter-2/namespaces/2');
  expect((await api.get('/app-firewall/dvportgroup-65')).status).toBe(404);

  Object.assign(stack.simulator.switches, { failWith: 405, only: 'namespace' });
  expect((await contexts()).unlisted.map(({ what }) => what)).toEqual([
    'Namespaces of London',
    'Namespaces of Frankfurt',
  ]);
  expect((await api.fresh('/datacenters/datacenter-2/namespaces')).body.code).toBe('not-offered');
  expect((await api.fresh(LONDON)).status).toBe(200);
});

test('a backward-compatible datacenter takes rules only after its migration', async () => {
  const { stack, api } = await start();
  expect((await api.get('/app-firewall/datacenter-21')).body.detail).toContain('backwardCompatibleReadyForSwitch');
  expect((await api.post('/datacenters/datacenter-2/app-state/migrate', {})).status).toBe(422);
  expect((await api.post('/datacenters/datacenter-21/app-state/migrate', {})).body.change.outcome).toBe('applied');

  stateOf(stack.simulator.estate, 'datacenter-21').timestamp -= 60_000;
  expect((await api.fresh('/app-firewall/datacenter-21')).data.layer3FirewallRule).toHaveLength(10);
  expect((await stack.as('london').get('/app-firewall/datacenter-21')).status).toBe(403);
});

test('fail-safe mode, exclusions, syslog and appliance calls follow the roles', async () => {
  const { stack, api } = await start();
  const operator = stack.as('operator');

  expect((await api.edit('/app-settings/fail-safe', (data) => (data.failsafemode = 'FAIL_OPEN'))).data).toEqual({
    failsafemode: 'FAIL_OPEN',
  });
  await api.post('/app-settings/exclusions', { vmId: 'vm-90010' });
  await api.delete('/app-settings/exclusions/vm-90004');
  expect((await api.get('/app-settings/exclusions')).data.map(({ member }) => member.name)).toEqual([
    'lon-web-01',
    'fra-vcenter',
  ]);

  const addServer = (data) => data.syslogServer.push({ ipAddress: '10.0.0.66' });
  expect((await api.edit('/app-settings/syslog', addServer)).status).toBe(403);
  expect((await operator.edit('/app-settings/syslog', addServer)).data.syslogServer[1]).toEqual({
    ipAddress: '10.0.0.66',
    port: 514,
  });
  expect((await operator.edit('/app-settings/syslog', addServer)).body.detail).toContain('at most 2');
  expect((await operator.delete('/app-settings/syslog')).body.change.outcome).toBe('applied');

  expect((await stack.as('auditor').post('/hosts/host-10/app/sync', {})).status).toBe(403);
  expect((await operator.post('/hosts/host-10/app/sync', {})).body.change.outcome).toBe('applied');
  expect(stack.simulator.calls.filter((line) => line.includes('forceSync'))).toHaveLength(1);
  expect((await operator.post('/hosts/host-10/app/support-log', {})).body.change.steps[0].result).toMatch(
    /^\/tech_support_logs\/.*\.gz$/,
  );

  currentHost(stack.simulator.estate, 'host-10').installed.delete('vsz');
  expect((await operator.post('/hosts/host-10/app/sync', {})).body.detail).toContain('not installed');
});

test('a SpoofGuard approval waits until it is published', async () => {
  const { api } = await start();
  const at = '/spoofguard/datacenter-2';
  const listed = async (state) => (await api.get(`${at}/addresses?state=${state}`)).data;

  const [taken, fresh] = await listed('REVIEW_PENDING');
  const approve = ({ id, vnicUuid, detectedIpAddress: [ipAddress], detectedMacAddress }, query = '') =>
    api.post(`${at}/approve${query}`, {
      spoofguard: [{ id, vnicUuid, approvedIpAddress: { ipAddress }, approvedMacAddress: detectedMacAddress }],
    });
  expect((await approve(taken, '?dryRun=true')).body.steps[0].warnings[0]).toContain(
    'already approved for lon-kiosk-01',
  );

  await approve(fresh);
  await api.post(`${at}/revoke`, { spoofguard: [{ id: taken.id, vnicUuid: taken.vnicUuid }] });
  expect(await listed('UNPUBLISHED')).toMatchObject([
    { approvedIpAddress: [], publishedIpAddress: ['10.0.5.12'] },
    { approvedIpAddress: ['10.0.5.13'], publishedIpAddress: [] },
  ]);

  expect((await api.post(`${at}/publish`, {})).body.change.outcome).toBe('applied');
  expect((await listed('PUBLISHED')).at(-1)).toMatchObject({
    publishedIpAddress: ['10.0.5.13'],
    publishedBy: 'security',
  });
  expect((await api.edit(at, (data) => (data.operationMode = 'TOFU'))).data.operationMode).toBe('TOFU');
});

test.each([false, true])('the Ethernet protocols are read (without the outer root: %s)', async (bareProtocolList) => {
  const stack = await testStack({ simulator: { edges: 1, switches: { bareProtocolList } } });
  const { data } = await stack.as('auditor').get('/app-firewall-protocols/ethernet');
  expect(data).toContainEqual({ name: 'ARP', value: '2054' });
});
