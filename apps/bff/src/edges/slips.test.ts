import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { newEdge } from '../../test/new-edge.ts';

const DRY = '?dryRun=true';
const warningsOf = ({ body }) => body.steps[0].warnings;
const sent = ({ body }) => body.differences.flatMap(({ fields }) => fields.map(({ after }) => after));
const admin = async () => (await testStack({ simulator: { edges: 4 } })).as('admin');

test('an install names what lies in another datacenter than the edge', async () => {
  const api = await admin();
  const known = (await api.get('/edge-inventory')).data;
  const idOf = (wanted) => known.find(({ name }) => name === wanted).id;
  const misplaced = async (datastore) => {
    const edge = newEdge();
    edge.appliances.appliance[0].datastoreId = datastore;
    return warningsOf(await api.post(`/edges${DRY}`, edge)).filter((warning) => warning.includes(' is in '));
  };

  expect(await misplaced(idOf('fra-ssd-01'))).toEqual(['fra-ssd-01 is in Frankfurt, and the edge in London.']);
  expect(await misplaced(idOf('lon-ssd-01'))).toEqual([]);
  expect(await misplaced('datastore-9999')).toEqual([]);
});

test('an interface that is set up and left unconnected gets a warning', async () => {
  const api = await admin();
  const setUp = (isConnected) => (vnic) =>
    Object.assign(vnic, {
      name: 'dmz',
      isConnected,
      portgroupId: 'dvportgroup-900',
      addressGroups: [{ primaryAddress: '10.77.0.1', subnetMask: '255.255.255.0' }],
    });

  expect(warningsOf(await api.edit('/edges/edge-1/interfaces/4', setUp(false), DRY))).toEqual([
    'dmz is not connected, so it passes no traffic yet.',
  ]);
  expect(warningsOf(await api.edit('/edges/edge-1/interfaces/4', setUp(true), DRY))).toEqual([]);
});

test('a character that cannot be seen in a name is named, and one that spells is not', async () => {
  const api = await admin();
  const named = async (name) =>
    warningsOf(await api.edit('/edges/edge-1/interfaces/4', (vnic) => (vnic.name = name), DRY)).join();

  expect(await named('d\u200Bmz')).toContain('Name: It contains a zero-width space');
  expect(await named('dmz\u00A0')).toContain('It ends with a no-break space');
  expect(await named(' dmz')).toContain('It begins with a space');
  for (const name of ['the dmz', 'n\u00A01', 'می\u200Cرود', '👩\u200D💻']) expect(await named(name)).toBe('');
});

test('a pasted account, lookup service and thumbprint lose what came along with them', async () => {
  const api = await admin();
  const role = { userId: 'CORP\\Net Admins\u200B', role: 'auditor', resource: [{ resourceId: 'globalroot-0' }] };
  expect(sent(await api.post(`/role-assignments${DRY}`, role))).toContain('CORP\\Net Admins');

  const url = 'https://sso2.example.com:7444/lookupservice/sdk';
  const pasted = { lookupServiceUrl: `${url}\u200B`, certificateThumbprint: `\u200E${'a1 '.repeat(20)}` };
  expect(sent(await api.edit('/manager/sso', (sso) => Object.assign(sso, pasted), DRY))).toEqual([
    url,
    Array(20).fill('a1').join(':'),
  ]);
  const short = await api.edit('/manager/sso', (sso) => (sso.certificateThumbprint = 'a1'.repeat(19) + 'a'), DRY);
  expect(short.status).toBe(422);
});

test('a mistyped time zone gets a warning', async () => {
  const api = await admin();
  const first = async (zone) => warningsOf(await api.edit('/manager/time', (time) => (time.zone = zone), DRY))[0];

  expect(await first('Europe/Londn')).toContain('is no time zone');
  expect(await first('europe/london')).toContain('is spelt Europe/London');
  for (const zone of ['Europe/London', 'Etc/UTC']) expect(await first(zone)).toMatch(/^Single sign-on/);
});

test('a pattern with a pasted line end or an open bracket gets a warning', async () => {
  const api = await admin();
  const warned = async (value) =>
    warningsOf(
      await api.edit('/data-security/policy', (policy) => (policy.classificationValues[0].value = value), DRY),
    ).join();

  expect(await warned('ACC-\\d{9}\n')).toContain('Pattern: It has a line end');
  expect(await warned('ACC-(\\d{9}')).toContain('cannot read it as a regular expression');
  expect(await warned('ACC-\\d{9}')).not.toContain('Pattern');
});

test('a location that takes the place of another says so', async () => {
  const api = await admin();
  const [{ id }] = (await api.get('/endpoint/vendors')).data;
  const [{ altitude }] = (await api.get(`/endpoint/vendors/${id}/solutions`)).data;
  const path = `/endpoint/vendors/${id}/solutions/${altitude}/location`;
  const { ip, port } = (await api.get(path)).data;

  expect(warningsOf(await api.post(path + DRY, { ip: '169.254.1.61', port }))).toEqual([
    `This replaces the location that the solution has, ${ip}:${port}.`,
  ]);
});

test('an App appliance whose gateway is outside its subnet gets a warning', async () => {
  const api = await admin();
  const through = async (DefaultGw) => {
    const MgmtInterface = { IpAddress: '10.0.0.9', NetworkMask: '255.255.255.0', DefaultGw };
    const appliance = { DatastoreId: 'datastore-12', ManagementPortSwitchId: 'network-7', MgmtInterface };
    return warningsOf(await api.post(`/hosts/host-12/app/upgrade${DRY}`, appliance)).join();
  };

  expect(await through('10.0.1.1')).toContain('The gateway 10.0.1.1 is outside the subnet of 10.0.0.9');
  expect(await through('10.0.0.1')).not.toContain('gateway');
});
