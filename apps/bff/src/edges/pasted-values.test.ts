import { selfSignedIdentity } from '@parapet/simulator/simulator';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const EDGE = '/edges/edge-1';
const admin = async () => (await testStack({ simulator: { edges: 2 } })).as('admin');

test('a certificate whose lines were run together or indented is imported', async () => {
  const api = await admin();
  const manglings = {
    joined: (pem) => pem.replaceAll('\n', ' '),
    indented: (pem) => `Here it is:\r\n  ${pem.replaceAll('\n', '\u200B\r\n  ')}`,
  };

  for (const [name, mangle] of Object.entries(manglings)) {
    const { cert, key } = await selfSignedIdentity(name);
    await api.post(`${EDGE}/certificates`, { pemEncoding: mangle(cert), privateKey: { value: key } });
    expect((await api.fresh(`${EDGE}/certificates`)).data.map(({ subjectCn }) => subjectCn)).toContain(name);

    const { body } = await api.post(`${EDGE}/certificates`, { pemEncoding: mangle(cert + key) });
    expect(body.errors[0].message).toContain('private key');
  }
});

test('a hidden character in a name that others must match is named, and dropped from a web address', async () => {
  const api = await admin();
  const preview = async (path, input) => (await api.post(`${EDGE}/${path}?dryRun=true`, input)).body;
  const subject = { commonName: 'vpn.example.com\u200B', organization: 'A', organizationalUnit: 'B', country: 'gb' };

  const request = await preview('signing-requests', subject);
  expect(request.steps[0].warnings.join()).toContain('Common name: It ends with a zero-width space');
  expect(request.differences[0].fields).toContainEqual(expect.objectContaining({ label: 'Country', after: 'GB' }));

  const user = await preview('ssl-vpn/users', { userId: 'anna ', password: { value: 'Passw0rd!' } });
  expect(user.steps[0].warnings.join()).toContain('User name: It ends with a space');

  const link = (url) => preview('ssl-vpn/web-resources', { name: 'Wiki', url });
  expect((await link('https://wiki.example.com/a\u200B')).differences[0].fields[0].after).toBe(
    'https://wiki.example.com/a',
  );
  expect((await link('https://wiki.example.com/a b')).errors[0].message).toContain('%20');
});

test('a review says when a value is wider than it looks', async () => {
  const api = await admin();
  const dns = await api.edit(`${EDGE}/dns`, ({ listeners }) => listeners.push('10.10.4.1'), '?dryRun=true');
  expect(dns.body.steps[0].warnings.join()).toContain('listens on every internal interface');

  const networks = `${EDGE}/ssl-vpn/private-networks`;
  await api.post(networks, { network: '10.77.0.0/24', sendOverTunnel: { ports: '443' } });
  const [{ objectId }] = (await api.fresh(networks)).data;
  const { body } = await api.edit(`${networks}/${objectId}`, (it) => delete it.sendOverTunnel.ports, '?dryRun=true');
  expect(body.steps[0].warnings).toEqual(['The tunnel will carry every port of 10.77.0.0/24, not only 443.']);
});

test('the review of a RADIUS server does not list the policies of local users', async () => {
  const server = { type: 'radius', ip: '10.0.0.5', secret: { value: 'shared' } };
  const { body } = await (
    await admin()
  ).edit(
    `${EDGE}/ssl-vpn/authentication`,
    ({ passwordAuthentication }) => passwordAuthentication.primaryAuthServers.push(server),
    '?dryRun=true',
  );
  expect(body.differences[0].fields.map(({ label }) => label)).toEqual(['Type', 'Address', 'Shared secret']);
});
