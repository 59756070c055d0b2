import { tunnelFaults } from '@parapet/simulator/ipsec/tunnel-faults';
import { put } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldFeature, onEdge, print, textAt, textsAt } from '../../test/held.ts';

const PATH = '/edges/edge-7/ipsec';

const site = (more) => ({
  name: 'bank',
  localIp: '198.51.100.28',
  localId: '198.51.100.28',
  peerIp: '192.0.2.200',
  peerId: '192.0.2.200',
  dhGroup: 'dh5',
  localSubnets: ['10.10.28.0/24'],
  peerSubnets: ['172.30.0.0/24'],
  psk: { value: 'A-key-that-is-long-enough' },
  ...more,
});
const adding = (more) => (ipsec) => ipsec.sites.push(site(more));

test('a new site reaches the manager with its defaults, beside what Parapet does not know', async () => {
  const stack = await testStack({ simulator: { switches: { unknownElements: true } } });
  expect((await stack.as('security').edit(PATH, adding({ name: 'Сеть & <1>' }))).status).toBe(200);

  const held = heldFeature(stack, 'edge-7', 'ipsec');
  expect(textsAt(held, 'sites/site/name').at(-1)).toBe('Сеть & <1>');
  expect(textsAt(held, 'sites/site/encryptionAlgorithm').at(-1)).toBe('aes256');
  expect(print(held)).toContain('<futureKnob>7</futureKnob>');
  expect((await stack.as('operator').edit(PATH, ({ sites }) => sites.pop())).status).toBe(403);
});

test('a service that is off stays off through an edit', async () => {
  const stack = await testStack();
  await stack.as('security').edit('/edges/edge-1/ipsec', (ipsec) => {
    delete ipsec.enabled;
    ipsec.logging.enable = true;
  });

  const held = heldFeature(stack, 'edge-1', 'ipsec');
  expect([textAt(held, 'enabled'), textAt(held, 'logging/enable')]).toEqual(['false', 'true']);
});

test('what the manager would refuse is refused first, at its field', async () => {
  const stack = await testStack();
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const cases = [
    [adding({ localIp: '10.9.9.9' }), 'sites.3.localIp', 'not an address of this edge'],
    [adding({ peerId: '192.0.2.10' }), 'sites.3.peerId', '“parcel-carrier” has this peer ID'],
    [adding({ peerSubnets: ['10.10.0.0/16'] }), 'sites.3.peerSubnets', 'overlaps the local subnet 10.10.28.0/24'],
    [adding({ localSubnets: [] }), 'sites.3.localSubnets', 'required'],
    [adding({ psk: { value: '******' } }), 'sites.3.psk.value', 'asterisks'],
    [adding({ psk: { value: 'k'.repeat(129) } }), 'sites.3.psk.value', 'at most 128'],
    [adding({ peerIp: 'any' }), 'global.psk', '“bank” takes any address'],
    [adding({ authenticationMode: 'x.509' }), 'sites.3.peerId', 'subject'],
    [adding({ authenticationMode: 'x.509' }), 'global.serviceCertificate', '“bank” needs'],
    [({ global }) => global.caCertificates.push('certificate-999'), 'global.caCertificates', 'does not hold'],
    [adding({ peerSubnets: many(61, (n) => `172.30.${n}.0/24`) }), 'sites', 'That makes 65'],
    [({ sites }) => sites.push(...many(8, (n) => site({ peerId: `p${n}` }))), 'sites', 'at most 10 sites'],
    [(ipsec) => (ipsec.sites = []), 'enabled', 'without a site'],
  ];

  for (const [change, path, words] of cases) {
    const { body } = await stack.as('security').edit(PATH, change);
    expect(body.errors).toContainEqual({ path, message: expect.stringContaining(words) });
  }
  expect(stack.writes()).toEqual([]);
});

test('an edge in FIPS mode takes a site by certificate, and none by key', async () => {
  const stack = await testStack();
  put(onEdge(stack, 'edge-1').edge.config, 'enableFips', true);
  const api = stack.as('security');
  const here = { localIp: '198.51.100.4', psk: undefined };

  const refused = await api.edit('/edges/edge-1/ipsec', adding(here));
  expect(refused.body.errors[0]).toMatchObject({ message: expect.stringContaining('FIPS') });

  const [certificate] = (await api.get('/edges/edge-1/certificates')).data;
  await api.edit('/edges/edge-1/ipsec', (ipsec) => {
    ipsec.enabled = true;
    ipsec.global.serviceCertificate = certificate.objectId;
    adding({ ...here, authenticationMode: 'x.509', peerId: 'CN=bank, O=Example' })(ipsec);
  });
  expect((await api.get('/edges/edge-1/ipsec/status')).data).toMatchObject([{ name: 'bank', state: 'up' }]);
});

test('the review warns of the overlaps and weak choices that a change brings, and of no older ones', async () => {
  const stack = await testStack();
  const change = adding({ peerSubnets: ['172.20.0.0/16'], encryptionAlgorithm: '3des', psk: { value: 'short' } });
  const { warnings } = (await stack.as('security').edit(PATH, change, '?dryRun=true')).body.steps[0];

  expect(warnings).toEqual([
    expect.stringContaining('“parcel-carrier”: 172.20.10.0/24 overlaps 172.20.0.0/16 of “bank”'),
    expect.stringContaining('“bank”: 172.20.0.0/16 overlaps 172.20.10.0/24 of “parcel-carrier”'),
    expect.stringContaining('“bank”: 3DES is weak'),
    expect.stringContaining('“bank”: A key of fewer than 16'),
  ]);
});

test('each site is joined to its own state, with the likely cause in words', async () => {
  const stack = await testStack();
  const status = async (edgeId) => (await stack.as('auditor').fresh(`/edges/${edgeId}/ipsec/status`)).data;
  tunnelFaults(onEdge(stack, 'edge-7').edge).set('parcel-carrier', 'no-proposal').set('customs-broker', 'wrong-subnet');

  expect(await status('edge-7')).toMatchObject([
    { state: 'down', explanation: expect.stringContaining('none of the algorithms') },
    {
      state: 'degraded',
      explanation: expect.stringContaining('pair of subnets'),
      tunnels: [{ state: 'up' }, { state: 'down', peerSubnet: '172.21.8.0/24' }],
    },
    { state: 'down', explanation: expect.stringContaining('does not answer') },
  ]);
  expect((await status('edge-5'))[1]).toMatchObject({
    peerIp: 'any',
    state: 'up',
    channel: { peerAddress: '192.0.2.213' },
  });
  expect((await status('edge-15')).map(({ state }) => state)).toEqual(['up', 'off']);
  expect((await status('edge-17'))[0]).toMatchObject({
    state: 'unknown',
    explanation: expect.stringContaining('No appliance'),
  });
});
