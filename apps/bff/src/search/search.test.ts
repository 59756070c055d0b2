import { EVERY_SCOPE } from '@parapet/model/api';
import { expect, onTestFinished, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { REFRESH_MS } from './search-index.ts';

const quick = { backgroundCallsPerSecond: 1000 };
const serviceAccount = { user: 'parapet', password: 'demo' };

const settled = (api, path) =>
  vi.waitFor(async () => {
    const { body } = await api.get(path);
    expect(body.data.coverage.indexing).toBe(false);
    return { ...body.data, stale: body.stale };
  }, 40_000);
const find = (api, q) => settled(api, `/search?limit=1000&q=${encodeURIComponent(q)}`);
const lines = ({ results }, placeId) =>
  results
    .filter(({ place }) => place.id === placeId)
    .map(({ kind, title, via }) => `${kind} ${title}${via.length > 0 ? ` via ${via.join()}` : ''}`);

test('addresses, ports, names and ids are found, and objects list their users', { timeout: 90_000 }, async () => {
  const stack = await testStack({ manager: quick, simulator: { edges: 10 } });
  const api = stack.as('auditor');

  const host = await find(api, '10.10.4.11');
  expect(lines(host, 'edge-1')).toEqual(
    expect.arrayContaining([
      'interface web-servers',
      'ip-set web-servers',
      'nat-rule Storefront, HTTPS',
      'load-balancer-pool web-servers',
      'firewall-rule CDN origin pulls via web-servers',
    ]),
  );
  expect(lines(host, 'edge-1').join()).not.toMatch(/dhcp-pool|app-servers|Application to database/);
  expect(lines(host, 'globalroot-0')).toEqual(['ip-set corporate-networks']);
  expect(host.results.find(({ title }) => title === 'CDN origin pulls')).toMatchObject({
    detail: 'Accept cdn-origins → web-servers on HTTPS',
    link: { path: 'edges/edge-1/firewall', search: { show: '131080' } },
  });
  expect(lines(await find(api, '10.10.4.139'), 'edge-1')).toContain('dhcp-pool 10.10.4.100-10.10.4.139');
  expect(lines(await find(api, '10.10.4.1'), 'edge-1')).not.toContain('nat-rule Storefront, HTTPS');

  const [site] = (await api.get('/edges/edge-7/ipsec')).data.sites;
  expect(lines(await find(api, site.peerSubnets[0].split('/')[0]), 'edge-7')).toContain(`ipsec-site ${site.name}`);

  expect(lines(await find(api, 'tcp/443'), 'edge-1')).toContain('firewall-rule Public web traffic via Web');
  expect(lines(await find(api, '443/TCP'), 'edge-1')).toContain('firewall-rule Public web traffic via Web');
  for (const q of [
    '10.10.4.0 255.255.255.0',
    '10.10.4.11\u200B',
    '10.10.4.10 \u2013 10.10.4.12',
    '192.0.2.9, 10.10.4.11',
  ])
    expect(lines(await find(api, q), 'edge-1')).toContain('ip-set web-servers');
  expect(lines(await find(api, 'udp/443'), 'edge-1')).toEqual([]);
  expect(lines(await find(api, '53'), 'globalroot-0')).toContain('service-group Active Directory via DNS');
  expect((await find(api, 'LON-shop-01')).results[0]).toMatchObject({ kind: 'edge', id: 'edge-1' });
  expect(lines(await find(api, 'pulls cdn'), 'edge-1')).toEqual(['firewall-rule CDN origin pulls']);
  expect(lines(await find(api, '131080'), 'edge-1')).toEqual(['firewall-rule CDN origin pulls']);

  const dns = await settled(api, '/objects/application-7/uses?limit=1000');
  expect(lines(dns, 'globalroot-0')).toEqual(['service-group DNS', 'service-group Active Directory via DNS']);
  expect(lines(dns, 'edge-1')).toEqual(['firewall-rule DNS via DNS']);
  const tier = await settled(api, '/objects/securitygroup-1/uses');
  expect(tier.results.map(({ kind }) => kind)).toContain('app-firewall-rule');

  const few = await settled(api, '/search?q=10.10.4.11&limit=2');
  expect(few).toMatchObject({ total: host.total, results: host.results.slice(0, 2) });
  expect(few.coverage.unread.map(({ name }) => name)).toContain('Frankfurt');
  for (const query of [`q=${'x'.repeat(201)}`, 'q=a&q=b', 'limit=0', 'limit=1001'])
    expect((await api.get(`/search?${query}`)).status).toBe(400);
  expect((await find(api, '(.*[')).total).toBe(0);
});

test(
  'the shared index follows writes, holds no key, and is closed to a narrow scope',
  { timeout: 90_000 },
  async () => {
    const stack = await testStack({ manager: { ...quick, serviceAccount }, simulator: { edges: 10 } });
    const [admin, london] = [stack.as('admin'), stack.as('london')];
    expect((await find(admin, '')).coverage.edges).toBe(10);

    const key = 'planted-key-93f1c7';
    const written = await admin.edit('/edges/edge-7/ipsec', ({ sites: [site] }) => {
      Object.assign(site, { name: 'renamed-peer', psk: { isSet: true, value: key } });
    });
    expect(written.status).toBe(200);
    expect(lines(await find(admin, 'renamed-peer'), 'edge-7')).toEqual(['ipsec-site renamed-peer']);
    expect((await find(admin, key)).total).toBe(0);
    expect((await stack.as('auditor').get('/search?q=renamed-peer')).data.total).toBe(1);

    const visible = (await london.get('/edges')).data.map(({ id }) => id);
    const edgesIn = ({ results }) =>
      new Set(results.map(({ place }) => place.id).filter((id) => id.startsWith('edge-')));
    const narrow = await find(london, '0.0.0.0/0');
    expect(visible.length).toBeLessThan(10);
    expect(narrow.coverage.edges).toBe(visible.length);
    expect(visible).toEqual(expect.arrayContaining([...edgesIn(narrow)]));
    expect(edgesIn(await find(admin, '0.0.0.0/0')).size).toBeGreaterThan(edgesIn(narrow).size);
    expect(JSON.stringify(narrow)).not.toMatch(/fra-|Frankfurt/);
  },
);

test('an outage keeps what was indexed, and a refused password stops the reading', { timeout: 90_000 }, async () => {
  const stack = await testStack({ manager: quick, simulator: { edges: 2 } });
  const api = stack.as('auditor');
  const before = await find(api, 'CDN origin');
  expect(before.total).toBeGreaterThan(0);
  expect(before.stale).toBe(false);

  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(Date.now() + REFRESH_MS + 1000);
  Object.assign(stack.simulator.switches, { failWith: 503, only: 'edges/edge-1$' });
  await vi.waitFor(async () => {
    const { results, coverage, stale } = await find(api, 'CDN origin');
    expect([results, stale]).toEqual([before.results, true]);
    expect(coverage.indexedEdges).toBe(before.coverage.indexedEdges - 1);
  }, 20_000);

  const { calls, estate } = stack.simulator;
  const manager = stack.console.services.managers.get('default');
  manager.announce([EVERY_SCOPE]);
  await find(api, '');
  estate.accounts.get('auditor').password = 'changed';
  const sent = calls.length;
  manager.announce([EVERY_SCOPE]);
  await vi.waitFor(async () => expect((await api.get('/search')).status).toBe(401), 20_000);
  expect(calls.length - sent).toBeLessThanOrEqual(5);
});

test('certificates, vNICs, hosts, accounts and the data security policy are found', { timeout: 90_000 }, async () => {
  const stack = await testStack({ manager: { ...quick, serviceAccount }, simulator: { edges: 10 } });
  const api = stack.as('auditor');
  const first = async (q, kind) => (await find(api, q)).results.find((result) => result.kind === kind);

  const certified = await Promise.all(
    (await api.get('/edges')).data.map(async ({ id }) => [id, (await api.get(`/edges/${id}/certificates`)).data?.[0]]),
  );
  const [edgeId, { objectId, subjectCn }] = certified.find(([, certificate]) => certificate);
  expect((await first(objectId, 'certificate')).link).toEqual({
    path: `edges/${edgeId}/certificates`,
    search: { show: objectId },
  });
  expect(lines(await find(api, subjectCn), edgeId).join()).toContain('certificate ');

  const [{ id: context }] = (await api.get('/app-firewall-contexts')).data.contexts;
  const [vnic] = (await api.get(`/spoofguard/${context}/addresses`)).data;
  const windowsMac = vnic.detectedMacAddress.replaceAll(':', '-').toUpperCase();
  for (const q of [vnic.detectedIpAddress[0], vnic.detectedMacAddress, windowsMac])
    expect(await first(q, 'vnic')).toMatchObject({ title: vnic.nicName, link: { search: { context, tab: 'active' } } });

  const [host] = (await api.get('/hosts')).data;
  expect((await first(host.name, 'host')).link.search).toEqual({ host: host.id });
  expect((await first('operator', 'account')).link).toEqual({ path: 'accounts', search: { q: 'operator' } });

  const uses = '/objects/securitygroup-1/uses';
  expect(lines(await settled(api, uses), 'data-security-policy')).toEqual([]);
  await stack
    .as('security')
    .edit('/data-security/policy', (policy) => policy.excludedSecurityGroups.push({ objectId: 'securitygroup-1' }));
  expect(lines(await settled(api, uses), 'data-security-policy')).toEqual(['data-security-policy Excluded groups']);
  expect(lines(await settled(stack.as('operator'), uses), 'data-security-policy')).toEqual([]);
});

test("an account's own index does not ask for what its role may not read", { timeout: 90_000 }, async () => {
  const stack = await testStack({ manager: quick, simulator: { edges: 2 } });
  const { coverage } = await find(stack.as('operator'), 'web');

  expect(coverage.unread.map(({ name }) => name)).not.toContain('Data security');
  expect(stack.simulator.calls.filter((call) => call.includes('/dlp/'))).toEqual([]);
});
